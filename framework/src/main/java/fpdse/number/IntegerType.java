package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Whole numbers.
 *
 * @param width the bits of a word, 4 to 64
 * @param signed whether they are in two's complement
 */
public record IntegerType(int width, boolean signed) implements NumberType {
    /** Refuses other widths. */
    public IntegerType {
        checkArgument(width >= 4 && width <= 64, "an integer has 4 to 64 bits, not %s", width);
    }

    @Override
    public Format format() {
        int fraction = Math.min(52, width - 3);
        return new Format(width - 1 - fraction, fraction);
    }

    /** Such as {@code int8} or {@code uint32}. */
    @Override
    public String toString() {
        return (signed ? "int" : "uint") + width;
    }
}
