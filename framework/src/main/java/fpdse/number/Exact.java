package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer times a power of two. Sums and products of these are never rounded. */
public final class Exact {
    /** The number 0, which has no sign. */
    public static final Exact ZERO = new Exact(BigInteger.ZERO, 0);

    private final BigInteger units;
    private final int scale;

    private Exact(BigInteger units, int scale) {
        this.units = units;
        this.scale = scale;
    }

    /** The number {@code units} × 2<sup>scale</sup>. */
    public static Exact of(long units, int scale) {
        return units == 0 ? ZERO : new Exact(BigInteger.valueOf(units), scale);
    }

    /** The very value of a finite double. */
    public static Exact of(double value) {
        checkArgument(Double.isFinite(value), "not a finite number");
        int scale = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
        return of((long) Math.scalb(value, -scale), scale);
    }

    /** The exact sum. */
    public Exact plus(Exact other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        int common = Math.min(scale, other.scale);
        return new Exact(units.shiftLeft(scale - common).add(other.units.shiftLeft(other.scale - common)), common);
    }

    /** The exact difference. */
    public Exact minus(Exact other) {
        return plus(other.negate());
    }

    /** The exact product. */
    public Exact times(Exact other) {
        return new Exact(units.multiply(other.units), scale + other.scale);
    }

    /** The number of the opposite sign. */
    public Exact negate() {
        return new Exact(units.negate(), scale);
    }

    /** This number times 2<sup>power</sup>. */
    public Exact scaled(int power) {
        return new Exact(units, scale + power);
    }

    static Exact of(BigInteger units, int scale) {
        return new Exact(units, scale);
    }

    /** Toward zero, to a multiple of 2<sup>power</sup>. */
    Exact truncated(int power) {
        BigInteger kept = units.abs().shiftLeft(scale - power);
        return new Exact(signum() < 0 ? kept.negate() : kept, power);
    }

    /** -1, 0 or 1, as the number is negative, zero or positive. */
    public int signum() {
        return units.signum();
    }

    /** The n for which the magnitude lies in [2<sup>n</sup>, 2<sup>n+1</sup>). Not defined for zero. */
    public int binade() {
        return units.abs().bitLength() - 1 + scale;
    }

    /** Whether this is a whole multiple of 2<sup>power</sup>. */
    public boolean isMultipleOf(int power) {
        return signum() == 0 || units.getLowestSetBit() + scale >= power;
    }

    /** How many whole times 2<sup>power</sup> goes into the magnitude. The count must fit in a long. */
    public long wholeUnits(int power) {
        return units.abs().shiftLeft(scale - power).longValueExact();
    }

    /** This number over 2<sup>power</sup>, to the precision of a double. */
    public double over(int power) {
        int excess = Math.max(0, units.bitLength() - 62);
        return Math.scalb((double) units.shiftRight(excess).longValue(), scale + excess - power);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact exact && minus(exact).signum() == 0;
    }

    @Override
    public int hashCode() {
        return signum() == 0 ? 0 : binade();
    }

    @Override
    public String toString() {
        return units + "p" + scale;
    }
}
