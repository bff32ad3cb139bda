package fpdse.evaluators.internal.fpga;

import com.google.common.collect.ImmutableList;
import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.targets.Target;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.netlist.Netlist;
import fpdse.plugin.Setup;
import java.util.List;
import java.util.Optional;

/** A family of FPGAs as a target. */
public final class Fpga implements Target {
    private static final ImmutableList<Family> FAMILIES = ImmutableList.of(new Xilinx7(), new Ice40());

    private final Family family;
    private final TimingConditions conditions;
    private final double frequencyMhz;

    /** The frequency is that of the constraint file, for a design without a clock of its own. */
    private Fpga(Family family, TimingConditions conditions, double frequencyMhz) {
        this.family = family;
        this.conditions = conditions;
        this.frequencyMhz = frequencyMhz;
    }

    /** Empty unless the space's target is an FPGA. */
    public static Optional<Fpga> of(Setup setup) {
        return FAMILIES.stream()
                .filter(family -> family.name().equals(setup.target()))
                .findFirst()
                .map(family -> new Fpga(family, TimingConditions.of(setup), setup.frequencyMhz()));
    }

    @Override
    public Build build(Netlist netlist, Implementation asked) {
        LutPipelines.Mapped found = new LutPipelines(family, conditions, netlist, asked).find();
        return new FpgaBuild(
                family,
                found.pipeline(),
                found.result(),
                1000 / (asked.clockMhz() > 0 ? asked.clockMhz() : frequencyMhz));
    }

    @Override
    public boolean hasCell(String name) {
        return family.models().contains("module " + name + " ");
    }

    /** The Yosys command that synthesises for it, without the top module's name. */
    public String synthesis() {
        return family.synthesis();
    }

    /** The arguments with which nextpnr places and routes for it, the program first. Empty where there is no such router. */
    public List<String> router() {
        return family.router();
    }
}
