package fpdse.components.internal.shifter;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;

/** Amounts and sticky bits, for any shifter. */
public final class Shifts {
    private Shifts() {}

    /** The number of bits that can count from 0 to {@code value}. */
    public static int bitsFor(int value) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(value));
    }

    /** Narrows an amount to the bits that a shift of this width needs. One too large, or {@code force}, gives all ones. */
    public static Bus saturate(Bus amount, int width, Wire force) {
        int bits = bitsFor(width);
        Wire tooLarge =
                amount.width() > bits ? amount.slice(bits, amount.width()).any() : Wire.ZERO;
        return amount.resize(bits).or(tooLarge.or(force)).named("shift_amount");
    }

    /** Whether an unsigned value is at least a constant. Comparisons with many constants share their low gates. */
    public static Wire atLeast(Bus value, int bound) {
        if (bound <= 0 || bound >= 1L << value.width()) {
            return Wire.of(bound <= 0);
        }
        Wire atLeast = Wire.ONE;
        for (int i = 0; i < value.width(); i++) {
            atLeast = ((bound >> i) & 1) == 1
                    ? value.bit(i).and(atLeast)
                    : value.bit(i).or(atLeast);
        }
        return WordForm.describe(atLeast, words -> words.atLeast(value, Bus.constant(bound, value.width())));
    }

    /** Whether a right shift drops a set bit. Its multiplexers are the barrel shifter's own, where that is in use. */
    public static Wire dropsOnes(Bus value, Bus amount) {
        Wire dropped = Wire.ZERO;
        Bus shifted = value;
        for (int stage = amount.width() - 1; stage >= 0; stage--) {
            dropped = dropped.or(amount.bit(stage)
                    .and(shifted.low(Math.min(1 << stage, value.width())).any()));
            shifted = amount.bit(stage).select(shifted.shiftRight(1 << stage, Wire.ZERO), shifted);
        }
        return asDropped(dropped, value, amount);
    }

    /** The same as {@link #dropsOnes}, by a mask. That is smaller where no shifter has the value as it is. */
    public static Wire dropsOnesByMask(Bus value, Bus amount) {
        return asDropped(
                Bus.of(value.width(), bit -> value.bit(bit).and(atLeast(amount, bit + 1)))
                        .any(),
                value,
                amount);
    }

    private static Wire asDropped(Wire dropped, Bus value, Bus amount) {
        return WordForm.describe(
                dropped,
                words -> value.and(words.shiftLeft(Bus.constant(-1, value.width()), amount, Wire.ZERO)
                                .named("kept_places")
                                .not())
                        .any()
                        .named("shifted_out"));
    }

    /** Whether a left shift leaves a set bit in the lowest {@code count} places. */
    public static Wire leavesOnes(Bus value, Bus amount, int count) {
        return WordForm.describe(
                Bus.of(count, bit -> value.bit(bit).andNot(atLeast(amount, count - bit)))
                        .any(),
                words -> value.low(count)
                        .and(words.shiftRight(Bus.constant(-1, count), amount, Wire.ZERO)
                                .named("places_below"))
                        .any()
                        .named("left_below"));
    }
}
