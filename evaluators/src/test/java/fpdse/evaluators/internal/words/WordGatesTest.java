package fpdse.evaluators.internal.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.Functions;
import fpdse.internal.assembly.RecordedAssembly;
import fpdse.internal.lowering.WordGates;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The record of words, its simplifications and its gates, on every input of small circuits. */
class WordGatesTest {
    /** Signals, their complements and constants, in any mix. */
    private static Bus mix(Bus a, int width, Random random) {
        int kinds = 2 + random.nextInt(2 * a.width() + 1);
        boolean inverted = random.nextBoolean();
        return Bus.of(width, bit -> {
            int pick = random.nextInt(kinds);
            return pick < 2
                    ? Wire.of(pick == 1)
                    : a.bit(pick % a.width()).xor(Wire.of(inverted || pick > 2 * a.width()));
        });
    }

    /** By the arithmetic of Java. Each function takes the values of three operands of 4 bits, and is cut to the description's width. */
    private static void assertDescribes(
            Function<List<Bus>, Function<WordForm, Bus>> description, int width, ToLongFunction<long[]> expected) {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            RecordedAssembly recorded = RecordedAssembly.of(circuit -> {
                Bus a = circuit.input("a", 6);
                List<Bus> operands =
                        Stream.generate(() -> mix(a, 4, random)).limit(3).toList();
                Bus described = WordForm.describe(Bus.repeat(a.top(), width), description.apply(operands));
                circuit.output(
                        "y", Bus.join(described.named("described"), operands.get(2), operands.get(1), operands.get(0)));
            });
            List<Long> truths = Functions.of(WordGates.of(recorded.words()));
            for (int input = 0; input < 64; input++) {
                long all = 0;
                for (int bit = 0; bit < truths.size(); bit++) {
                    all |= ((truths.get(bit) >> input) & 1) << bit;
                }
                assertEquals(
                        expected.applyAsLong(new long[] {all & 15, (all >> 4) & 15, (all >> 8) & 15})
                                & ((1L << width) - 1),
                        all >> 12,
                        "seed " + seed);
            }
        }
    }

    @Test
    void arithmetic() {
        assertDescribes(
                in -> words -> words.add(in.get(0), in.get(1), in.get(2).bit(0)), 5, x -> x[0] + x[1] + (x[2] & 1));
        assertDescribes(
                in -> words ->
                        Bus.join(words.carry(in.get(0), in.get(1), in.get(2).bit(0))),
                1,
                x -> (x[0] + x[1] + (x[2] & 1)) >> 4);
        assertDescribes(
                in -> words -> words.sum(6, List.of(words.multiply(in.get(0), in.get(1)), in.get(2))),
                6,
                x -> x[0] * x[1] + x[2]);
        assertDescribes(
                in -> words -> words.module("inner", in, (inner, ports) -> inner.sum(5, ports)),
                5,
                x -> x[0] + x[1] + x[2]);
    }

    @Test
    void shiftsAndCounts() {
        assertDescribes(
                in -> words -> words.shiftRight(in.get(0), in.get(1), in.get(2).top()),
                4,
                x -> (x[0] | (-(x[2] >> 3) << 4)) >> x[1]);
        assertDescribes(
                in -> words -> words.shiftLeft(in.get(0), in.get(1), in.get(2).top()),
                4,
                x -> (x[0] << x[1]) | (-(x[2] >> 3) & ((1L << x[1]) - 1)));
        assertDescribes(in -> words -> words.leadingZeros(in.get(0)), 2, x -> Long.numberOfLeadingZeros(x[0]) - 60);
    }

    @Test
    void logic() {
        assertDescribes(
                in -> words -> in.get(0).and(in.get(1)).or(in.get(2)).xor(in.get(1)),
                4,
                x -> ((x[0] & x[1]) | x[2]) ^ x[1]);
        assertDescribes(in -> words -> in.get(2).top().select(in.get(0), in.get(1)), 4, x -> x[2] > 7 ? x[0] : x[1]);
        assertDescribes(
                in -> words -> Bus.of(
                        4,
                        bit -> in.get(2)
                                .bit(bit)
                                .select(in.get(0).bit(bit), in.get(1).bit(bit))),
                4,
                x -> (x[2] & x[0]) | (~x[2] & x[1]));
        assertDescribes(
                in -> words ->
                        Bus.join(in.get(0).any(), in.get(1).all(), in.get(2).is(5)),
                3,
                x -> (x[0] > 0 ? 4 : 0) + (x[1] == 15 ? 2 : 0) + (x[2] == 5 ? 1 : 0));
    }
}
