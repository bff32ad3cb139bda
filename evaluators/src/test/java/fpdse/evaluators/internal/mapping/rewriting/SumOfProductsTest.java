package fpdse.evaluators.internal.mapping.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import fpdse.evaluators.Functions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SumOfProductsTest {
    private static final int LITERALS = 2 * SumOfProducts.MAX_VARIABLES;
    private static final long[] X =
            IntStream.range(0, 6).mapToLong(Functions::variable).toArray();

    private static long product(int cube) {
        return IntStream.range(0, LITERALS)
                .filter(literal -> ((cube >> literal) & 1) == 1)
                .mapToLong(literal -> Functions.of(X, literal))
                .reduce(-1, (a, b) -> a & b);
    }

    private static long sumWithout(SumOfProducts sum, int omitted) {
        return IntStream.range(0, sum.cubeCount())
                .filter(index -> index != omitted)
                .mapToLong(index -> product(sum.cube(index)))
                .reduce(0, (a, b) -> a | b);
    }

    @Test
    void aCoverIsExactAndLosesNoCubeOrLiteralWithoutChange() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            // No function of four variables needs more than eight cubes.
            long truth = Functions.compose(
                    1 + random.nextInt(0xFFFE),
                    random.ints(0, 6)
                            .distinct()
                            .limit(4)
                            .mapToLong(index -> X[index])
                            .toArray());
            SumOfProducts[] sums = SumOfProducts.of(truth);
            assertEquals(2, sums.length);
            for (SumOfProducts sum : sums) {
                long function = sum.inverted ? ~truth : truth;
                assertEquals(function, sumWithout(sum, -1));
                for (int index = 0; index < sum.cubeCount(); index++) {
                    assertNotEquals(function, sumWithout(sum, index));
                    assertPrime(sum.cube(index), function);
                }
            }
        }
    }

    private static void assertPrime(int cube, long function) {
        for (int rest = cube; rest != 0; rest &= rest - 1) {
            assertNotEquals(0, product(cube ^ Integer.lowestOneBit(rest)) & ~function);
        }
    }

    @Test
    void threeProductsTakeFiveGatesAndTheirComplementEightCubes() {
        SumOfProducts[] sums = SumOfProducts.of((X[0] & X[1]) | (X[2] & X[3]) | (X[4] & X[5]));
        assertEquals(
                List.of(3, 8), Arrays.stream(sums).map(SumOfProducts::cubeCount).toList());
        assertEquals(5, sums[0].gates());
    }

    @Test
    void constantsAndLargeCoversAreLeftOut() {
        assertEquals(0, SumOfProducts.of(0).length);
        assertEquals(0, SumOfProducts.of(-1).length);
        assertEquals(0, SumOfProducts.of(X[0] ^ X[1] ^ X[2] ^ X[3] ^ X[4]).length);
    }

    @Test
    void neighbouringVariablesAreExchanged() {
        for (int index = 0; index < 5; index++) {
            long other = X[(index + 2) % 6];
            assertEquals(
                    (X[index + 1] & ~X[index]) ^ other,
                    SumOfProducts.exchanged((X[index] & ~X[index + 1]) ^ other, index));
        }
    }
}
