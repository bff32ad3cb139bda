package fpdse.evaluators.internal.fpga;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Covers whose best size or depth is known, and the timing of each kind of primitive. */
class LutMapperTest {
    private static final Family XILINX = new Xilinx7();
    private static final Family ICE = new Ice40();

    private static Netlist circuit(int width, BinaryOperator<Bus> function) {
        Circuit circuit = new Circuit();
        circuit.output("y", function.apply(circuit.input("a", width), circuit.input("b", width)));
        return circuit.build();
    }

    private static LutMapper.Result map(Family family, Netlist netlist, Implementation.Mapping mapping) {
        LutMapper.Result result =
                new LutMapper(family, TimingConditions.DEFAULT, Logic.combinational(netlist)).map(mapping);
        assertSameFunction(netlist, result.netlist().asGates().netlist());
        return result;
    }

    private static void assertSameFunction(Netlist expected, Netlist actual) {
        Random random = new Random(1);
        Map<String, long[][]> inputs = new HashMap<>();
        expected.inputs()
                .forEach(port -> inputs.put(
                        port.name(),
                        IntStream.range(0, port.width())
                                .mapToObj(bit -> random.longs(Stimulus.held(1, 1)[0].length)
                                        .toArray())
                                .toArray(long[][]::new)));
        Stimulus stimulus = new Stimulus(Long.SIZE * Stimulus.held(1, 1)[0].length, inputs);
        assertArrayEquals(
                new Simulator(expected).run(stimulus).get("y"),
                new Simulator(actual).run(stimulus).get("y"));
    }

    private static Bus chain(Bus a, Bus b) {
        Bus sum = Bus.join(Wire.ZERO);
        for (int bit = 0; bit < a.width(); bit++) {
            sum = Bus.join(HardBlock.addBit(a.bit(bit), b.bit(bit), sum.top()), sum.low(bit));
        }
        return sum;
    }

    @Test
    void anyCircuitKeepsItsFunction() {
        for (int seed = 0; seed < 20; seed++) {
            for (Family family : List.of(XILINX, ICE)) {
                // Of six inputs, each output fits one large LUT.
                int luts = map(family, Samples.randomCircuit(seed), Implementation.Mapping.AREA)
                        .luts();
                assertTrue(family.equals(ICE) || luts <= 40, () -> luts + " LUTs");
            }
        }
    }

    /** Each LUT of k inputs takes k - 1 signals away. */
    @Test
    void aLongParityTakesTheFewestLuts() {
        Netlist parity = circuit(
                31,
                (a, b) -> Bus.join(IntStream.range(0, 31)
                        .mapToObj(a::bit)
                        .reduce(Wire::xor)
                        .orElseThrow()));
        assertEquals(6, map(XILINX, parity, Implementation.Mapping.AREA).luts());
        assertEquals(10, map(ICE, parity, Implementation.Mapping.AREA).luts());
    }

    @Test
    void twoRowsOfMultiplexersShareOneRowOfLuts() {
        Netlist shifter = circuit(32, (a, b) -> {
            Bus byTwo = b.bit(1).select(Bus.join(a.low(2), a.high(30)), a);
            return b.bit(0).select(Bus.join(byTwo.low(1), byTwo.high(31)), byTwo);
        });
        for (Implementation.Mapping mapping : Implementation.Mapping.values()) {
            assertEquals(32, map(XILINX, shifter, mapping).luts());
        }
    }

    @Test
    void aLooserPeriodNeverTakesMoreLutsAndAReachedOneIsMet() {
        Netlist adder = circuit(32, (a, b) -> {
            Bus sum = Bus.join(Wire.ZERO);
            for (int bit = 0; bit < 32; bit++) {
                sum = Bus.join(
                        a.bit(bit).majority(b.bit(bit), sum.top()),
                        a.bit(bit).xor(b.bit(bit), sum.top()),
                        sum.low(bit));
            }
            return sum;
        });
        LutMapper.Result fastest = map(XILINX, adder, Implementation.Mapping.SPEED);
        int luts = fastest.luts();
        for (double slack = 1; slack < 3; slack *= 1.1) {
            double period = slack * fastest.timing().delay();
            LutMapper.Result result =
                    new LutMapper(XILINX, TimingConditions.DEFAULT, Logic.combinational(adder)).within(period);
            assertTrue(result.timing().delay() <= period && result.luts() <= luts);
            luts = result.luts();
        }
    }

    @Test
    void anAdderIsOneChainWithALutForEachBit() {
        for (Family family : List.of(XILINX, ICE)) {
            LutMapper.Result narrow = map(family, circuit(12, LutMapperTest::chain), Implementation.Mapping.AREA);
            LutMapper.Result wide = map(family, circuit(28, LutMapperTest::chain), Implementation.Mapping.AREA);
            assertEquals(28, wide.luts());
            assertEquals(List.of(28), Lists.transform(wide.netlist().chains(), List::size));
            assertEquals(
                    16 * family.delays().carry().through(),
                    wide.timing().delay() - narrow.timing().delay(),
                    1e-9);
        }
    }

    @Test
    void aDspBlockTakesNoLutAndIsTimedBetweenFlipFlops() {
        LutMapper.Result result = map(
                XILINX,
                circuit(
                        17,
                        (a, b) ->
                                HardBlock.multiplyAdd(a, b, Bus.join(Wire.ZERO)).low(34)),
                Implementation.Mapping.AREA);
        Delays delays = XILINX.delays();
        assertEquals(
                List.of(0, 1),
                List.of(result.luts(), result.netlist().all(Primitive.Kind.DSP).size()));
        assertEquals(
                delays.register().clockToOutput()
                        + 2 * delays.net()
                        + delays.dsp().fromFactor()
                        + delays.register().setup(),
                result.timing().delay(),
                1e-9);
    }

    @Test
    void noRankGoesThroughADspBlockHoweverManyStagesThereAre() {
        Netlist netlist = circuit(
                17,
                (a, b) -> HardBlock.multiplyAdd(chain(a, b).low(17), b, Bus.join(Wire.ZERO))
                        .low(34)
                        .xor(a.bit(0)));
        HardBlock dsp = Iterables.getLast(netlist.hardBlocks());
        for (int stages = 2; stages < 7; stages++) {
            LutPipelines.Mapped mapped = new LutPipelines(
                            XILINX,
                            TimingConditions.DEFAULT,
                            netlist,
                            new Implementation(
                                    Implementation.Mapping.BALANCED, stages, Implementation.Handshake.NONE, 0))
                    .find();
            assertEquals(
                    1,
                    IntStream.range(dsp.from(), dsp.to())
                            .map(mapped.pipeline()::stageOf)
                            .distinct()
                            .count());
            assertEquals(1, mapped.result().netlist().all(Primitive.Kind.DSP).size());
        }
    }
}
