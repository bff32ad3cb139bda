package fpdse.components.ordering;

import fpdse.components.adder.Adder;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Tie;
import fpdse.plugin.Slot;
import java.util.Set;

/**
 * Either rules a negative HUB difference out beforehand, or deals with it afterwards. One that always puts the larger magnitude
 * left says {@code keeps = "comparator"}. One that orders by the exponents and {@code whenAligned} says {@code keeps = "lzod"}.
 */
@Slot(name = "ordering", summary = "How a HUB adder deals with a difference that could be negative")
public interface Ordering {
    /** The two terms of an FMA. Ask for the product whole or for the sum whole, since each builds the tree. */
    interface Terms {
        /** In two's complement, with its sign bit above the window. */
        Bus addend();

        /** As wide as the window. It is odd, where the operation is fused. */
        Bus product();

        /** The product and the addend through one tree, as wide as the addend. */
        Tree.Rows reduced();

        /** Adds the rows of {@link #reduced}. */
        Bus add(Tree.Rows rows);

        /** Whether it is an FMA. In a plain addition, {@link #swaps} has ordered the operands already. */
        Wire fused();

        /** The adder at the place {@code compare}. */
        Adder comparator();

        /**
         * For adding {@link #product} and {@link #addend}. It is a place of its own, {@code significand}, under an ordering that
         * keeps the promises of {@code comparator}.
         */
        Adder adder();
    }

    /**
     * The sum in an FMA's window.
     *
     * @param bits the sum, as wide as the window
     * @param inverted whether the bits are those of a negative sum
     * @param addendWins whether the result has the addend's sign, against the product's
     * @param rows what was added to give the bits, each with a sign bit above the window
     * @param carry what was added to those
     */
    record Total(Bus bits, Wire inverted, Wire addendWins, Tree.Rows rows, Wire carry) {}

    /**
     * Whether b goes left. It must where its exponent is the larger, and must not where it is the smaller.
     *
     * @param a the exponent, and then the {@code fraction} bits of the fraction
     * @param whenAligned set where b must go left if the exponents are equal and the fractions are not compared
     */
    Wire swaps(Bus a, Bus b, int fraction, Wire whenAligned, Adder comparator);

    /** Whether a sum is negative, given its top bit. The unit then inverts it. */
    Wire negative(Wire top, Wire subtract);

    /** A bus whose highest set bit is that of the sum's magnitude, for the detector. It is all zeros only if that is. */
    Bus leading(Bus sum, Wire negative);

    /**
     * Adds the terms of an FMA. Either order them first, so that the sum is never negative, or say that it is inverted. An
     * ordering that does not override this is for the adder alone, and is not offered to the FMA.
     */
    default Total fuse(Terms terms) {
        throw new UnsupportedOperationException("this ordering is for the adder alone");
    }

    /** The ties that go down for its sake. Left as it is, the unit is held to a nearest result, either way at a tie. */
    default Set<Tie> ties() {
        return Set.of(Tie.UNSTATED);
    }
}
