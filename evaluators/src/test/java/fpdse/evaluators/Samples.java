package fpdse.evaluators;

import fpdse.evaluators.internal.mapping.covering.AreaRecovery;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.covering.Emitter;
import fpdse.evaluators.internal.mapping.covering.Matching;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.graph.Lowering;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Small circuits and libraries for the tests of the mapper's passes. Circuits have the input a and the output y. */
public final class Samples {
    /** How many random circuits a property is tried on. */
    public static final int SEEDS = 40;

    public static final String XOR = Snippets.cell("xor", 3, "A B", "A^B");
    public static final String AOI = Snippets.cell("aoi", 2.5, "A B C", "!(A B + C)");
    public static final String FULL_ADDER = Snippets.cell("full", 8, "A B C", "A^B^C", "A B + A C + B C");
    public static final String BUFFER = Snippets.cell("buffer", 1.5, "A", "A");

    /** An inverter and a NAND. */
    public static final Technology PLAIN = technology();

    public static final Technology RICH =
            technology(XOR, AOI, FULL_ADDER, BUFFER, Snippets.cell("oai", 3, "A B C D", "!((A+B)(C+D))"));

    private Samples() {}

    /** An inverter of area 1, a NAND of area 2, and these. */
    public static Technology technology(String... cells) {
        return new Technology(
                Snippets.read(Snippets.library(Snippets.INVERTER, Snippets.NAND, String.join("", cells))));
    }

    public static Netlist circuit(int inputs, Function<Bus, Bus> body) {
        Circuit circuit = new Circuit();
        circuit.output("y", body.apply(circuit.input("a", inputs)));
        return circuit.build();
    }

    /** Six inputs, 40 outputs, and gates of every kind. */
    public static Netlist randomCircuit(long seed) {
        Random random = new Random(seed);
        return circuit(6, a -> {
            List<Wire> wires = new ArrayList<>(List.of(Wire.ZERO));
            IntStream.range(0, 6).forEach(bit -> wires.add(a.bit(bit)));
            Supplier<Wire> any = () -> wires.get(random.nextInt(wires.size())).xor(Wire.of(random.nextBoolean()));
            for (int gate = 0; gate < 80; gate++) {
                Wire x = any.get();
                Wire y = any.get();
                Wire z = any.get();
                wires.addAll(List.of(
                                List.of(x.and(y)),
                                List.of(x.xor(y), x.and(y)),
                                List.of(x.select(y, z)),
                                List.of(x.xor(y, z), x.majority(y, z)))
                        .get(random.nextInt(4)));
            }
            return Bus.of(40, bit -> any.get());
        });
    }

    /** With an adder cell wherever the library allows one. */
    public static LogicGraph lower(Netlist netlist, Technology technology) {
        return new Lowering(netlist, technology, Double.POSITIVE_INFINITY).graph;
    }

    public static LogicGraph randomGraph(long seed) {
        return lower(randomCircuit(seed), RICH);
    }

    /** A graph with inputs and nothing else. */
    public static LogicGraph graph(int inputs) {
        LogicGraph graph = new LogicGraph(inputs);
        graph.inputs = IntStream.range(0, inputs).map(bit -> graph.input()).toArray();
        return graph;
    }

    public static int or(LogicGraph graph, int a, int b) {
        return graph.and(a ^ 1, b ^ 1) ^ 1;
    }

    /** The nodes of one kind that some output depends on. */
    public static long count(LogicGraph graph, LogicGraph.Kind kind) {
        int[] fanouts = graph.fanouts();
        return IntStream.range(1, graph.size())
                .filter(node -> graph.kind(node) == kind && fanouts[node] > 0)
                .count();
    }

    /** With all inputs at time 0. */
    public static Cover fastestCover(Netlist netlist, Technology technology) {
        LogicGraph graph = lower(netlist, technology);
        return Matching.fastest(
                graph, technology, Effort.FAST, new float[graph.inputs.length], new float[graph.outputs.length]);
    }

    /** The cells of the smallest cover within a deadline, unbuffered. */
    public static MappedNetlist recover(Cover cover, float deadline, Netlist netlist, Technology technology) {
        AreaRecovery.run(cover, deadline, Effort.FAST);
        return Emitter.emit(technology, cover, Logic.combinational(netlist));
    }

    /** The names of the cells, sorted. */
    public static List<String> cells(MappedNetlist mapped) {
        return mapped.instances().stream()
                .map(instance -> instance.cell().name())
                .sorted()
                .toList();
    }
}
