package fpdse.evaluators.internal.sim;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.google.common.collect.Iterables;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.number.Operation;
import fpdse.number.Operators;
import fpdse.number.Ports;
import fpdse.number.Rounding;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StimulusTest {
    private static final Ports PORTS = new HubContract(new Format(5, 10), false, Set.of(), CoreError.NONE).ports();

    private static void assertPacksFaithfully(Vectors vectors) {
        Stimulus stimulus = Stimulus.of(vectors);
        for (Ports.Input input : Iterables.concat(
                PORTS.inputs(Operation.FMA),
                List.of(
                        new Ports.Input("rm", 3, 1),
                        new Ports.Input("sub", 1, 1),
                        new Ports.Input("mult", 1, 1),
                        new Ports.Input("root", 1, 1)))) {
            long[][] planes = new long[input.width()][];
            Arrays.setAll(planes, bit -> stimulus.plane(input.name(), bit));
            long[] used = new long[vectors.size()];
            Arrays.fill(used, -1);
            Planes.unpack(planes, vectors.size(), used);
            assertArrayEquals(
                    IntStream.range(0, vectors.size())
                            .mapToLong(i -> vectors.word(input.name(), 0, i))
                            .toArray(),
                    used,
                    input.name());
        }
    }

    @Test
    void aColumnThatVariesInItsLastVectorAloneIsNotTakenForConstant() {
        Vectors vectors = new Vectors(PORTS, 200);
        List<Runnable> endings = List.of(
                () -> {},
                () -> vectors.add(Operation.SUB, Rounding.RNE, 1, 2, 0),
                () -> vectors.add(Operation.FMA, Rounding.RTZ, 1, 2, 7),
                () -> vectors.add(Operation.FMA, Rounding.RNE, 1, 2, 8),
                () -> vectors.set("c", 0, 9),
                () -> vectors.add(Operators.SQRT, Rounding.RNE, 1, 0, 0));
        for (Runnable ending : endings) {
            vectors.clear();
            IntStream.range(0, 130).forEach(i -> vectors.add(Operation.FMA, Rounding.RNE, 31L * i, 2, 7));
            ending.run();
            assertPacksFaithfully(vectors);
        }
    }

    @Test
    void planesHoldEachBitWhereTheirLayoutSays() {
        Random random = new Random(1);
        for (int width = 1; width <= 64; width++) {
            int shift = 64 - width;
            for (int count : new int[] {0, 1, 63, 65, 200}) {
                long[] values =
                        random.longs(count).map(value -> value >>> shift).toArray();
                int words = Planes.words(count);
                long[][] expected = new long[width][words];
                for (int i = 0; i < count; i++) {
                    for (int bit = 0; bit < width; bit++) {
                        expected[bit][i % words] |= ((values[i] >>> bit) & 1) << (i / words);
                    }
                }
                assertArrayEquals(expected, Planes.pack(values, count, width));
                assertArrayEquals(values, Planes.unpack(expected, count));
            }
        }
    }
}
