package fpdse.evaluators.internal.accuracy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Errors in ULPs, in 33 bins that are centred on the sixteenths of its range, so that ties have their own. The range starts at
 * ±1, and doubles to fit. It counts in half bins, which merge exactly when it does.
 */
final class ErrorHistogram {
    private static final int HALF_BINS_PER_SIDE = 34;

    private long[] counts = new long[2 * HALF_BINS_PER_SIDE];
    private double range = 1;

    void add(double error) {
        while (Math.abs(error) > range) {
            widen();
        }
        counts[(int) (error / range * 32 + HALF_BINS_PER_SIDE)]++;
    }

    private void widen() {
        long[] wider = new long[counts.length];
        for (int at = 0; at < counts.length; at++) {
            wider[Math.floorDiv(at - HALF_BINS_PER_SIDE, 2) + HALF_BINS_PER_SIDE] += counts[at];
        }
        counts = wider;
        range *= 2;
    }

    void absorb(ErrorHistogram other) {
        ErrorHistogram copy = new ErrorHistogram();
        copy.counts = other.counts;
        copy.range = other.range;
        while (range != copy.range) {
            (range < copy.range ? this : copy).widen();
        }
        Arrays.setAll(counts, at -> counts[at] + copy.counts[at]);
    }

    /** The count of each bin that has any, over {@code samples}, by the bin's centre. */
    Map<String, Double> shares(long samples) {
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int bin = -16; bin <= 16; bin++) {
            long count = counts[2 * bin - 1 + HALF_BINS_PER_SIDE] + counts[2 * bin + HALF_BINS_PER_SIDE];
            if (count > 0) {
                shares.put(Double.toString(bin * range / 16), count / (double) samples);
            }
        }
        return shares;
    }
}
