package fpdse.components.internal.normalisation;

import fpdse.components.normalisation.Normalisation;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import java.util.Optional;

/** The built-in ways to normalise factors. */
public final class Normalisations {
    private Normalisations() {}

    /** Each factor has a detector of its own, so that counting need not wait for a swap. */
    private static Bus zeros(Bus a, Bus b, boolean both, Normalisation.Tools tools) {
        Bus ofA = tools.detector().leadingZeros(a).named("a_leading_zeros");
        Bus ofB = tools.detector().leadingZeros(b).named("b_leading_zeros");
        return (both ? tools.adder().add(ofA, ofB, Wire.ZERO) : b.top().select(ofA, ofB)).named("factor_zeros");
    }

    /** The multiplier paper's pre-normaliser. */
    @Component(name = "before", summary = "Before the core, which then waits for a detector and a shifter")
    public static final class Before implements Normalisation {
        @Override
        public Factors prepare(Bus a, Bus b, boolean both, Tools tools) {
            Bus shift = zeros(a, b, both, tools);
            if (both) {
                return new Factors(
                        shifted(a, tools.detector().leadingZeros(a), tools),
                        shifted(b, tools.detector().leadingZeros(b), tools),
                        shift,
                        Optional.empty());
            }
            // One shifter serves whichever is subnormal.
            return new Factors(
                    shifted(b.top().select(a, b).named("subnormal_factor"), shift, tools),
                    b.top().select(b, a).named("normal_factor"),
                    shift,
                    Optional.empty());
        }

        private static Bus shifted(Bus significand, Bus count, Tools tools) {
            return Bus.join(
                    Wire.ONE,
                    tools.shifter()
                            .left(significand.low(significand.width() - 1), count, Wire.ZERO)
                            .named("normalised_fraction"));
        }
    }

    /** The shifter is twice as wide, but stands beside the one that denormalises. */
    @Component(name = "after", summary = "After the core; their zeros are counted beside it")
    public static final class After implements Normalisation {
        @Override
        public Factors prepare(Bus a, Bus b, boolean both, Tools tools) {
            return new Factors(a, b, Bus.constant(0, 1), Optional.of(zeros(a, b, both, tools)));
        }
    }
}
