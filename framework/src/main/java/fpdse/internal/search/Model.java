package fpdse.internal.search;

import java.util.Arrays;

/** Predicts some numbers, its targets, from a design's features. */
interface Model {
    /** A mean and a standard deviation for each target. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Prediction(double[] means, double[] deviations) {
        /** The means, each lowered by this many of its standard deviations. */
        double[] lowerBound(double optimism) {
            double[] bound = new double[means.length];
            Arrays.setAll(bound, i -> means[i] - optimism * deviations[i]);
            return bound;
        }
    }

    Prediction predict(Features features);
}
