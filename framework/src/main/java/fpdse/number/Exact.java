package fpdse.number;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer times a power of two. Sums and products of these are never rounded. */
public final class Exact {
    /** The number 0, which has no sign. */
    public static final Exact ZERO = new Exact(BigInteger.ZERO, 0);

    /** More than the widest significand and the most random bits together, with bits to spare for rounding. */
    private static final int INEXACT_BITS = 96;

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

    /**
     * The quotient by a number other than 0. One that has no end is cut below 96 bits and made odd there, so it rounds to any format as
     * the true quotient does.
     */
    public Exact dividedBy(Exact divisor) {
        checkArgument(divisor.signum() != 0, "division by zero");
        int shift = Math.max(0, INEXACT_BITS + divisor.units.bitLength() - units.bitLength());
        BigInteger[] division = units.abs().shiftLeft(shift).divideAndRemainder(divisor.units.abs());
        Exact magnitude = sticky(division[0], division[1].signum() != 0, scale - shift - divisor.scale);
        return signum() == divisor.signum() ? magnitude : magnitude.negate();
    }

    /** The square root of a number that is not negative, as exact as a {@linkplain #dividedBy quotient}. */
    public Exact squareRoot() {
        checkArgument(signum() >= 0, "a negative number has no square root");
        if (signum() == 0) {
            return ZERO;
        }
        int shift = Math.max(0, 2 * INEXACT_BITS - units.bitLength());
        shift += (scale - shift) & 1;
        BigInteger square = units.shiftLeft(shift);
        // Newton's method falls from above, and a double's root starts it close. BigInteger.sqrt takes many times as
        // long.
        int spare = (square.bitLength() - 100) / 2;
        BigInteger root = BigInteger.valueOf(
                        (long) Math.sqrt(square.shiftRight(2 * spare).doubleValue()) + 2)
                .shiftLeft(spare);
        while (root.multiply(root).compareTo(square) > 0) {
            root = root.add(square.divide(root)).shiftRight(1);
        }
        return sticky(root, !root.multiply(root).equals(square), (scale - shift) / 2);
    }

    private static Exact sticky(BigInteger whole, boolean more, int scale) {
        return more ? new Exact(whole.shiftLeft(1).setBit(0), scale - 1) : new Exact(whole, scale);
    }

    /** How many whole times 2<sup>power</sup> goes into it, toward zero and with its sign. */
    BigInteger whole(int power) {
        return truncated(power).units;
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
