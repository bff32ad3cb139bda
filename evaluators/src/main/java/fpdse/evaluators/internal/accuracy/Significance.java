package fpdse.evaluators.internal.accuracy;

import fpdse.internal.text.Numbers;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.distribution.continuous.TDistribution;

/** Tells a mean from 0 by Student's t, on its own count and spread, so that a search cannot select on noise. */
final class Significance {
    /** Errors take few distinct values, so fewer than this could all fall on one side by chance, and show no spread. */
    static final int LEAST_COUNT = 16;

    /** The chance, on each side, of calling noise a bias: that of four standard deviations. */
    private static final double TAIL = 3.167e-5;

    private static final Map<Long, Double> CRITICAL = new ConcurrentHashMap<>();

    /** The number of samples beyond which Student's t no longer changes in its fourth digit. */
    private static final long PLENTY = 20_000;

    private Significance() {}

    /** The least mean that these samples could tell from 0. Empty if they are too few. */
    static OptionalDouble limit(Moments moments) {
        if (moments.count() < LEAST_COUNT) {
            return OptionalDouble.empty();
        }
        double critical = CRITICAL.computeIfAbsent(
                Math.min(moments.count(), PLENTY) - 1,
                freedom -> Numbers.figure(new TDistribution((double) freedom).inverseCumulativeProbability(1 - TAIL)));
        return OptionalDouble.of(critical * moments.standardError());
    }

    /** The magnitude of the mean if it is significant, and else 0. */
    static double mean(Moments moments) {
        double magnitude = Math.abs(moments.mean());
        return magnitude > limit(moments).orElse(Double.POSITIVE_INFINITY) ? magnitude : 0;
    }
}
