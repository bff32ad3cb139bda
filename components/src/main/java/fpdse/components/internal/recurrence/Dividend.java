package fpdse.components.internal.recurrence;

import fpdse.components.adder.Adder;
import fpdse.components.recurrence.Recurrence;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/**
 * A significand, scaled as a {@link Recurrence} wants it. Its result then lies in [1, 2), and needs no normalising.
 *
 * @param doubled set where it was less than the divisor, so that the quotient's exponent is one lower
 */
public record Dividend(Bus bits, Wire doubled) {
    /**
     * For a division or a root, of significands in [1, 2).
     *
     * @param odd whether a root's operand has an odd exponent, which leaves its factor of 2 under the root
     */
    public static Dividend of(Bus significand, Bus divisor, Wire root, Wire odd, Adder comparator) {
        int fraction = significand.width() - 1;
        Wire doubled = comparator
                .carry(divisor.low(fraction), significand.low(fraction).not(), Wire.ZERO)
                .andNot(root)
                .named("below_divisor");
        Wire halved = root.andNot(odd).named("even_root");
        Bus half = significand.resize(fraction + 3);
        return new Dividend(
                half.and(halved)
                        .or(half.shiftLeft(1, Wire.ZERO).and(halved.or(doubled).not()))
                        .or(half.shiftLeft(2, Wire.ZERO).and(doubled))
                        .named("dividend"),
                doubled);
    }

    /** For a unit that only takes roots. */
    public static Bus ofRoot(Bus significand, Wire odd) {
        Bus half = significand.resize(significand.width() + 2);
        return odd.select(half.shiftLeft(1, Wire.ZERO), half).named("half_radicand");
    }
}
