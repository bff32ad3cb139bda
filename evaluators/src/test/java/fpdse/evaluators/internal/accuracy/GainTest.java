package fpdse.evaluators.internal.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GainTest {
    /** The second half is given on another scale, and all of it far beyond the range of a fourth power. */
    @Test
    void chunksOnAnyScaleGiveTheDefinition() {
        Random random = new Random(3);
        double[] results = random.doubles(1000, -1, 1).toArray();
        double[] errors = Arrays.stream(results)
                .map(r -> -0.01 * r + 0.003 * random.nextGaussian())
                .toArray();
        double squares = Arrays.stream(results).map(r -> r * r).sum();
        double g = IntStream.range(0, 1000)
                        .mapToDouble(i -> errors[i] * results[i])
                        .sum()
                / squares;
        double spread = IntStream.range(0, 1000)
                .mapToDouble(i -> Math.pow((errors[i] - g * results[i]) * results[i], 2))
                .sum();

        Gain low = new Gain(700);
        Gain high = new Gain(705);
        for (int i = 0; i < 500; i++) {
            low.add(errors[i], results[i]);
            high.add(errors[500 + i] / 32, results[500 + i] / 32);
        }
        Gain all = new Gain(0);
        all.absorb(low);
        all.absorb(high);
        assertEquals(-0.01, g, 1e-3);
        assertEquals(g, all.slope(), 1e-15);
        assertEquals(Math.abs(g) + 2 * Math.sqrt(spread) / squares, all.error(), 1e-15);
    }
}
