package fpdse.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AcquisitionTest {
    /** A model that knows each miss to be the design's first fact. */
    private static final Model BY_FIRST_FACT =
            design -> new Model.Prediction(new double[] {design.facts()[0]}, new double[] {0.05});

    /** Its facts are its miss, and then its two objectives. */
    private static Features design(double... facts) {
        return new Features(new int[0], facts);
    }

    private static Feasibility afterSeeing(double miss) {
        return new Feasibility(
                2,
                List.of(design(miss)),
                List.of(new Fitness(new double[0], Math.max(0, miss), -1, miss)),
                (samples, targets) -> BY_FIRST_FACT);
    }

    private static Acquisition besideAFront(Feasibility feasibility) {
        DominatedVolume front = new DominatedVolume(2, 512, 1.1);
        front.add(new double[] {0, 1});
        front.add(new double[] {1, 0});
        front.add(new double[] {0.6, 0.6});
        return new Acquisition(
                feasibility,
                Optional.of(new Acquisition.Outlook(design -> Arrays.copyOfRange(design.facts(), 1, 3), front)));
    }

    @Test
    void aBatchSpreadsAlongTheFrontAndThenTakesNearMisses() {
        List<Features> candidates =
                List.of(design(0, 0.9, 0.9), design(0, 0.11, 0.61), design(0, 0.1, 0.6), design(0, 0.7, 0.3));
        assertEquals(List.of(2, 3, 1, 0), besideAFront(afterSeeing(-1)).best(candidates, 9));
    }

    @Test
    void aSmallSafeGainBeatsALargeInfeasibleOne() {
        List<Features> candidates = List.of(design(0.5, 0, 0), design(-0.5, 0.55, 0.55));
        assertEquals(List.of(1), besideAFront(afterSeeing(1)).best(candidates, 1));
        assertEquals(List.of(0), besideAFront(afterSeeing(-1)).best(candidates, 1));
    }

    @Test
    void withoutAFrontTheNearestMissesComeFirstHoweverFarTheyAre() {
        assertEquals(
                List.of(1, 2),
                new Acquisition(afterSeeing(1), Optional.empty()).best(List.of(design(90), design(70), design(80)), 2));
    }

    @Test
    void raysEstimateTheDominatedVolume() {
        DominatedVolume volume = new DominatedVolume(3, 4096, 1);
        double[] point = {0.5, 0.2, 0.4};
        assertEquals(0.5 * 0.8 * 0.6, volume.gain(point), 0.01);
        volume.add(point);
        assertEquals(0.5 * 0.8 * 0.6, volume.share(), 0.01);
        assertTrue(volume.gain(new double[] {0.6, 0.3, 0.5}) < 0);
    }
}
