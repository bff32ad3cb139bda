package fpdse.internal.search;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Estimates the volume that scaled points dominate, up to the corner 1.1 in every objective. It keeps how far the points
 * reach along fixed rays from that corner, so a new point costs the same however large the front is.
 */
final class Rays {
    static final double CORNER = 1.1;

    private final int dimension;
    private final double[] inverseDirections;
    private final double[] reach;

    /** The same sum for one point at the origin, which dominates everything. */
    private final double whole;

    Rays(int dimension, int count) {
        this.dimension = dimension;
        this.inverseDirections = new double[count * dimension];
        this.reach = new double[count];
        Random random = new Random(dimension);
        for (int ray = 0; ray < count; ray++) {
            double[] direction =
                    DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
            double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
            for (int i = 0; i < dimension; i++) {
                inverseDirections[ray * dimension + i] = length / Math.max(Math.abs(direction[i]), 1e-12);
            }
        }
        add(new double[dimension]);
        whole = Arrays.stream(reach).map(this::volume).sum();
        clear();
    }

    void clear() {
        Arrays.fill(reach, 0);
    }

    void add(double[] point) {
        for (int ray = 0; ray < reach.length; ray++) {
            reach[ray] = Math.max(reach[ray], along(ray, point));
        }
    }

    /** The share of the box that the points dominate. */
    double share() {
        double sum = 0;
        for (double length : reach) {
            sum += volume(length);
        }
        return sum / whole;
    }

    private double along(int ray, double[] point) {
        double length = Double.POSITIVE_INFINITY;
        for (int i = 0; i < dimension; i++) {
            double limit = (CORNER - point[i]) * inverseDirections[ray * dimension + i];
            length = limit < length ? limit : length;
        }
        return length;
    }

    private double volume(double length) {
        double volume = 1;
        for (int i = 0; i < dimension; i++) {
            volume *= length;
        }
        return volume;
    }
}
