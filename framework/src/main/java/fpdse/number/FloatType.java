package fpdse.number;

import java.util.Locale;

/**
 * A number type: the widths of a word, and which of its codes are special.
 *
 * @param format the widths of its fields
 * @param encoding which of its codes are special
 */
public record FloatType(Format format, SpecialCodes encoding) implements NumberType {
    /** The encodings of IEEE 754 and of the small formats of machine learning. All have subnormal numbers. */
    public enum SpecialCodes {
        /** The highest exponent holds the infinities and the NaNs. */
        IEEE,
        /** No infinity. A magnitude of all ones is NaN. */
        FN,
        /** No infinity and no -0, whose code is NaN. The bias is one more. */
        FNUZ,
        /** Every code is a number. */
        FINITE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The type of IEEE 754 with these field widths. */
    public static FloatType ieee(int exponent, int fraction) {
        return new FloatType(new Format(exponent, fraction), SpecialCodes.IEEE);
    }

    /** The bits of the exponent field. */
    public int exponent() {
        return format.exponent();
    }

    /** The stored bits of the fraction. */
    public int fraction() {
        return format.fraction();
    }

    @Override
    public int width() {
        return format.width();
    }

    /** Such as {@code e8m23} or {@code e4m3fn}. */
    @Override
    public String toString() {
        return "e" + exponent() + "m" + fraction() + (encoding == SpecialCodes.IEEE ? "" : encoding);
    }
}
