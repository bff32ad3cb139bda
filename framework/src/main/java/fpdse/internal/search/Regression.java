package fpdse.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A ridge regression on categories and on each pair of them, fitted by backfitting. The logarithms of area, delay and
 * error are close to such sums: each choice has its cost, and that cost depends a little on one other choice.
 * The facts of a netlist, where there are any, enter by a slope each.
 */
final class Regression implements Model {

    /** Passes over all terms. More fit closer, and take longer. */
    private static final int SWEEPS = 5;

    /** Shrinks a cell's effect as if it had this many more samples without any. */
    private static final double SINGLE_RIDGE = 0.2;

    private static final double PAIR_RIDGE = 1;

    /** Shrinks the slopes, as if each fact had one more sample that is 10% off and has no effect. */
    private static final double SLOPE_RIDGE = 0.01;

    /** The effect of two categories together, or of one if they are the same. */
    private record Term(int first, int second, int stride, int cells) {
        int cell(int[] categories) {
            return first == second ? categories[first] : categories[first] * stride + categories[second];
        }
    }

    private final List<Term> terms = new ArrayList<>();
    private final List<double[]> effects = new ArrayList<>();
    private final double[] meanFacts;

    /** By target, and then by fact. */
    private final double[][] slopes;

    private final double[] means;
    private final double[] deviations;

    /**
     * @param levels how many values each category has
     * @param targets a row for each sample, of which there is at least one
     */
    Regression(int[] levels, List<Features> samples, List<double[]> targets) {
        for (int distance = 0; distance < levels.length; distance++) {
            for (int first = 0, second = distance; second < levels.length; first++, second++) {
                if (levels[first] > 1 && levels[second] > 1) {
                    terms.add(new Term(
                            first, second, levels[second], levels[first] * (distance == 0 ? 1 : levels[second])));
                }
            }
        }
        int width = targets.get(0).length;
        means = new double[width];
        Arrays.setAll(
                means,
                i -> targets.stream().mapToDouble(row -> row[i]).average().orElseThrow());
        double[] residuals = new double[samples.size() * width];
        Arrays.setAll(residuals, at -> targets.get(at / width)[at % width] - means[at % width]);
        terms.forEach(term -> effects.add(new double[term.cells() * width]));
        int[][] rows = samples.stream().map(Features::categories).toArray(int[][]::new);
        meanFacts = Features.meanFacts(samples);
        slopes = new double[width][meanFacts.length];
        double[][] facts =
                samples.stream().map(sample -> sample.factsAbout(meanFacts)).toArray(double[][]::new);
        Cholesky normalEquations = new Cholesky(gram(facts), SLOPE_RIDGE);
        for (int sweep = 0; sweep < 2 * SWEEPS; sweep++) {
            refitSlopes(normalEquations, facts, residuals);
            for (int t = 0; t < terms.size(); t++) {
                // Single categories settle first, so that pairs are left only what those cannot explain.
                if (sweep >= SWEEPS || terms.get(t).first() == terms.get(t).second()) {
                    refit(terms.get(t), effects.get(t), rows, residuals);
                }
            }
        }
        deviations = new double[width];
        Arrays.setAll(
                deviations,
                i -> Math.sqrt(IntStream.range(0, rows.length)
                        .mapToDouble(row -> residuals[row * width + i] * residuals[row * width + i])
                        .average()
                        .orElseThrow()));
    }

    /** The lower triangle of the sums of the products of two facts. */
    private static double[][] gram(double[][] facts) {
        double[][] lower = new double[facts[0].length][];
        Arrays.setAll(lower, first -> new double[first + 1]);
        for (double[] row : facts) {
            for (int first = 0; first < row.length; first++) {
                for (int second = 0; second <= first; second++) {
                    lower[first][second] += row[first] * row[second];
                }
            }
        }
        return lower;
    }

    private void refitSlopes(Cholesky normalEquations, double[][] facts, double[] residuals) {
        int width = means.length;
        for (int target = 0; target < width && meanFacts.length > 0; target++) {
            double[] gradient = new double[meanFacts.length];
            for (int fact = 0; fact < gradient.length; fact++) {
                gradient[fact] = -SLOPE_RIDGE * slopes[target][fact];
                for (int row = 0; row < facts.length; row++) {
                    gradient[fact] += facts[row][fact] * residuals[row * width + target];
                }
            }
            double[] change = normalEquations.solve(gradient);
            for (int fact = 0; fact < change.length; fact++) {
                slopes[target][fact] += change[fact];
            }
            for (int row = 0; row < facts.length; row++) {
                residuals[row * width + target] -= Cholesky.dot(change, facts[row], change.length);
            }
        }
    }

    private void refit(Term term, double[] effect, int[][] samples, double[] residuals) {
        int width = means.length;
        double ridge = term.first() == term.second() ? SINGLE_RIDGE : PAIR_RIDGE;
        double[] change = new double[effect.length];
        int[] counts = new int[term.cells()];
        for (int row = 0; row < samples.length; row++) {
            int cell = term.cell(samples[row]);
            counts[cell]++;
            for (int i = 0; i < width; i++) {
                change[cell * width + i] += residuals[row * width + i];
            }
        }
        for (int at = 0; at < effect.length; at++) {
            change[at] = (change[at] - ridge * effect[at]) / (counts[at / width] + ridge);
            effect[at] += change[at];
        }
        for (int row = 0; row < samples.length; row++) {
            int cell = term.cell(samples[row]);
            for (int i = 0; i < width; i++) {
                residuals[row * width + i] -= change[cell * width + i];
            }
        }
    }

    /** The deviations are the fit's own RMS errors, and so the same for every design. */
    @Override
    public Prediction predict(Features features) {
        int[] categories = features.categories();
        double[] facts = features.factsAbout(meanFacts);
        double[] values = new double[means.length];
        Arrays.setAll(values, i -> means[i] + Cholesky.dot(slopes[i], facts, facts.length));
        for (int t = 0; t < terms.size(); t++) {
            double[] effect = effects.get(t);
            int cell = terms.get(t).cell(categories);
            for (int i = 0; i < values.length; i++) {
                values[i] += effect[cell * values.length + i];
            }
        }
        return new Prediction(values, deviations);
    }
}
