package fpdse.cli.internal.papers;

import fpdse.cli.internal.report.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Absolute errors against the exact sums that they belong to: their moments, and their histogram over both. */
final class ErrorField {
    /** Bins of the error, over ±128 steps of the paper's fixed-point format. */
    private static final int ERROR_BINS = 64;

    /** Bins of the sum, over ±2. */
    private static final int SUM_BINS = 64;

    private final long[] histogram = new long[SUM_BINS * ERROR_BINS];

    /** By the sum's sign: negative, zero, positive. */
    private final long[] counts = new long[3];

    private final double[] totals = new double[3];
    private double squares;

    void add(double sum, double error) {
        int side = Long.signum((long) (sum * 0x1p31)) + 1;
        counts[side]++;
        totals[side] += error;
        squares += error * error;
        int column = Math.max(0, Math.min(ERROR_BINS - 1, (int) ((error * 0x1p23 + 1) * (ERROR_BINS / 2) + 0.5)));
        histogram[((int) ((sum + 2) * SUM_BINS / 4)) * ERROR_BINS + column]++;
    }

    void absorb(ErrorField other) {
        Arrays.setAll(histogram, i -> histogram[i] + other.histogram[i]);
        Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
        Arrays.setAll(totals, i -> totals[i] + other.totals[i]);
        squares += other.squares;
    }

    /** The mean, sigma, mean(+) and mean(-). */
    List<Double> figures() {
        long count = Arrays.stream(counts).sum();
        double mean = Arrays.stream(totals).sum() / count;
        return List.of(
                mean,
                Math.sqrt(squares / count - mean * mean),
                totals[2] / Math.max(1, counts[2]),
                totals[0] / Math.max(1, counts[0]));
    }

    /** The histogram as a heat map. */
    Figure histogram(String title, boolean logarithmic) {
        List<List<Double>> cells = new ArrayList<>();
        for (int row = 0; row < SUM_BINS; row++) {
            for (int column = 0; column < ERROR_BINS; column++) {
                double count = (double) histogram[row * ERROR_BINS + column];
                cells.add(List.of(
                        4.0 * row / SUM_BINS - 2,
                        (2.0 * column / ERROR_BINS - 1) * 0x1p-23,
                        count == 0 ? Double.NaN : logarithmic ? Math.log10(count) : count));
            }
        }
        return new Figure(
                title,
                Figure.Kind.HEAT,
                "exact sum",
                "error, conversion included",
                List.of(new Figure.Series(logarithmic ? "log10 count" : "count", cells)));
    }
}
