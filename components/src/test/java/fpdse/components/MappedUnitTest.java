package fpdse.components;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.cost.GlitchSimulator;
import fpdse.evaluators.internal.cost.Power;
import fpdse.evaluators.internal.cost.Transitions;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.Mapper;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.Unmapping;
import fpdse.evaluators.internal.pipeline.Realisation;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.evaluators.internal.verify.Equivalence;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.FileSource;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.space.Implementation;
import fpdse.internal.tool.Tool;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import fpdse.plugin.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the cuts fall, and what the mapper makes of order and of a library's limits. */
class MappedUnitTest {
    private static final Technology SKY130 =
            technology(Designs.CATALOG.libraries().get("sky130"));

    private static Technology technology(Source source) {
        return new Technology(Library.read(List.of(source)));
    }

    /** Two chains of parity with a waist of one bit between them, off the middle by less than timing allows. */
    @Test
    void aRankFallsOnTheNarrowestPlaceThatTimingAllows() {
        Circuit circuit = new Circuit();
        Bus wide = circuit.input("a", 32);
        while (wide.width() > 1) {
            wide = wide.low(wide.width() / 2).xor(wide.high(wide.width() / 2));
        }
        Bus b = circuit.input("b", 2);
        circuit.output("y", b.xor(Bus.repeat(wide.top(), 2)));
        Realisation built = Realiser.realise(
                SKY130,
                circuit.build(),
                new Implementation(Implementation.Mapping.BALANCED, 2, Implementation.Handshake.NONE, 100));
        assertEquals(2, built.logic().registers());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hub-adder", "ieee-multiplier", "ieee-fma"})
    void theOrderOfGatesAndOfTheirInputsChangesNoFigure(String unit) {
        Assembly built = Designs.build(unit, 5, 10, "adder: sklansky");
        Netlist netlist = built.netlist();
        Transitions steps = Transitions.of(
                new SpaceSetup(Designs.space("unit: " + unit)).scenarios().get(0), built.contract(), 256);
        Mapped plain = Mapper.map(SKY130, Logic.combinational(netlist), Implementation.Mapping.BALANCED);
        for (int seed = 0; seed < 4; seed++) {
            Mapped other = Mapper.map(
                    SKY130, Logic.combinational(shuffled(netlist, new Random(seed))), Implementation.Mapping.BALANCED);
            assertEquals(1, other.netlist().area() / plain.netlist().area(), 0.03);
            assertEquals(1, other.delay() / plain.delay(), 0.03);
            assertEquals(1, power(other, steps) / power(plain, steps), 0.03);
        }
    }

    private static double power(Mapped mapped, Transitions steps) {
        double[] activity = new GlitchSimulator(mapped.netlist(), mapped.timing()).activity(steps);
        return Power.of(mapped.netlist(), mapped.timing(), activity, 20).total();
    }

    private static Netlist shuffled(Netlist netlist, Random random) {
        Circuit circuit = new Circuit();
        Wire[] wires = new Wire[netlist.size()];
        wires[0] = Wire.ZERO;
        List<Port> inputs = new ArrayList<>(netlist.inputs());
        Collections.shuffle(inputs, random);
        for (Port port : inputs) {
            Bus bus = circuit.input(port.name(), port.width());
            IntStream.range(0, port.width()).forEach(bit -> wires[port.literal(bit) >> 1] = bus.bit(bit));
        }
        List<Integer> nodes =
                new ArrayList<>(IntStream.range(1, netlist.size()).boxed().toList());
        Collections.shuffle(nodes, random);
        nodes.forEach(node -> copy(netlist, 2 * node, wires));
        netlist.outputs()
                .forEach(port -> circuit.output(
                        port.name(), Bus.of(port.width(), bit -> copy(netlist, port.literal(bit), wires))));
        return circuit.build();
    }

    @CanIgnoreReturnValue
    private static Wire copy(Netlist netlist, int literal, Wire[] wires) {
        int node = literal >> 1;
        if (wires[node] == null) {
            Wire c = copy(netlist, netlist.fanin(node, 2), wires);
            Wire b = copy(netlist, netlist.fanin(node, 1), wires);
            Wire a = copy(netlist, netlist.fanin(node, 0), wires);
            wires[node] = switch (netlist.gate(node)) {
                case AND -> b.and(a);
                case XOR -> b.xor(a);
                case MUX -> a.select(b, c);
                case MAJORITY -> b.majority(a, c);
                default -> b.xor(a, c);
            };
        }
        return wires[node].xor(Wire.of((literal & 1) == 1));
    }

    @ParameterizedTest
    @EnumSource(Implementation.Mapping.class)
    void aLibrarysLimitsOnSlewAndFanOutAreKept(Implementation.Mapping mapping, @TempDir Path folder)
            throws IOException {
        String text;
        try (InputStream in = Designs.CATALOG.libraries().get("sky130").open()) {
            text = new String(in.readAllBytes(), UTF_8)
                    .replace(
                            "default_max_transition : 1.5;",
                            "default_max_transition : 0.3; default_max_fanout : 6; default_fanout_load : 1;");
        }
        Mapped mapped = Mapper.map(
                technology(new FileSource(
                        Files.writeString(folder.resolve("tight.lib"), text).toString())),
                Logic.combinational(Designs.build("ieee-adder", 5, 10, "").netlist()),
                mapping);
        Multiset<Integer> sinks = HashMultiset.create();
        mapped.netlist()
                .instances()
                .forEach(instance ->
                        IntStream.range(0, instance.inputCount()).forEach(pin -> sinks.add(instance.input(pin))));
        assertEquals(0, mapped.violations());
        sinks.forEachEntry(
                (net, count) -> assertTrue(count <= 6 && mapped.timing().slew(net) <= 0.3, () -> "net " + net));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hub-adder", "ieee-adder", "ieee-squarer", "ieee-fma"})
    void restructuringForAreaIsProvedToKeepTheFunction(String unit) {
        Outside.require(Tool.YOSYS);
        Netlist netlist = Designs.build(unit, 5, 4, "adder: carry-select").netlist();
        Mapped mapped = Mapper.map(SKY130, Logic.combinational(netlist), Implementation.Mapping.AREA);
        assertEquals(
                Equivalence.Verdict.EQUAL,
                Equivalence.prove(netlist, Unmapping.of(mapped.netlist()).netlist(), Duration.ofMinutes(1)));
    }

    @Test
    void aProofTellsEqualFromDifferent() {
        Outside.require(Tool.YOSYS);
        Netlist rne = Designs.build("ieee-adder", 5, 10, "rounding: rne").netlist();
        Duration patience = Duration.ofMinutes(1);
        assertEquals(
                Equivalence.Verdict.EQUAL,
                Equivalence.prove(
                        rne,
                        Designs.build("ieee-adder", 5, 10, "rounding: rne, adder: sklansky")
                                .netlist(),
                        patience));
        assertEquals(
                Equivalence.Verdict.DIFFERENT,
                Equivalence.prove(
                        rne, Designs.build("ieee-adder", 5, 10, "rounding: rna").netlist(), patience));
    }
}
