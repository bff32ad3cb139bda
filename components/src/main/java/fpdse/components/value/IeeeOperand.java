package fpdse.components.value;

import fpdse.components.internal.encoding.Words;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;
import java.util.stream.IntStream;

/**
 * An IEEE word, taken apart by the {@link fpdse.components.block.Unpacker}.
 *
 * @param type its format and encoding
 * @param sign set for a negative number
 * @param field the exponent as stored
 * @param normal whether the field is other than 0, which makes it the hidden bit
 * @param fraction as stored, even where it is flushed
 * @param zero also set for a subnormal number that is flushed, and never for a NaN
 * @param infinite whether it is an infinity
 * @param nan whether it is a NaN, quiet or signalling
 */
public record IeeeOperand(
        FloatType type, Wire sign, Bus field, Wire normal, Bus fraction, Wire zero, Wire infinite, Wire nan) {
    /** The exponent of the hidden bit, without its bias. For an infinity or a NaN it means nothing. */
    public Exponent exponent() {
        Words words = new Words(type);
        if (isInteger()) {
            return Exponent.ZERO.plus(fraction.width());
        }
        return new Exponent(
                        field.with(0, field.bit(0).or(normal.not()).named("exponent_lsb")), 0, 1, words.highestField())
                .plus(-words.bias());
    }

    /** Whether it is an integer factor. Its magnitude is then the hidden bit and the fraction, under an exponent that never changes. */
    public boolean isInteger() {
        return type.exponent() == Words.INTEGER_EXPONENT
                && IntStream.range(0, field.width())
                        .mapToObj(field::bit)
                        .allMatch(bit -> bit.equals(Wire.ZERO) || bit.equals(Wire.ONE));
    }

    /** The field and the fraction, which compare as the magnitudes do. */
    public Bus magnitude() {
        return Bus.join(field, fraction);
    }

    /** Whether it is a signalling NaN. Only the {@code ieee} encoding has those. */
    public Wire signalling() {
        return new Words(type).hasInfinity() ? nan.andNot(fraction.top()) : Wire.ZERO;
    }

    /** With its sign flipped where {@code negate} is set. */
    public IeeeOperand negateIf(Wire negate) {
        return new IeeeOperand(type, sign.xor(negate), field, normal, fraction, zero, infinite, nan);
    }

    /** A row of multiplexers between two operands of one type. */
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
