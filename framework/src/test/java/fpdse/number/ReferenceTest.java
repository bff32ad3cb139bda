package fpdse.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The exact reference against the JVM's own floating point, and against values worked out by hand. */
class ReferenceTest {
    private static final Arithmetic DOUBLE = new IeeeArithmetic(new Format(11, 52), false, List.of(Rounding.RNE));
    private static final Arithmetic HUB = new HubArithmetic(new Format(8, 23), false, Set.of());

    @Property(seed = "1", tries = 5000)
    void ieeeAgreesWithTheJvm(@ForAll long seed) {
        Random random = new Random(seed);
        int exponent = random.nextInt(-1080, 1024);
        double a = Math.scalb(random.nextGaussian(), exponent);
        double b = Math.scalb(random.nextGaussian(), random.nextBoolean() ? exponent : random.nextInt(-60, 60));
        double c = random.nextBoolean() ? -a * b : Math.scalb(random.nextGaussian(), exponent);
        Map.of(
                        Operation.ADD,
                        a + b,
                        Operation.SUB,
                        a - b,
                        Operation.MUL,
                        a * b,
                        Operation.SQUARE,
                        a * a,
                        Operation.FMA,
                        Math.fma(a, b, c))
                .forEach((operation, expected) -> assertEquals(
                        bits(expected),
                        DOUBLE.apply(operation, Rounding.RNE, bits(a), bits(b), bits(c))
                                .code()));
    }

    private static long bits(double value) {
        return Double.doubleToLongBits(value);
    }

    @Test
    void hubWordsHaveAnImplicitLastBitAndABiasOf128() {
        assertEquals(Exact.of(1 + 0x1p-24), HUB.encoding().decode(0x40000000L));
        assertEquals(
                Exact.of(1),
                new HubArithmetic(new Format(8, 23), true, Set.of()).encoding().decode(0x40000000L));
        assertFalse(HUB.encoding().isFinite(0xFFFFFFFFL));
        assertTrue(HUB.encoding().isFinite(0x7F800000L));
    }

    @Test
    void convertingShortNumbersToHubAddsNoBias() {
        Encoding words = HUB.encoding();
        double mean = IntStream.range(1, 20_000)
                .mapToObj(n -> Exact.of(n, 0))
                .mapToDouble(
                        value -> words.decode(words.encode(value)).minus(value).over(words.ulp(value)))
                .average()
                .orElseThrow();
        assertEquals(0, mean, 4 * 0.5 / Math.sqrt(20_000));
    }
}
