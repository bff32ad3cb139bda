package fpdse.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    private static final int LEVELS = 4;
    private static final double[][] UNRELATED = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};

    private static Model fit(String kind, List<Features> samples, ToDoubleFunction<Features> truth) {
        List<double[]> targets = samples.stream()
                .map(sample -> new double[] {truth.applyAsDouble(sample)})
                .toList();
        return kind.equals("process")
                ? new GaussianProcess(new double[][][] {UNRELATED, UNRELATED, UNRELATED}, samples, targets)
                : new Regression(new int[] {LEVELS, LEVELS, LEVELS}, samples, targets);
    }

    private static List<Features> designs(int count, int facts, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> new Features(
                        random.ints(3, 0, LEVELS).toArray(),
                        random.doubles(facts).toArray()))
                .limit(count)
                .toList();
    }

    private static void assertLearns(
            String kind, int samples, int facts, double tolerance, ToDoubleFunction<Features> truth) {
        Model model = fit(kind, designs(samples, facts, 1), truth);
        for (Features unseen : designs(30, facts, 2)) {
            assertEquals(truth.applyAsDouble(unseen), model.predict(unseen).means()[0], tolerance);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"process", "regression"})
    void learnsTheEffectsOfChoicesAndOfTheirPairs(String kind) {
        assertLearns(
                kind,
                200,
                0,
                0.25,
                design -> design.categories()[0] + (design.categories()[1] > 1 && design.categories()[2] > 1 ? 2 : 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"process", "regression"})
    void learnsFromFactsWhatNoChoiceTells(String kind) {
        assertLearns(kind, 80, 2, 0.1, design -> 2 * design.facts()[0] + 0.2 * design.categories()[1]);
    }

    @Test
    void theProcessIgnoresFactsThatSayNothing() {
        assertLearns("process", 40, 5, 0.05, design -> design.categories()[0]);
    }

    @Test
    void theProcessIsLessSureOfAChoiceThatItHasNotSeen() {
        List<Features> seen = designs(60, 0, 1).stream()
                .filter(design -> design.categories()[0] != 3)
                .toList();
        Model model = fit("process", seen, design -> design.categories()[0] + design.categories()[1]);
        double familiar = model.predict(seen.get(0)).deviations()[0];
        double strange = model.predict(new Features(new int[] {3, 0, 0}, Features.NO_FACTS))
                .deviations()[0];
        assertTrue(strange > 3 * familiar, strange + " against " + familiar);
    }

    @Test
    void choleskySolvesAndGivesTheDeterminant() {
        // With the ridge, the matrix is {{4, 2}, {2, 3}}.
        Cholesky factor = new Cholesky(new double[][] {{3}, {2, 2}}, 1);
        assertArrayEquals(new double[] {1, -2}, factor.solve(new double[] {0, -4}), 1e-12);
        assertEquals(Math.log(8), factor.logDeterminant(), 1e-12);
    }
}
