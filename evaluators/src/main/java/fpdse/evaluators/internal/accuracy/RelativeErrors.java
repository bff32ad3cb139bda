package fpdse.evaluators.internal.accuracy;

/** The mean and a percentile of relative errors, in a fixed amount of memory. */
final class RelativeErrors {
    /** The leading fraction bits of a double that, with its exponent, pick a bin. A bin is then under 0.8% wide. */
    private static final int FRACTION_BITS = 7;

    private static final int LOWEST = bin(0x1p-80);
    private static final int BINS = bin(0x1p32) - LOWEST + 1;

    private final long[] counts = new long[BINS];
    private final double[] largest = new double[BINS];
    private long count;
    private double sum;

    private static int bin(double ratio) {
        return (int) (Double.doubleToRawLongBits(ratio) >>> (52 - FRACTION_BITS));
    }

    void add(double ratio) {
        int at = Math.max(0, Math.min(BINS - 1, bin(ratio) - LOWEST));
        counts[at]++;
        largest[at] = ratio > largest[at] ? ratio : largest[at];
        count++;
        sum += ratio;
    }

    void absorb(RelativeErrors other) {
        for (int at = 0; at < BINS; at++) {
            counts[at] += other.counts[at];
            largest[at] = Math.max(largest[at], other.largest[at]);
        }
        count += other.count;
        sum += other.sum;
    }

    double mean() {
        return count == 0 ? 0 : sum / count;
    }

    /** The largest error in the bin of that rank: one that occurred, and never less than the true percentile. */
    double percentile(int percent) {
        long rank = (count * percent + 99) / 100;
        int at = 0;
        for (long seen = counts[0]; seen < rank; seen += counts[at]) {
            at++;
        }
        return largest[at];
    }
}
