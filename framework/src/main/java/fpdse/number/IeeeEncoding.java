package fpdse.number;

import java.util.HexFormat;
import java.util.List;

/**
 * The words of IEEE 754 and of its small relatives, and rounding into them.
 *
 * @param saturating whether what is too large becomes the largest number
 */
record IeeeEncoding(FloatType type, boolean flush, boolean saturating) implements Words {
    @Override
    public Format format() {
        return type.format();
    }

    private boolean is(FloatType.SpecialCodes encoding) {
        return type.encoding() == encoding;
    }

    private long infinity() {
        return ((1L << type.exponent()) - 1) << type.fraction();
    }

    private long quietBit() {
        return 1L << (type.fraction() - 1);
    }

    /** The magnitude of the largest number. */
    long largest() {
        return switch (type.encoding()) {
            case IEEE -> infinity() - 1;
            case FN -> format().signBit() - 2;
            case FNUZ, FINITE -> format().signBit() - 1;
        };
    }

    /** The NaN that results use; +0 in a format without one. */
    long nan() {
        return is(FloatType.SpecialCodes.IEEE) ? infinity() | quietBit() : hasNan() ? largest() + 1 : 0;
    }

    boolean isNan(long code) {
        return !isFinite(code) && !(is(FloatType.SpecialCodes.IEEE) && format().magnitude(code) == infinity());
    }

    private boolean isSignalling(long code) {
        return is(FloatType.SpecialCodes.IEEE) && isNan(code) && (code & quietBit()) == 0;
    }

    long zero(boolean negative) {
        return format().code(negative && !is(FloatType.SpecialCodes.FNUZ), 0);
    }

    private boolean clamps() {
        return saturating || is(FloatType.SpecialCodes.FINITE);
    }

    /** What stands for an infinite result. */
    long infinite(boolean negative) {
        if (clamps()) {
            return format().code(negative, largest());
        }
        return is(FloatType.SpecialCodes.IEEE) ? format().code(negative, infinity()) : nan();
    }

    /** The binade of the smallest normal number. */
    int lowestBinade() {
        return (is(FloatType.SpecialCodes.FNUZ) ? 1 : 2) - (1 << (type.exponent() - 1));
    }

    @Override
    public boolean isFinite(long code) {
        return format().magnitude(code) <= largest()
                && !(is(FloatType.SpecialCodes.FNUZ) && code == format().signBit());
    }

    @Override
    public Exact decode(long code) {
        int field = format().exponentField(code);
        if (field == 0 && flush) {
            return Exact.ZERO;
        }
        long units = format().fractionField(code) | (field == 0 ? 0 : 1L << type.fraction());
        return Exact.of(
                format().isNegative(code) ? -units : units, Math.max(field, 1) - 1 + lowestBinade() - type.fraction());
    }

    @Override
    public long encode(Exact value) {
        return value.signum() == 0
                ? 0
                : round(value, Direction.of(Rounding.RNE), false).code();
    }

    @Override
    public Term term(long code) {
        boolean finite = isFinite(code);
        boolean nan = isNan(code);
        return new Term(
                format().isNegative(code),
                !finite && !nan,
                nan,
                isSignalling(code) ? Result.INVALID : 0,
                finite ? decode(code) : Exact.ZERO);
    }

    @Override
    public int exponent(Exact value) {
        return Math.max(value.binade(), lowestBinade());
    }

    /** What a number other than 0 gives over zero. A format without infinity treats that as an overflow. */
    long pole(boolean negative, Direction direction) {
        return !is(FloatType.SpecialCodes.IEEE) && direction.roundsInward(negative)
                ? format().code(negative, largest())
                : infinite(negative);
    }

    boolean hasNan() {
        return !is(FloatType.SpecialCodes.FINITE);
    }

    @Override
    public int ulp(Exact value) {
        return Math.max(value.binade(), lowestBinade()) - type.fraction();
    }

    @Override
    public boolean flushes(Exact value) {
        return flush && value.binade() < lowestBinade();
    }

    @Override
    public boolean saturates(Exact value) {
        return clamps()
                && (value.signum() < 0 ? value.negate() : value)
                                .minus(decode(largest()))
                                .signum()
                        > 0;
    }

    @Override
    public List<String> describe() {
        return List.of(
                "sign, " + type.exponent() + " exponent bits e and " + type.fraction()
                        + " fraction bits f, from the top",
                "1.f * 2^(e - " + (1 - lowestBinade()) + "); with e = 0, "
                        + (flush ? "zero (subnormal numbers are flushed)" : "0.f * 2^" + lowestBinade()),
                switch (type.encoding()) {
                    case IEEE -> "e all ones is infinity if f = 0, and else NaN";
                    case FN -> "no infinity; e and f all ones is NaN";
                    case FNUZ -> "no infinity and no -0; " + nanInHex() + " is NaN";
                    case FINITE -> "no infinity and no NaN";
                });
    }

    @Override
    public List<String> describeResults() {
        String overflow = clamps() ? "what is too large becomes the largest number" : "overflow does not saturate";
        return switch (type.encoding()) {
            case IEEE, FN -> List.of("a NaN result is " + nanInHex(), overflow);
            case FNUZ, FINITE -> List.of(overflow);
        };
    }

    private String nanInHex() {
        return HexFormat.of().withUpperCase().toHexDigits(nan(), (type.width() + 3) / 4);
    }

    /**
     * Rounds a value other than zero.
     *
     * @param alwaysOverflows whether even a mode that rounds inward overflows to infinity, as in tensor cores
     */
    Result round(Exact value, Direction direction, boolean alwaysOverflows) {
        boolean negative = value.signum() < 0;
        int precision = type.fraction();
        int binade = value.binade();
        boolean tiny = binade < lowestBinade()
                && binade + (direction.units(value, binade - precision) >> (precision + 1)) < lowestBinade();
        if (tiny && flush) {
            return new Result(zero(negative), Result.UNDERFLOW | Result.INEXACT);
        }
        int ulp = ulp(value);
        // The hidden bit, or a carry out of it, adds itself to the exponent field.
        long units = direction.units(value, ulp);
        long field = ulp + precision - lowestBinade() + (units >> precision);
        long magnitude = (field << precision) | format().fractionField(units);
        if (field >= 1L << type.exponent() || magnitude > largest()) {
            boolean inward = direction.roundsInward(negative) && !alwaysOverflows;
            return new Result(
                    inward ? format().code(negative, largest()) : infinite(negative), Result.OVERFLOW | Result.INEXACT);
        }
        int flags = value.isMultipleOf(ulp) ? 0 : tiny ? Result.UNDERFLOW | Result.INEXACT : Result.INEXACT;
        return new Result(magnitude == 0 ? zero(negative) : format().code(negative, magnitude), flags);
    }
}
