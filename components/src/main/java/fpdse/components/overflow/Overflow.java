package fpdse.components.overflow;

import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.plugin.Slot;

/**
 * Decides what a result that is too large becomes. A choice says by {@link #saturates} which of the two built-in rules is
 * nearest to its own, emits its gates in {@link #resolve}, and states any difference in {@link #amend}.
 */
@Slot(name = "overflow", summary = "What an IEEE unit gives for a result that is too large")
public interface Overflow {
    /**
     * The signs that a result is too large.
     *
     * @param hasInfinity whether the format has one. A magnitude that rounding carries out of range is then its very code
     * @param beforeRounding whether the exponent is out of range, so that the rounded magnitude means nothing
     * @param byRounding whether the rounded magnitude is above the largest number. It comes late, after the increment
     * @param roundsInward whether the rounding mode asks for the largest number on overflow
     */
    record Excess(boolean hasInfinity, Wire beforeRounding, Wire byRounding, Wire roundsInward) {}

    /**
     * What the assembler is to write. What is not clamped to the largest number becomes infinity, or NaN in a format without
     * one. A format with neither always clamps.
     *
     * @param overflows whether to replace the rounded magnitude
     * @param clampsOverflow whether the largest number replaces it
     * @param clampsInfinity whether the largest number also replaces an infinity that comes from an operand
     */
    record Outcome(Wire overflows, Wire clampsOverflow, Wire clampsInfinity) {}

    /** Whether overflows and infinities always become the largest number. */
    boolean saturates();

    /** Whether the result becomes the largest number, given whether the rounding mode asks for that. For an infinity, none does. */
    default Wire clamps(Wire roundsInward) {
        return saturates() ? Wire.ONE : roundsInward;
    }

    /** Emits the gates that decide. Left as it is, it asks {@link #clamps}. */
    default Outcome resolve(Excess excess) {
        Wire overflows = excess.hasInfinity() && !saturates()
                ? excess.beforeRounding()
                : excess.beforeRounding().or(excess.byRounding());
        return new Outcome(overflows, clamps(excess.roundsInward()), clamps(Wire.ZERO));
    }

    /**
     * What a unit with this choice is held to, given what {@link #saturates} alone would promise. It covers the whole unit, so a
     * rule that cannot speak for a chain of roundings should name the accumulations that it {@code needs}.
     */
    default Contract amend(Contract unamended) {
        return unamended;
    }
}
