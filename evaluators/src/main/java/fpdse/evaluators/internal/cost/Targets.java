package fpdse.evaluators.internal.cost;

import fpdse.evaluators.internal.fpga.Fpga;
import fpdse.evaluators.internal.targets.Target;
import fpdse.plugin.Setup;

/** Finds the target that a space names. */
public final class Targets {
    private Targets() {}

    /** This is when a bad library shows. */
    public static Target of(Setup setup) {
        return Fpga.of(setup).<Target>map(fpga -> fpga).orElseGet(() -> new StandardCells(setup));
    }
}
