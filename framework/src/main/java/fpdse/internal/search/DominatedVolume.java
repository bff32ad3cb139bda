package fpdse.internal.search;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/**
 * Estimates the volume that scaled points dominate, up to a corner beyond 1 in every objective. It keeps how far the points
 * reach along fixed rays from that corner, so a new point costs the same however large the front is.
 */
final class DominatedVolume {
    private final double corner;

    /** By objective, and then by ray. */
    private final double[][] inverseDirections;

    private final double[] reach;
    private final double[] along;

    /** The same sum for one point at the origin, which dominates everything. */
    private final double whole;

    DominatedVolume(int dimension, int count, double corner) {
        this.corner = corner;
        this.inverseDirections = new double[dimension][count];
        this.reach = new double[count];
        this.along = new double[count];
        Random random = new Random(dimension);
        for (int ray = 0; ray < count; ray++) {
            double[] direction =
                    DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
            double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
            for (int i = 0; i < dimension; i++) {
                inverseDirections[i][ray] = length / Math.max(Math.abs(direction[i]), 1e-12);
            }
        }
        add(new double[dimension]);
        whole = Arrays.stream(reach).map(this::volume).sum();
        clear();
    }

    /** A copy, to add points to on trial. */
    DominatedVolume(DominatedVolume other) {
        this.corner = other.corner;
        this.inverseDirections = other.inverseDirections;
        this.reach = other.reach.clone();
        this.along = new double[reach.length];
        this.whole = other.whole;
    }

    void clear() {
        Arrays.fill(reach, 0);
    }

    void add(double[] point) {
        measure(point);
        for (int ray = 0; ray < reach.length; ray++) {
            reach[ray] = Math.max(reach[ray], along[ray]);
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

    /** The share that a point would add. If that is none, then how far it falls short on its best ray, as a negative number. */
    double gain(double[] point) {
        measure(point);
        double sum = 0;
        double nearest = Double.NEGATIVE_INFINITY;
        for (int ray = 0; ray < reach.length; ray++) {
            double lead = along[ray] - reach[ray];
            if (lead > 0) {
                sum += volume(along[ray]) - volume(reach[ray]);
            } else if (lead > nearest) {
                nearest = lead;
            }
        }
        return sum > 0 ? sum / whole : nearest;
    }

    /** Leaves in {@code along} how far one point reaches. */
    private void measure(double[] point) {
        Arrays.fill(along, Double.POSITIVE_INFINITY);
        for (int i = 0; i < point.length; i++) {
            double room = corner - point[i];
            double[] inverse = inverseDirections[i];
            for (int ray = 0; ray < along.length; ray++) {
                along[ray] = Math.min(along[ray], room * inverse[ray]);
            }
        }
    }

    private double volume(double length) {
        double volume = 1;
        for (int i = 0; i < inverseDirections.length; i++) {
            volume *= length;
        }
        return volume;
    }
}
