package fpdse.number;

/** The words of IEEE 754, and rounding into them. */
record IeeeEncoding(Format format, boolean flush) implements Encoding {
    long infinity() {
        return ((1L << format.exponent()) - 1) << format.fraction();
    }

    long quietBit() {
        return 1L << (format.fraction() - 1);
    }

    boolean isNan(long code) {
        return format.magnitude(code) > infinity();
    }

    private int lowestBinade() {
        return 2 - (1 << (format.exponent() - 1));
    }

    @Override
    public boolean isFinite(long code) {
        return format.magnitude(code) < infinity();
    }

    @Override
    public Exact decode(long code) {
        int field = format.exponentField(code);
        if (field == 0 && flush) {
            return Exact.ZERO;
        }
        long units = format.fractionField(code) | (field == 0 ? 0 : 1L << format.fraction());
        return Exact.of(
                format.isNegative(code) ? -units : units, Math.max(field, 1) - 1 + lowestBinade() - format.fraction());
    }

    @Override
    public long encode(Exact value) {
        return value.signum() == 0 ? 0 : round(value, Rounding.RNE).code();
    }

    @Override
    public int ulp(Exact value) {
        return Math.max(value.binade(), lowestBinade()) - format.fraction();
    }

    @Override
    public boolean flushes(Exact value) {
        return flush && value.binade() < lowestBinade();
    }

    /** Rounds a value other than zero. */
    Result round(Exact value, Rounding mode) {
        boolean negative = value.signum() < 0;
        int precision = format.fraction();
        int binade = value.binade();
        boolean tiny = binade < lowestBinade()
                && binade + (roundedUnits(value, binade - precision, mode) >> (precision + 1)) < lowestBinade();
        if (tiny && flush) {
            return new Result(format.code(negative, 0), Result.UNDERFLOW | Result.INEXACT);
        }
        int ulp = ulp(value);
        // The hidden bit, or a carry out of it, adds itself to the exponent field.
        long units = roundedUnits(value, ulp, mode);
        long field = ulp + precision - lowestBinade() + (units >> precision);
        if (field >= (1L << format.exponent()) - 1) {
            boolean saturates = mode == Rounding.RTZ || mode == (negative ? Rounding.RUP : Rounding.RDN);
            return new Result(
                    format.code(negative, infinity() - (saturates ? 1 : 0)), Result.OVERFLOW | Result.INEXACT);
        }
        int flags = value.isMultipleOf(ulp) ? 0 : tiny ? Result.UNDERFLOW | Result.INEXACT : Result.INEXACT;
        return new Result(format.code(negative, (field << precision) | format.fractionField(units)), flags);
    }

    private static long roundedUnits(Exact value, int ulp, Rounding mode) {
        long halves = value.wholeUnits(ulp - 1);
        long units = halves >> 1;
        boolean halfOrMore = (halves & 1) == 1;
        boolean up = switch (mode) {
            case RNE -> halfOrMore && (!value.isMultipleOf(ulp - 1) || (units & 1) == 1);
            case RNA -> halfOrMore;
            case RTZ -> false;
            case RUP -> value.signum() > 0 && !value.isMultipleOf(ulp);
            case RDN -> value.signum() < 0 && !value.isMultipleOf(ulp);
        };
        return up ? units + 1 : units;
    }
}
