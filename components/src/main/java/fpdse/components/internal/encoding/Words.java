package fpdse.components.internal.encoding;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;

/** The constants of a number type, as the gates use them. The exact reference works its own out. */
public record Words(FloatType type) {
    /** The exponent bits of the type that stands for an integer factor. */
    public static final int INTEGER_EXPONENT = 7;

    public boolean is(FloatType.SpecialCodes encoding) {
        return type.encoding() == encoding;
    }

    public boolean hasInfinity() {
        return is(FloatType.SpecialCodes.IEEE);
    }

    public int bias() {
        return (1 << (type.exponent() - 1)) - (is(FloatType.SpecialCodes.FNUZ) ? 0 : 1);
    }

    /** The highest exponent field of a number. */
    public int highestField() {
        return (1 << type.exponent()) - (hasInfinity() ? 2 : 1);
    }

    private Bus magnitude(long field, long fraction) {
        return Bus.join(Bus.constant(field, type.exponent()), Bus.constant(fraction, type.fraction()));
    }

    public Bus largest() {
        return magnitude(highestField(), is(FloatType.SpecialCodes.FN) ? -2 : -1);
    }

    public Bus infinity() {
        return magnitude(-1, 0);
    }

    /** Whether a biased exponent in two's complement, if it is not negative, is above {@link #highestField}. */
    public Wire isAboveField(Bus exponent) {
        Wire tooWide = exponent.slice(type.exponent(), exponent.width() - 1).any();
        return hasInfinity() ? tooWide.or(exponent.low(type.exponent()).all()) : tooWide;
    }

    /** Whether a magnitude, with the carry out of its increment on top, is above {@link #largest}. */
    public Wire isAboveLargest(Bus incremented) {
        Bus magnitude = incremented.low(type.width() - 1);
        return switch (type.encoding()) {
            case IEEE -> magnitude.high(type.exponent()).all();
            case FN -> incremented.top().or(magnitude.all());
            case FNUZ, FINITE -> incremented.top();
        };
    }

    /** Puts the sign on. A NaN has none, but in {@code fnuz}, where it takes the code of -0. */
    public Bus signed(Wire sign, Bus magnitude, Wire nan) {
        return Bus.join(
                (is(FloatType.SpecialCodes.FNUZ) ? nan.or(sign.and(magnitude.any())) : sign.andNot(nan))
                        .named("y_sign"),
                magnitude);
    }

    /** Without its sign, which is set only in {@code fnuz}. */
    public Bus nan() {
        return hasInfinity()
                ? magnitude(-1, 1L << (type.fraction() - 1))
                : is(FloatType.SpecialCodes.FN) ? magnitude(-1, -1) : magnitude(0, 0);
    }
}
