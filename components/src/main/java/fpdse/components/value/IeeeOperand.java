package fpdse.components.value;

import fpdse.components.internal.encoding.Words;
import fpdse.components.subnormals.Subnormals;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;

/**
 * An IEEE word, taken apart by the pre-processor.
 *
 * @param field the exponent as stored
 * @param zero also set for a subnormal number that is flushed
 */
public record IeeeOperand(
        FloatType type, Wire sign, Bus field, Wire normal, Bus fraction, Wire zero, Wire infinite, Wire nan) {
    public static IeeeOperand of(Bus word, FloatType type, Subnormals subnormals) {
        Bus field = word.slice(type.fraction(), type.width() - 1);
        Bus fraction = word.low(type.fraction());
        Wire normal = field.any();
        Wire nan = switch (type.encoding()) {
            case IEEE -> field.all().and(fraction.any());
            case FN -> field.all().and(fraction.all());
            case FNUZ -> word.top().andNot(normal.or(fraction.any()));
            case FINITE -> Wire.ZERO;
        };
        Wire infinite = new Words(type).hasInfinity() ? field.all().andNot(fraction.any()) : Wire.ZERO;
        return new IeeeOperand(
                type, word.top(), field, normal, fraction, subnormals.isZero(normal, fraction), infinite, nan);
    }

    /** That of the hidden bit, without its bias. Its range is that of the numbers: the special cases overrule what else it gives. */
    public Exponent exponent() {
        Words words = new Words(type);
        return new Exponent(field.with(0, field.bit(0).or(normal.not())), 0, 1, words.highestField())
                .plus(-words.bias());
    }

    public Bus magnitude() {
        return Bus.join(field, fraction);
    }

    public Wire signalling() {
        return new Words(type).hasInfinity() ? nan.andNot(fraction.top()) : Wire.ZERO;
    }

    public IeeeOperand negateIf(Wire negate) {
        return new IeeeOperand(type, sign.xor(negate), field, normal, fraction, zero, infinite, nan);
    }

    /** This operand where it is in use, and otherwise one that is nothing special. */
    public IeeeOperand onlyIf(Wire used) {
        return new IeeeOperand(
                type, sign, field, normal.or(used.not()), fraction, zero.and(used), infinite.and(used), nan.and(used));
    }

    public static IeeeOperand select(Wire choose, IeeeOperand set, IeeeOperand clear) {
        return new IeeeOperand(
                set.type,
                choose.select(set.sign, clear.sign),
                choose.select(set.field, clear.field),
                choose.select(set.normal, clear.normal),
                choose.select(set.fraction, clear.fraction),
                choose.select(set.zero, clear.zero),
                choose.select(set.infinite, clear.infinite),
                choose.select(set.nan, clear.nan));
    }
}
