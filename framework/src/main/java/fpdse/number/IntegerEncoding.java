package fpdse.number;

import java.math.BigInteger;
import java.util.List;

/**
 * Integers, and rounding into them.
 *
 * @param power the weight of the last bit is 2 to this power
 */
record IntegerEncoding(IntegerType type, int power) implements Words {
    @Override
    public Format format() {
        return type.format();
    }

    private BigInteger least() {
        return type.signed() ? BigInteger.ONE.shiftLeft(type.width() - 1).negate() : BigInteger.ZERO;
    }

    private BigInteger most() {
        return BigInteger.ONE.shiftLeft(type.width()).add(least()).subtract(BigInteger.ONE);
    }

    private long code(BigInteger value) {
        return value.longValue() & (-1L >>> -type.width());
    }

    @Override
    public boolean isFinite(long code) {
        return true;
    }

    @Override
    public Exact decode(long code) {
        Exact low = Exact.of(format().magnitude(code), power);
        return format().isNegative(code) ? low.plus(Exact.of(type.signed() ? -1 : 1, type.width() - 1 + power)) : low;
    }

    @Override
    public long encode(Exact value) {
        return round(value, Direction.of(Rounding.RNE)).code();
    }

    @Override
    public int ulp(Exact value) {
        return power;
    }

    @Override
    public boolean flushes(Exact value) {
        return false;
    }

    @Override
    public boolean saturates(Exact value) {
        return value.minus(Exact.of(most(), power)).signum() > 0
                || value.minus(Exact.of(least(), power)).signum() < 0;
    }

    @Override
    public Term term(long code) {
        return Term.finite(decode(code));
    }

    @Override
    public int exponent(Exact value) {
        return type.width() - 1 + power;
    }

    @Override
    public List<String> describe() {
        return List.of((type.signed() ? "a two's complement integer of " : "an unsigned integer of ") + type.width()
                + " bits" + (power == 0 ? "" : ", times 2^" + power));
    }

    @Override
    public List<String> describeResults() {
        return List.of(
                "what is out of range gives the nearest integer in range, and NaN the largest; both raise invalid alone");
    }

    /** The end of the range, for what lies beyond it. */
    Result beyond(boolean negative) {
        return new Result(code(negative ? least() : most()), Result.INVALID);
    }

    Result round(Exact value, Direction direction) {
        // Only the last whole bit and the fraction decide the direction, and they fit a long where the whole value may
        // not.
        Exact even = value.truncated(power + 1);
        Exact rest = value.minus(even);
        long last = rest.signum() == 0 ? 0 : rest.signum() * direction.units(rest, power);
        BigInteger rounded = even.whole(power).add(BigInteger.valueOf(last));
        return rounded.compareTo(least()) < 0 || rounded.compareTo(most()) > 0
                ? beyond(value.signum() < 0)
                : new Result(code(rounded), value.isMultipleOf(power) ? 0 : Result.INEXACT);
    }
}
