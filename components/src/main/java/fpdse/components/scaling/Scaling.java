package fpdse.components.scaling;

import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Scales;
import fpdse.number.Signature;
import fpdse.plugin.Slot;
import java.util.List;
import java.util.Optional;

/** Supplies the power of two that multiplies a dot product's sum of products. */
@Slot(name = "scaling", summary = "Whether blocks of operands share a scale")
public interface Scaling {
    /**
     * Two to the power of the unsigned bits plus the offset, or NaN.
     *
     * @param bits the variable part of the power, unsigned
     * @param offset its constant part, such as the negated biases
     * @param nan whether the scale is NaN, which makes the result NaN
     */
    record Factor(Bus bits, int offset, Wire nan) {}

    /** Called once, after the operands' ports. It declares the ports that its rule calls for. Empty stands for 1. */
    Optional<Factor> factor(Circuit circuit);

    /** Which scale ports the unit has, and how a workload finds their values. */
    Signature.Scaling rule();

    /**
     * A scale that is no power of two.
     *
     * @param power its power of two, and whether it is NaN
     * @param significands unsigned whole numbers that multiply that
     */
    record Multiple(Factor power, List<Bus> significands) {}

    /** Called before {@link #factor}, which is then called only if this is empty. Only {@code accumulation: exact} takes such a scale. */
    default Optional<Multiple> multiple(Circuit circuit) {
        return Optional.empty();
    }

    /** The {@link #rule} in the general form. */
    default Scales scales() {
        return Scales.of(rule());
    }
}
