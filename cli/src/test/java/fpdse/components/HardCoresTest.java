package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Guice;
import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.CarryChainAdder;
import fpdse.components.internal.multiplier.CarryRowMultiplier;
import fpdse.components.internal.multiplier.DspMultiplier;
import fpdse.components.internal.squarer.DspSquarer;
import fpdse.components.internal.tree.GreedyTree;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import fpdse.plugin.Parameters;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The adders and cores that are made of an FPGA's own blocks, against whole-number arithmetic at the widths where their tiling changes. */
class HardCoresTest {
    private static final int[] WIDTHS = Outside.SWEEPS
            ? new int[] {2, 3, 8, 17, 18, 19, 20, 24, 25, 26, 27, 34, 36, 49, 53, 54}
            : new int[] {2, 18, 25, 53};

    private static <T> T choice(Class<T> type, Map<String, String> values) {
        Parameters parameters = new Parameters() {
            @Override
            public String text(String name) {
                return values.get(name);
            }

            @Override
            public String structure(String name, int size) {
                throw new UnsupportedOperationException(name);
            }
        };
        return Guice.createInjector(binder -> binder.bind(Parameters.class).toInstance(parameters))
                .getInstance(type);
    }

    private static Netlist core(int widthA, int widthB, BiConsumer<List<Bus>, Heap> terms) {
        Circuit circuit = new Circuit();
        Heap heap = new Heap(widthA + widthB + 2);
        terms.accept(List.of(circuit.input("a", widthA), circuit.input("b", widthB)), heap);
        Tree.Rows rows = new GreedyTree().reduce(heap);
        circuit.output(
                "y", CarryChainAdder.sum(rows.first(), rows.second(), Wire.ZERO).low(heap.width()));
        return circuit.build();
    }

    /** On all ones, zero, and numbers with long runs of either. */
    private static void assertComputes(Netlist netlist, BinaryOperator<BigInteger> expected) {
        Random random = new Random(1);
        Map<String, long[][]> inputs = new HashMap<>();
        for (Port port : netlist.inputs()) {
            long[][] bits = Stimulus.held(0, port.width());
            Arrays.setAll(
                    bits,
                    bit -> Arrays.copyOf(
                            new long[] {((random.nextLong() | (random.nextLong() << 32)) | 1) & ~2L},
                            bits[bit].length));
            inputs.put(port.name(), bits);
        }
        long[][] results =
                new Simulator(netlist).run(new Stimulus(Long.SIZE, inputs)).get("y");
        for (int lane = 0; lane < Long.SIZE; lane++) {
            assertEquals(
                    expected.apply(value(inputs.get("a"), lane), value(inputs.get("b"), lane)), value(results, lane));
        }
    }

    private static BigInteger value(long[][] bits, int lane) {
        return IntStream.range(0, bits.length)
                .filter(bit -> (bits[bit][0] >> lane & 1) == 1)
                .mapToObj(BigInteger.ONE::shiftLeft)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static long blocks(Netlist netlist) {
        return netlist.hardBlocks().stream().filter(block -> !block.isCarry()).count();
    }

    private static void assertMultiplies(Multiplier multiplier) {
        for (int width : WIDTHS) {
            for (int other : new int[] {width, 5, 26}) {
                assertComputes(
                        core(width, other, (in, heap) -> multiplier.multiply(in.get(0), in.get(1), heap)),
                        BigInteger::multiply);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "2", "8"})
    void tilesMultiplyAndSquare(String strip) {
        assertMultiplies(choice(DspMultiplier.class, Map.of("strip", strip)));
        Squarer squarer = choice(DspSquarer.class, Map.of("strip", strip));
        for (int width : WIDTHS) {
            assertComputes(core(width, width, (in, heap) -> squarer.square(in.get(0), heap)), (a, b) -> a.pow(2));
        }
    }

    @ParameterizedTest
    @CsvSource({"plain, 1", "plain, 3", "booth, 1", "booth, 4"})
    void rowsMultiply(String rows, String runs) {
        assertMultiplies(choice(CarryRowMultiplier.class, Map.of("rows", rows, "runs", runs)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3"})
    void groupsCompare(String group) {
        Adder adder = choice(CarryChainAdder.class, Map.of("group", group));
        for (int width : new int[] {1, 2, 4, 31}) {
            assertComputes(
                    core(width, width, (in, heap) -> heap.add(0, adder.carry(in.get(0), in.get(1), Wire.ONE))),
                    (a, b) -> a.add(b).add(BigInteger.ONE).shiftRight(width));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ieee-multiplier, 8, 23, 2",
        "hub-multiplier, 8, 23, 2",
        "ieee-squarer, 8, 23, 1",
        "hub-squarer, 8, 23, 1",
        "ieee-multiplier, 5, 10, 1",
        "ieee-multiplier, 11, 52, 9",
        "ieee-squarer, 11, 52, 6"
    })
    void aUnitTakesFewBlocks(String unit, int exponent, int fraction, int expected) {
        assertEquals(
                expected,
                blocks(Designs.build(Designs.yaml(unit, exponent, fraction, "") + "target: xilinx7")
                        .netlist()));
    }
}
