package fpdse.internal.search;

import java.util.Arrays;
import java.util.Collection;

/**
 * Puts objectives on a common scale: logarithmic, from 0 at the best value of some points to 1 at their worst. An
 * objective that reaches zero or below is first shifted up, by its smallest gap above its best.
 */
public final class LogBox {
    private final double[] shift;
    private final double[] low;
    private final double[] span;

    /** The points are feasible, and there is at least one. */
    public LogBox(Collection<Fitness> points) {
        int dimension = points.iterator().next().dimension();
        shift = new double[dimension];
        low = new double[dimension];
        span = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            double min = Double.POSITIVE_INFINITY;
            double second = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (Fitness point : points) {
                double value = point.objective(i);
                second = value < min ? min : value > min ? Math.min(second, value) : second;
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
            shift[i] = min > 0 ? 0 : (max > min ? second - min : 1) - min;
            low[i] = StrictMath.log(min + shift[i]);
            span[i] = max > min ? StrictMath.log(max + shift[i]) - low[i] : 1;
        }
    }

    public double[] scale(Fitness point) {
        double[] scaled = new double[low.length];
        Arrays.setAll(
                scaled,
                i -> (StrictMath.log(Math.max(point.objective(i) + shift[i], Double.MIN_NORMAL)) - low[i]) / span[i]);
        return scaled;
    }

    boolean sameAs(LogBox other) {
        return Arrays.equals(shift, other.shift) && Arrays.equals(low, other.low) && Arrays.equals(span, other.span);
    }
}
