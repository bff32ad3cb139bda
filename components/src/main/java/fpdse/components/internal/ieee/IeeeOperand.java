package fpdse.components.internal.ieee;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Format;

/**
 * An IEEE word, taken apart by the pre-processor.
 *
 * @param field the exponent as stored
 * @param zero also set for a subnormal number that is flushed
 */
record IeeeOperand(Wire sign, Bus field, Wire normal, Bus fraction, Wire zero, Wire infinite, Wire nan) {
    static IeeeOperand of(Bus word, Format format, boolean flush) {
        Bus field = word.slice(format.fraction(), format.width() - 1);
        Bus fraction = word.low(format.fraction());
        Wire normal = field.any();
        return new IeeeOperand(
                word.top(),
                field,
                normal,
                fraction,
                normal.or(flush ? Wire.ZERO : fraction.any()).not(),
                field.all().andNot(fraction.any()),
                field.all().and(fraction.any()));
    }

    /** Biased, and 1 for a subnormal number, as its value has it. */
    Bus exponent() {
        return field.with(0, field.bit(0).or(normal.not()));
    }

    Bus magnitude() {
        return Bus.join(field, fraction);
    }

    Wire signalling() {
        return nan.andNot(fraction.top());
    }

    /** With its hidden bit, and zero where it is flushed. */
    Bus significand(boolean flush) {
        return Bus.join(normal, flush ? fraction.and(normal) : fraction);
    }

    IeeeOperand negateIf(Wire negate) {
        return new IeeeOperand(sign.xor(negate), field, normal, fraction, zero, infinite, nan);
    }

    /** This operand where it is in use, and otherwise one that is nothing special. */
    IeeeOperand onlyIf(Wire used) {
        return new IeeeOperand(
                sign, field, normal.or(used.not()), fraction, zero.and(used), infinite.and(used), nan.and(used));
    }

    static IeeeOperand select(Wire choose, IeeeOperand set, IeeeOperand clear) {
        return new IeeeOperand(
                choose.select(set.sign, clear.sign),
                choose.select(set.field, clear.field),
                choose.select(set.normal, clear.normal),
                choose.select(set.fraction, clear.fraction),
                choose.select(set.zero, clear.zero),
                choose.select(set.infinite, clear.infinite),
                choose.select(set.nan, clear.nan));
    }
}
