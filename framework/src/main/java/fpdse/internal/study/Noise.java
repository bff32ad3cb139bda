package fpdse.internal.study;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.catalog.MetricEntry;
import java.util.List;

/** How far two designs' figures must differ before the gap says anything about the designs. */
public final class Noise {
    /** Reordering a netlist's gates moves area, LUTs and delay by up to 3%, and glitches move power further. */
    private static final double MAPPING = 0.03;

    private static final double GLITCHES = 0.05;

    /** An RMS or a mean of thousands of samples. */
    private static final double SAMPLING = 0.01;

    /** A gain error is often mostly its own standard error. */
    private static final double GAIN = 0.2;

    private Noise() {}

    /** The share of a figure that is noise. Any other count, and a plug-in's figure, have none. */
    static double share(String column) {
        if (column.matches("(area|delay|latency)_.*|luts")) {
            return MAPPING;
        }
        if (column.matches("(power|energy)_.*")) {
            return GLITCHES;
        }
        return column.endsWith("gain_error_rel") ? GAIN : column.matches(".*_rel|.*_ulp|mred") ? SAMPLING : 0;
    }

    /** Whether the first design's figure is less than the second's by more than noise. Both have the figure. */
    public static boolean isBetter(Evaluation first, Evaluation second, String column) {
        double low = first.figure(column);
        double high = second.figure(column);
        String limit = MetricEntry.limitOf(column);
        // A limit is four standard errors, so half of it is the usual margin of a mean.
        double margin = Math.min(
                        first.figures().getOrDefault(limit, 0.0),
                        second.figures().getOrDefault(limit, 0.0))
                / 2;
        return high - low > Math.max(share(column) * Math.abs(low), margin);
    }

    /** Whether the first design is better in any of these figures. */
    public static boolean winsAny(Evaluation first, Evaluation second, List<String> columns) {
        return columns.stream().anyMatch(column -> isBetter(first, second, column));
    }

    /** Whether the first design is better in some figure, and worse in none. */
    public static boolean beats(Evaluation first, Evaluation second, List<String> columns) {
        return winsAny(first, second, columns) && !winsAny(second, first, columns);
    }
}
