package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The field widths of a word: a sign, then the exponent, then the stored fraction bits.
 *
 * @param exponent the bits of the exponent field, 2 to 11
 * @param fraction the stored bits of the fraction, 1 to 52
 */
public record Format(int exponent, int fraction) {
    /** Refuses widths beyond those of binary64, an exponent of one bit, and an empty fraction. */
    public Format {
        checkArgument(exponent >= 2 && exponent <= 11, "the exponent has 2 to 11 bits, not %s", exponent);
        checkArgument(fraction >= 1 && fraction <= 52, "the fraction has 1 to 52 bits, not %s", fraction);
    }

    /** The bits of a whole word. */
    public int width() {
        return 1 + exponent + fraction;
    }

    /** The word that has only its sign set. */
    public long signBit() {
        return 1L << (exponent + fraction);
    }

    /** Whether a word's sign is set. */
    public boolean isNegative(long code) {
        return (code & signBit()) != 0;
    }

    /** The code without its sign. */
    public long magnitude(long code) {
        return code & (signBit() - 1);
    }

    /** A word's exponent as stored, with its bias. */
    public int exponentField(long code) {
        return (int) (magnitude(code) >>> fraction);
    }

    /** A word's fraction as stored, without a hidden bit. */
    public long fractionField(long code) {
        return code & ((1L << fraction) - 1);
    }

    /** The word with this sign and {@link #magnitude}. */
    public long code(boolean negative, long magnitude) {
        return negative ? magnitude | signBit() : magnitude;
    }
}
