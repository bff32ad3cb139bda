package fpdse.number;

import java.util.List;
import java.util.SplittableRandom;

/** HUB words: a hidden 1, the stored fraction, and an implicit last 1. All zeros is zero and all ones is infinity. */
record HubEncoding(Format format, boolean exactOne) implements Words {
    private int bias() {
        return 1 << (format.exponent() - 1);
    }

    long infinity() {
        return format.signBit() - 1;
    }

    @Override
    public boolean isFinite(long code) {
        return format.magnitude(code) != infinity();
    }

    @Override
    public Exact decode(long code) {
        if (format.magnitude(code) == 0) {
            return Exact.ZERO;
        }
        boolean one = exactOne && format.magnitude(code) == (long) bias() << format.fraction();
        long units = (2L << format.fraction()) | (format.fractionField(code) << 1) | (one ? 0 : 1);
        return Exact.of(
                format.isNegative(code) ? -units : units, format.exponentField(code) - bias() - format.fraction() - 1);
    }

    /**
     * Every short number, such as 0.5 or 3, is a tie here, and its last stored bit is 0. So the direction comes from a
     * hash of the magnitude: even over many values, and the same for equal ones.
     */
    @Override
    public long encode(Exact value) {
        if (value.signum() == 0) {
            return 0;
        }
        long up = truncate(value, false);
        if (!value.isMultipleOf(ulp(value)) || (isFinite(up) && decode(up).equals(value))) {
            return up;
        }
        return truncate(value, new SplittableRandom(format.magnitude(up)).nextBoolean());
    }

    @Override
    public Term term(long code) {
        boolean finite = isFinite(code);
        return new Term(format.isNegative(code), !finite, false, 0, finite ? decode(code) : Exact.ZERO);
    }

    @Override
    public int exponent(Exact value) {
        return value.binade();
    }

    @Override
    public int ulp(Exact value) {
        return value.binade() - format.fraction();
    }

    @Override
    public boolean flushes(Exact value) {
        // The lowest ULP of the lowest binade has no word, and a tie at its upper end may fall into it.
        return value.binade() <= -bias() && format.magnitude(truncate(value, value.isMultipleOf(ulp(value)))) == 0;
    }

    @Override
    public List<String> describe() {
        return List.of(
                "HUB, not IEEE 754: sign, " + format.exponent() + " exponent bits e and " + format.fraction()
                        + " fraction bits f, from the top",
                "1.f1 * 2^(e - " + bias() + "): a hidden 1 stands above f, and an implicit 1 below it",
                "e and f all zeros is zero, and all ones is infinity; no subnormal numbers and no NaN"
                        + (exactOne ? "; e = " + bias() + " with f = 0 is exactly 1" : ""));
    }

    /** Truncates a value other than zero, and then steps one word toward zero if asked. */
    long truncate(Exact value, boolean down) {
        long units = value.wholeUnits(ulp(value)) - (down ? 1 : 0);
        long field = value.binade() + bias() - 1 + (units >> format.fraction());
        long magnitude = field < 0
                ? 0
                : field >> format.exponent() != 0
                        ? infinity()
                        : (field << format.fraction()) | format.fractionField(units);
        return format.code(value.signum() < 0, magnitude);
    }
}
