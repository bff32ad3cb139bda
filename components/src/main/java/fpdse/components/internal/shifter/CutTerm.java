package fpdse.components.internal.shifter;

import fpdse.components.shifter.Shifter;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Cut;

/**
 * A signed term whose magnitude has been shifted right and cut. Its value is {@code bits + carry - sign × 2^width}.
 *
 * <pre>
 * shifted magnitude:  | bits (width) | half | rest |
 * </pre>
 *
 * @param bits the places that are kept, inverted in a negative term
 * @param carry the one bit that both completes the negation and rounds
 */
public record CutTerm(Wire sign, Bus bits, Wire carry) {
    /**
     * Shifts and cuts a magnitude. Unless the cut truncates, the result may reach 2<sup>width</sup>.
     *
     * @param magnitude of any width. At a distance of 0, its top bit is the top bit that is kept
     * @param distance unsigned, and of any width
     * @param width how many places are kept
     */
    public static CutTerm of(Cut cut, Wire sign, Bus magnitude, Bus distance, int width, Shifter shifter) {
        Bus whole = Bus.join(magnitude, Bus.constant(0, Math.max(0, width + 1 - magnitude.width())));
        Bus padded = whole.high(width + 1);
        Bus inverted = padded.xor(sign);
        Bus amount = Shifts.saturate(distance.named("distance"), width + 1, Wire.ZERO);
        Bus shifted = shifter.right(inverted, amount, sign).named("aligned");
        Wire carry = cut.equals(Cut.TRUNCATE) ? sign : shifted.bit(0);
        if (cut.equals(Cut.EVEN)) {
            Wire rest = whole.low(whole.width() - padded.width()).any().or(Shifts.dropsOnesByMask(padded, amount));
            // A tie goes to even by adding the last bit that is kept, whether or not it is inverted.
            Wire tie = shifted.bit(0).xor(sign).andNot(rest).named("tie");
            carry = tie.select(shifted.bit(1), carry).named("cut_carry");
        }
        return new CutTerm(sign, shifted.high(width), carry);
    }

    /** Adds it to a sum whose column 0 is the last place that is kept. */
    public void addTo(Heap heap) {
        heap.add(0, bits);
        heap.add(0, carry);
        heap.subtract(bits.width(), sign);
    }
}
