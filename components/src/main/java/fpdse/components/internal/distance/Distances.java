package fpdse.components.internal.distance;

import fpdse.components.adder.Adder;
import fpdse.components.distance.Distance;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** The built-in ways to subtract exponents. */
public final class Distances {
    private Distances() {}

    /** One subtractor. */
    @Component(name = "serial", summary = "After the operands have been compared and swapped")
    public static final class Serial implements Distance {
        @Override
        public Bus between(Bus a, Bus b, Wire swap, Adder adder) {
            return new WrappingAdder(adder)
                    .minus(
                            swap.select(b, a).named("higher_exponent"),
                            swap.select(a, b).named("lower_exponent"));
        }
    }

    /** Two subtractors. */
    @Component(name = "parallel", summary = "Both ways round, beside the comparison")
    public static final class Parallel implements Distance {
        @Override
        public Bus between(Bus a, Bus b, Wire swap, Adder adder) {
            // The complement of a - b - 1 is b - a, so both sums have the same operands, and share their first gates.
            Bus ahead = adder.add(a, b.not(), Wire.ONE).named("a_minus_b");
            Bus behind = adder.add(a, b.not(), Wire.ZERO).named("a_minus_b_less_one");
            return behind.top().select(ahead, behind.not()).low(a.width());
        }
    }
}
