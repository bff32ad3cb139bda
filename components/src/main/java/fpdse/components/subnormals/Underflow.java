package fpdse.components.subnormals;

import fpdse.components.rounding.Rounder;
import fpdse.components.rounding.Unrounded;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/** The gates that detect tininess, and decide what becomes of a tiny result. They follow the increment. */
@FunctionalInterface
public interface Underflow {
    /**
     * A result, before and after its increment.
     *
     * @param unrounded what the rounder saw
     * @param mode the rounder's gates, to ask how another value would round
     * @param magnitude the exponent field and the fraction after rounding. They mean nothing if the exponent is out of range
     * @param aboveField whether the exponent, if it is not negative, is too high for a number
     */
    record Result(Unrounded unrounded, Rounder.Mode mode, Bus magnitude, Wire aboveField) {
        /** The number of fraction bits in the magnitude. */
        public int fractionWidth() {
            return unrounded.significand().width() - 1;
        }
    }

    /**
     * What the flagger and the assembler are to do.
     *
     * @param tiny whether to raise underflow if the result is inexact
     * @param flushed whether a result other than zero becomes zero, which makes it inexact
     * @param cleared a mask of the magnitude's bits to clear
     * @param negativeExponent whether the exponent is negative, so that its high bits signal no overflow
     */
    record Outcome(Wire tiny, Wire flushed, Bus cleared, Wire negativeExponent) {}

    /** Emits the gates. */
    Outcome settle(Result result);

    /** That of IEEE 754, with tininess detected after rounding. It is for a choice that does not {@link Subnormals#flushes flush}. */
    static Underflow gradual() {
        return new GradualUnderflow();
    }

    /** Flushes a result that is tiny after rounding. It is for a choice that {@link Subnormals#flushes flushes}. */
    static Underflow abrupt() {
        return new AbruptUnderflow();
    }
}
