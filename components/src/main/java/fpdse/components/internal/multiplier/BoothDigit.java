package fpdse.components.internal.multiplier;

import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.List;

/**
 * A radix-4 digit from -2 to 2. Neither {@code one} nor {@code two} is set for a zero.
 *
 * @param inverts whether the digit's top bit is set: it is negative, or a zero from 111
 */
public record BoothDigit(Wire inverts, Wire one, Wire two) {
    /** The digits of an unsigned number, the least significant first. */
    public static List<BoothDigit> of(Bus value) {
        Bus padded = Bus.join(Wire.ZERO, Wire.ZERO, value, Wire.ZERO);
        List<BoothDigit> digits = new ArrayList<>();
        for (int low = 0; low <= value.width(); low += 2) {
            Wire top = padded.bit(low + 2);
            Wire one = padded.bit(low + 1).xor(padded.bit(low));
            digits.add(new BoothDigit(top, one, top.xor(padded.bit(low + 1)).andNot(one)));
        }
        return digits;
    }

    Wire isNegative() {
        return inverts.and(one.or(two));
    }

    /**
     * Adds the digit's magnitude times an unsigned value, which is first inverted, as a signed number, if the digit says so.
     *
     * @param fill what doubling shifts in
     */
    public void addMultiple(Bus value, Wire fill, Heap heap, int column) {
        Bus signed = value.resize(value.width() + 1).xor(inverts);
        heap.add(column, signed.and(one).or(signed.shiftLeft(1, fill).and(two)));
        heap.subtract(column + signed.width(), isNegative());
    }
}
