package fpdse.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The chance that a design is feasible. Each requirement has a model of how far designs miss it, so the search finds the way to
 * the feasible ones before it has seen any (Gardner et al., "Bayesian optimization with inequality constraints", 2014).
 */
final class Feasibility {
    /** Makes the logistic function follow the normal distribution. Its longer tail keeps far misses in order. */
    private static final double LOGISTIC_SCALE = 1.7;

    /** No miss is taken to be known better than this, so that a design at a bound keeps a chance. */
    private static final double LEAST_DEVIATION = 0.01;

    private final List<Model> models = new ArrayList<>();

    /**
     * @param requirements how many there are, as {@link Fitness#miss} numbers them. One that no sample misses is taken as met
     * @param learner fits a model to samples and their targets
     */
    Feasibility(
            int requirements,
            List<Features> samples,
            List<Fitness> scores,
            BiFunction<List<Features>, List<double[]>, Model> learner) {
        for (int requirement = 0; requirement < requirements; requirement++) {
            List<Features> known = new ArrayList<>();
            List<double[]> misses = new ArrayList<>();
            for (int row = 0; row < samples.size(); row++) {
                double miss = scores.get(row).miss(requirement);
                if (Double.isFinite(miss)) {
                    known.add(samples.get(row));
                    misses.add(new double[] {miss});
                }
            }
            if (misses.stream().anyMatch(miss -> miss[0] > 0)) {
                models.add(learner.apply(known, misses));
            }
        }
    }

    /** The logarithm of the chance, which tells designs apart where the chance itself would round to 0. */
    double logChance(Features design) {
        double sum = 0;
        for (Model model : models) {
            Model.Prediction miss = model.predict(design);
            double logOddsAgainst = LOGISTIC_SCALE * miss.means()[0] / Math.max(LEAST_DEVIATION, miss.deviations()[0]);
            sum -= Math.max(0, logOddsAgainst) + StrictMath.log1p(StrictMath.exp(-Math.abs(logOddsAgainst)));
        }
        return sum;
    }
}
