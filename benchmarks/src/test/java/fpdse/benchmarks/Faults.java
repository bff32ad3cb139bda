package fpdse.benchmarks;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.pipeline.Unfolding;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.verify.Checker;
import fpdse.evaluators.internal.verify.Equivalence;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.run.ResolvedDesign;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The share of stuck-at faults that each effort of checking catches, among those that change an output. */
final class Faults {
    private static final int FAULTS = 1000;

    private Faults() {}

    static void run(List<String> arguments) {
        TextTable table = new TextTable();
        table.row(
                "unit",
                "faults",
                "proved harmless",
                "caught in a search",
                "on a front",
                "by verify",
                "missed",
                "undecided");
        for (String name : arguments.isEmpty() ? Designs.UNITS : arguments) {
            Assembly unit = ResolvedDesign.of(Harness.space("unit: " + name
                            + (name.equals("dot-product") ? "\nformat: e4m3\nresult_format: binary16" : "")))
                    .assemble();
            Map<TestPlan.Effort, Checker> checkers =
                    Maps.toMap(List.of(TestPlan.Effort.QUICK, TestPlan.Effort.THOROUGH), Checker::new);
            Multiset<String> fates = HashMultiset.create(new Random(1)
                    .ints(2, 2 * unit.netlist().size()).distinct().limit(FAULTS).boxed().toList().parallelStream()
                            .map(fault -> fate(unit, fault, checkers))
                            .toList());
            double harmful = fates.size() - fates.count("harmless");
            int quick = fates.count("QUICK");
            int thorough = quick + fates.count("THOROUGH");
            table.row(
                    name,
                    fates.size(),
                    fates.count("harmless"),
                    Harness.percent(quick / harmful),
                    Harness.percent(thorough / harmful),
                    Harness.percent((thorough + fates.count("FULL")) / harmful),
                    fates.count("DIFFERENT"),
                    fates.count("UNDECIDED"));
        }
        Harness.print(table);
    }

    /** A fault that ABC cannot decide counts as one that changes an output. */
    private static String fate(Assembly unit, int fault, Map<TestPlan.Effort, Checker> checkers) {
        Netlist faulty = copy(unit, fault);
        Simulator simulator = new Simulator(faulty);
        for (Map.Entry<TestPlan.Effort, Checker> checker : checkers.entrySet()) {
            if (checker.getValue().check(unit, simulator).isPresent()) {
                return checker.getKey().name();
            }
        }
        Equivalence.Verdict verdict = Equivalence.prove(copy(unit, 0), faulty, Duration.ofSeconds(5));
        if (verdict == Equivalence.Verdict.EQUAL) {
            return "harmless";
        }
        return TestPlan.of(unit, TestPlan.Effort.FULL)
                        .check(unit.contract(), simulator)
                        .isPresent()
                ? "FULL"
                : verdict.name();
    }

    /** With the node of a literal stuck at its lowest bit, and with controls that mean nothing turned into ones that do. */
    private static Netlist copy(Assembly unit, int fault) {
        Netlist netlist = unit.netlist();
        Circuit circuit = new Circuit();
        Map<String, Bus> ports = new HashMap<>();
        netlist.inputs().forEach(port -> ports.put(port.name(), circuit.input(port.name(), port.width())));
        ports.computeIfPresent(
                "rm", (name, rm) -> Bus.join(rm.top(), rm.low(2).and(rm.top().not())));
        ports.computeIfPresent(
                "sub",
                (name, sub) ->
                        ports.containsKey("mult") ? sub.and(ports.get("mult").not()) : sub);
        Wire[] wires = new Wire[netlist.size()];
        wires[0] = Wire.ZERO;
        netlist.inputs()
                .forEach(port -> IntStream.range(0, port.width())
                        .forEach(bit -> wires[port.literal(bit) >> 1] =
                                ports.get(port.name()).bit(bit)));
        IntFunction<Wire> wire = literal -> wires[literal >> 1].xor(Wire.of(literal % 2 == 1));
        for (int node = 1; node < wires.length; node++) {
            Wire built = netlist.gate(node) == Gate.INPUT ? wires[node] : Unfolding.gate(netlist, node, wire);
            wires[node] = node == fault >> 1 ? Wire.of(fault % 2 == 1) : built;
        }
        netlist.outputs()
                .forEach(port ->
                        circuit.output(port.name(), Bus.of(port.width(), bit -> wire.apply(port.literal(bit)))));
        return circuit.build();
    }
}
