package fpdse.evaluators.internal.sim;

import fpdse.number.Exact;

/** Turns a workload's doubles into the real numbers that they stand for. */
public final class RealOperands {
    private static final int EXTRA_BITS = 10;

    private RealOperands() {}

    /** A drawn value gets more bits, from a hash of its magnitude, so that equal values stay equal and order is kept. */
    public static Exact of(double value, boolean recorded) {
        if (recorded || value == 0) {
            return Exact.of(value);
        }
        int scale = Math.getExponent(value) - 52;
        long units = (long) Math.scalb(Math.abs(value), -scale);
        long extended = (units << EXTRA_BITS) | ((units * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - EXTRA_BITS)) | 1;
        return Exact.of(value < 0 ? -extended : extended, scale - EXTRA_BITS);
    }
}
