package fpdse.components.injector;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Tie;
import fpdse.plugin.Slot;
import java.util.Set;

/**
 * Alters a HUB sum before it is normalised, so that truncation takes some of its ties down. It must not move the sum's
 * leading bit.
 *
 * <pre>
 * sum:  | overflow | hidden | fraction, down to LAST | IMPLICIT | GUARD |
 * </pre>
 */
@Slot(name = "injector", summary = "Which ties a HUB adder rounds down")
public interface Injector {
    /** The place of the sum's lowest bit, which counts only when a long shift brings it up. */
    int GUARD = 0;
    /** The place of the larger operand's implicit 1, just below its stored bits. */
    int IMPLICIT = 1;

    /** The last stored bit, before normalising. */
    int LAST = 2;

    /**
     * The operation. With d the difference of the exponents, its first three wires say which source of ties it is, if any: an
     * addition with d = 0, a subtraction with d = 0, or a subtraction with d = 1.
     *
     * @param alignedAdd whether it is an addition with d = 0
     * @param alignedSubtract whether it is a subtraction with d = 0
     * @param nearSubtract whether it is a subtraction with d = 1
     * @param left the stored fraction of the operand with the larger exponent; with a comparator, of the larger magnitude
     * @param right that of the other
     */
    record Addition(Wire alignedAdd, Wire alignedSubtract, Wire nearSubtract, Bus left, Bus right) {}

    /**
     * A sum on its way to the left shifter.
     *
     * @param bits the sum, in the layout that {@link Injector} draws
     * @param fill what the shifter feeds in below
     */
    record Sum(Bus bits, Wire fill) {}

    /** Gives the sum with the ties that are to go down made a little smaller. The width stays. */
    Sum inject(Bus sum, Addition addition);

    /**
     * Whether the adder should take one more unit of {@link #IMPLICIT} away, before {@link #inject} sees the sum. It may be
     * set only in an aligned subtraction, and needs {@code ordering=comparator}. x - x stays +0.
     */
    default Wire borrow(Addition addition) {
        return Wire.ZERO;
    }

    /** The ties that it sends down. Left as it is, the unit is held to a nearest result, either way at a tie. */
    default Set<Tie> ties() {
        return Set.of(Tie.UNSTATED);
    }
}
