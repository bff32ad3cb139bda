package fpdse.internal.search;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Gaussian process for each target. Two designs are alike by the weighted share of categories in which they agree, and the
 * kernel is a polynomial in that share: each choice has its effect, and so have pairs and triples of choices, less and less.
 * A linear kernel on the netlist's facts is added, which leaves the choices only what the facts do not explain.
 * Unlike a {@link Regression} it knows where it is unsure, at a cost that grows with the cube of the samples.
 */
final class GaussianProcess implements Model {
    /** The variance of the effects of pairs and of triples, over that of single effects. More fits finer, and needs more samples. */
    private static final double PAIRS = 0.3;

    private static final double TRIPLES = 0.1;

    /** The variances of the facts' slopes and of the mapper's noise, over that of single effects. */
    private record Prior(double slopes, double noise) {}

    /** For a target that the choices decide, as they do the error. */
    private static final Prior BY_CHOICES = new Prior(0, 0.004);

    /** For one that follows the facts, as area and delay do. The choices then explain little, so the noise is large beside them. */
    private static final Prior BY_FACTS = new Prior(60, 0.05);

    /** How often the weights are taken anew from the effects that the last fit found. */
    private static final int REFITS = 2;

    /** No category's weight falls below this share of the mean, so that an effect that has not shown yet still can. */
    private static final double LEAST_WEIGHT = 0.1;

    /** By category, and then by two of its values: how alike they are, from 0 to 1. */
    private final double[][][] likeness;

    private final List<Features> samples;

    /** By category, by one of its values, and by sample: how alike that value and the sample's are. */
    private final double[][][] toSamples;

    private final double[] meanFacts;

    /** By fact and then by sample, less the mean. */
    private final double[][] facts;

    private final List<Fit> fits = new ArrayList<>();

    /** The samples and the targets are as for a {@link Regression}. */
    GaussianProcess(double[][][] likeness, List<Features> samples, List<double[]> targets) {
        this.likeness = likeness;
        this.samples = samples;
        toSamples = new double[likeness.length][][];
        for (int category = 0; category < likeness.length; category++) {
            toSamples[category] = new double[likeness[category].length][samples.size()];
            for (int value = 0; value < likeness[category].length; value++) {
                for (int row = 0; row < samples.size(); row++) {
                    toSamples[category][value][row] =
                            likeness[category][value][samples.get(row).categories()[category]];
                }
            }
        }
        meanFacts = Features.meanFacts(samples);
        facts = new double[meanFacts.length][samples.size()];
        for (int fact = 0; fact < facts.length; fact++) {
            for (int row = 0; row < samples.size(); row++) {
                facts[fact][row] = samples.get(row).facts()[fact] - meanFacts[fact];
            }
        }
        for (int target = 0; target < targets.get(0).length; target++) {
            int column = target;
            double[] values = targets.stream().mapToDouble(row -> row[column]).toArray();
            Fit best = refined(values, BY_CHOICES);
            if (facts.length > 0) {
                Fit other = refined(values, BY_FACTS);
                best = other.logLikelihood >= best.logLikelihood ? other : best;
            }
            fits.add(best);
        }
    }

    private Fit refined(double[] values, Prior prior) {
        double[] weights = new double[likeness.length];
        Arrays.setAll(weights, category -> likeness[category].length > 1 ? 1 : 0);
        Fit fit = new Fit(values, prior, weights);
        for (int round = 0; round < REFITS; round++) {
            fit = new Fit(values, prior, fit.nextWeights());
        }
        return fit;
    }

    @Override
    public Prediction predict(Features features) {
        Prediction prediction = new Prediction(new double[fits.size()], new double[fits.size()]);
        for (int target = 0; target < fits.size(); target++) {
            Fit fit = fits.get(target);
            double[] kernels = fit.kernels(features, samples.size());
            prediction.means()[target] = fit.mean + Cholesky.dot(kernels, fit.coefficients, kernels.length);
            prediction.deviations()[target] = fit.deviation(features, kernels);
        }
        return prediction;
    }

    private static double polynomial(double share) {
        return 1 + share * (1 + share * (PAIRS + share * TRIPLES));
    }

    /** One target, under one prior and one set of weights. */
    private final class Fit {
        private final Prior prior;
        private final double[] weights;
        private final Cholesky cholesky;
        private final double mean;
        private final double[] coefficients;
        private final double variance;

        /** The marginal likelihood of the values, but for a constant. */
        private final double logLikelihood;

        Fit(double[] values, Prior prior, double[] proportions) {
            this.prior = prior;
            double total = Arrays.stream(proportions).sum() + Double.MIN_NORMAL;
            weights = Arrays.stream(proportions).map(weight -> weight / total).toArray();
            double[][] lower = new double[values.length][];
            Arrays.setAll(lower, row -> kernels(samples.get(row), row + 1));
            cholesky = new Cholesky(lower, prior.noise());
            mean = Stats.meanOf(values);
            double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
            coefficients = cholesky.solve(centred);
            variance = Math.max(Double.MIN_NORMAL, Cholesky.dot(centred, coefficients, values.length) / values.length);
            logLikelihood = -(values.length * StrictMath.log(variance) + cholesky.logDeterminant()) / 2;
        }

        /** Weighs each category by its effect. */
        double[] nextWeights() {
            double[] next = new double[weights.length];
            Arrays.setAll(next, this::effect);
            double floor = LEAST_WEIGHT * Stats.meanOf(next) + Double.MIN_NORMAL;
            Arrays.setAll(next, category -> likeness[category].length > 1 ? next[category] + floor : 0);
            return next;
        }

        /** The spread, over a category's values, of what the fit puts down to that category alone. */
        private double effect(int category) {
            double[] byValue = new double[likeness[category].length];
            Arrays.setAll(
                    byValue,
                    value -> weights[category]
                            * Cholesky.dot(coefficients, toSamples[category][value], coefficients.length));
            return Stats.of(byValue).populationStandardDeviation();
        }

        /** The kernel between a design and each of the first {@code count} samples. */
        double[] kernels(Features design, int count) {
            double[] values = new double[count];
            for (int category = 0; category < weights.length; category++) {
                if (weights[category] > 0) {
                    addScaled(values, weights[category], toSamples[category][design.categories()[category]]);
                }
            }
            for (int row = 0; row < count; row++) {
                values[row] = polynomial(values[row]);
            }
            for (int fact = 0; fact < facts.length && prior.slopes() > 0; fact++) {
                addScaled(values, prior.slopes() * (design.facts()[fact] - meanFacts[fact]), facts[fact]);
            }
            return values;
        }

        /** It uses the kernels up. */
        double deviation(Features design, double[] kernels) {
            double[] centred = design.factsAbout(meanFacts);
            double own = polynomial(1) + prior.slopes() * Cholesky.dot(centred, centred, centred.length);
            cholesky.forward(kernels);
            return Math.sqrt(
                    variance * (Math.max(0, own - Cholesky.dot(kernels, kernels, kernels.length)) + prior.noise()));
        }
    }

    private static void addScaled(double[] sums, double factor, double[] terms) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * terms[i];
        }
    }
}
