package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

/** The field widths of a word: a sign, then the exponent, then the stored fraction bits. */
public record Format(int exponent, int fraction) {
    public Format {
        checkArgument(exponent >= 2 && exponent <= 11, "the exponent has 2 to 11 bits, not %s", exponent);
        checkArgument(fraction >= 1 && fraction <= 52, "the fraction has 1 to 52 bits, not %s", fraction);
    }

    public int width() {
        return 1 + exponent + fraction;
    }

    public long signBit() {
        return 1L << (exponent + fraction);
    }

    public boolean isNegative(long code) {
        return (code & signBit()) != 0;
    }

    /** The code without its sign. */
    public long magnitude(long code) {
        return code & (signBit() - 1);
    }

    public int exponentField(long code) {
        return (int) (magnitude(code) >>> fraction);
    }

    public long fractionField(long code) {
        return code & ((1L << fraction) - 1);
    }

    public long code(boolean negative, long magnitude) {
        return negative ? magnitude | signBit() : magnitude;
    }
}
