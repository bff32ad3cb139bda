package fpdse.components.internal.result;

import fpdse.components.internal.encoding.Words;
import fpdse.components.overflow.Overflow;
import fpdse.components.rounding.Rounder;
import fpdse.components.rounding.Unrounded;
import fpdse.components.subnormals.Underflow;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Normalised;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;
import java.util.function.UnaryOperator;

/**
 * A magnitude after rounding, with the multiplier paper's flagger and assembler.
 *
 * <pre>
 * significand:          | hidden | fraction (F) | guard | sticky |
 * magnitude:    | carry | field  | fraction (F) |
 * </pre>
 *
 * A carry out of the fraction runs on into the exponent field, which is just what it should do.
 *
 * @param masked gives those bits of the magnitude that a mask keeps
 * @param overflowsBefore whether its exponent was too high before rounding, so that {@code magnitude} means nothing
 * @param overflowsAfter whether the magnitude is above the largest number
 */
public record Rounded(
        Target target,
        Bus magnitude,
        UnaryOperator<Bus> masked,
        Underflow.Outcome underflow,
        Wire overflowsBefore,
        Wire overflowsAfter,
        Wire inexact) {
    /** The rounder decides, the incrementer adds the ULP, and the choice of subnormals settles a tiny result. */
    public static Rounded of(Target target, Wire sign, Normalised value, Rounder.Mode mode) {
        FloatType type = target.type();
        Words words = new Words(type);
        Bus bits = value.significand().bits();
        int guard = bits.width() - 1 - type.fraction();
        Unrounded unrounded =
                new Unrounded(sign, value.exponent(), bits.high(1 + type.fraction()), bits.low(guard), value.sticky());

        Wire hidden = bits.top();
        Bus field = value.exponent().low(type.exponent()).and(hidden).named("exponent_field");
        Bus fraction = unrounded.significand().low(type.fraction());
        Bus hint = value.significand().ones().slice(guard, bits.width() - 1).with(0, fraction.bit(0));
        Increment increment = new Increment(
                target.incrementer(),
                field,
                fraction,
                hint,
                mode.increments(unrounded).named("round_up"));
        Bus incremented = increment.sum();
        Bus magnitude = incremented.low(type.width() - 1).named("rounded");

        Wire aboveField = words.isAboveField(value.exponent()).named("exponent_too_high");
        Underflow.Outcome underflow =
                target.subnormals().underflow().settle(new Underflow.Result(unrounded, mode, magnitude, aboveField));
        Wire aboveLargest =
                words.isAboveLargest(Bus.join(incremented.high(incremented.width() - magnitude.width()), magnitude));
        return new Rounded(
                target,
                magnitude,
                keep -> increment.masked(magnitude, keep),
                underflow,
                aboveField.and(hidden).andNot(underflow.negativeExponent()).named("overflow_before_rounding"),
                aboveLargest.andNot(underflow.negativeExponent()).named("overflow_by_rounding"),
                unrounded.inexact().or(underflow.flushed()).named("inexact_or_flushed"));
    }

    /** From the top: invalid, division by zero, overflow, underflow and inexact. */
    public Bus flags(Exceptions special) {
        Wire overflows = overflowsBefore.or(overflowsAfter).named("overflow");
        Wire underflows = underflow.tiny().and(inexact).named("underflow");
        // Only in fn can a magnitude be above the largest number without having been rounded.
        Wire inexactByOverflow = words().is(FloatType.SpecialCodes.FN) ? overflows : overflowsBefore;
        Bus raised = Bus.join(overflows, underflows, inexact.or(inexactByOverflow));
        return Bus.join(
                special.invalid(), Wire.ZERO, raised.and(special.any().not()).named("raised_flags"));
    }

    /** The result's word: the magnitude, or the constant that replaces it. */
    public Bus assemble(Wire sign, Exceptions special, Wire roundsInward) {
        Words words = words();
        Overflow.Outcome outcome = target.overflow()
                .resolve(new Overflow.Excess(words.hasInfinity(), overflowsBefore, overflowsAfter, roundsInward));
        Wire mustClamp = Wire.of(words.is(FloatType.SpecialCodes.FINITE));
        Wire overflows = outcome.overflows().andNot(special.any()).named("finite_overflow");
        Wire infinite = special.infinite().andNot(special.nan()).named("exact_infinity");
        Wire toLargest = overflows
                .and(outcome.clampsOverflow().or(mustClamp))
                .or(infinite.and(outcome.clampsInfinity().or(mustClamp)))
                .named("to_largest");
        Wire unbounded = overflows.or(infinite).andNot(toLargest).named("to_infinity");
        Wire toInfinity = words.hasInfinity() ? unbounded : Wire.ZERO;
        Wire toNan = words.hasInfinity()
                ? special.nan()
                : special.nan().or(unbounded).named("to_nan");

        Wire replaced = special.any().or(outcome.overflows()).named("replaced");
        Bus kept = masked.apply(underflow.cleared().or(replaced).not()).named("kept");
        Bus constant = words.largest()
                .and(toLargest)
                .or(words.nan().and(toNan))
                .or(words.infinity().and(toInfinity))
                .named("special_value");
        return words.signed(sign, kept.or(constant).named("y_magnitude"), toNan);
    }

    private Words words() {
        return new Words(target.type());
    }
}
