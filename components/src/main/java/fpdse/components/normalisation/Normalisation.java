package fpdse.components.normalisation;

import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import fpdse.plugin.Slot;
import java.util.Optional;

/** Deals with the leading zeros of subnormal factors. */
@Slot(name = "normalisation", summary = "When a multiplier or squarer normalises subnormal operands")
public interface Normalisation {
    /**
     * What the core is to multiply.
     *
     * @param first it comes from a whenever b is normal
     * @param second the other factor
     * @param shift by how many places the factors have been moved up, together
     * @param zeros the leading zeros that they still have, together. Empty if they have none that matter
     */
    record Factors(Bus first, Bus second, Bus shift, Optional<Bus> zeros) {}

    /**
     * The components that a space chose for this work.
     *
     * @param detector to count a factor's leading zeros
     * @param shifter to shift them out
     * @param adder to add the counts of two factors
     */
    record Tools(Detector detector, Shifter shifter, Adder adder) {}

    /**
     * The significands have their hidden bits. If one is zero, anything will do.
     *
     * @param both whether two subnormal factors can give a normal result. If not, one of two may keep its zeros uncounted
     */
    Factors prepare(Bus a, Bus b, boolean both, Tools tools);
}
