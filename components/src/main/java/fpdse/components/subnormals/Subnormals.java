package fpdse.components.subnormals;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.plugin.Keeps;
import fpdse.plugin.Slot;

/**
 * Reads an IEEE operand whose exponent field may be 0, and settles a result below the normal numbers. A choice says by {@link
 * #flushes} which of the two built-in rules is nearest to its own, and states any difference in {@link #amend}.
 */
@Slot(name = "subnormals", summary = "Whether an IEEE unit underflows gradually")
public interface Subnormals {
    /** With its hidden bit, which is {@code normal}: whether the exponent field is other than 0. */
    Bus significand(Wire normal, Bus fraction);

    /** Whether the operand counts as zero. */
    Wire isZero(Wire normal, Bus fraction);

    /**
     * Whether subnormal operands and results count as zero. The unit then has no shifters for them, and hands {@link
     * #underflow} every result fully normalised, however low its exponent. Otherwise it shifts a result below the normal numbers
     * down to the lowest exponent before it rounds.
     */
    @Keeps(ifTrue = "flush", ifFalse = "full")
    boolean flushes();

    /** The gates on the result's side. Left as it is, they are those of the built-in rule that {@link #flushes} names. */
    default Underflow underflow() {
        return flushes() ? Underflow.abrupt() : Underflow.gradual();
    }

    /**
     * What a unit with this choice is held to, given what {@link #flushes} alone would promise. It covers the whole unit, so a
     * rule that cannot speak for a chain of roundings should name the accumulations that it {@code needs}.
     */
    default Contract amend(Contract unamended) {
        return unamended;
    }
}
