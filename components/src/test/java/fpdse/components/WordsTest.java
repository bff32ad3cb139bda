package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableMap;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.RecordedAssembly;
import fpdse.internal.lowering.WordGates;
import fpdse.internal.space.DesignSpace;
import fpdse.netlist.Netlist;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The words that are recorded beside a design's gates compute what the gates do, whatever its choices. */
class WordsTest {
    private static final String CHOICES = "adder: all, shifter: all, detector: all";

    private static final ImmutableMap<String, String> OWN = ImmutableMap.<String, String>builder()
            .put(
                    "hub-adder",
                    "ordering: all, swap: all, injector: all, specials: all, distance: all, paths: all, anticipation: all")
            .put("hub-multiplier", "multiplier: [all, {type: truncated, columns: 2}], tree: all, specials: all")
            .put("hub-squarer", "squarer: [all, {type: truncated, columns: 2}], tree: all")
            .put("hub-fma", "ordering: all, injector: all, multiplier: all, tree: all, anticipation: all")
            .put(
                    "ieee-adder",
                    "rounding: all, subnormals: all, overflow: all, increment: all, distance: all, paths: all, anticipation: all")
            .put(
                    "ieee-multiplier",
                    "rounding: all, subnormals: all, increment: all, multiplier: all, normalisation: all")
            .put("ieee-squarer", "rounding: all, subnormals: all, increment: all, squarer: all, normalisation: all")
            .put("ieee-multiplier-squarer", "subnormals: all, squarer: all, multiplier: all, isolation: all")
            .put(
                    "ieee-fma",
                    "rounding: all, subnormals: all, increment: all, multiplier: all, tree: all, anticipation: all")
            .put(
                    "dot-product",
                    "accumulation: all, subnormals: all, multiplier: all, scaling: [none, mx], increment: all")
            .put("ieee-divider-root", "recurrence: all, subnormals: all, rounding: all, increment: all")
            .put("hub-divider", "recurrence: all, specials: all")
            .put("hub-square-root", "recurrence: all, specials: all")
            .buildOrThrow();

    static Set<String> units() {
        return OWN.keySet();
    }

    private static List<Object> gates(Netlist netlist) {
        return IntStream.range(0, netlist.size())
                .<Object>mapToObj(node -> List.of(
                        netlist.gate(node),
                        netlist.fanin(node, 0),
                        netlist.fanin(node, 1),
                        netlist.fanin(node, 2),
                        netlist.part(node)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("units")
    void keepTheContractAndChangeNoGate(String unit) {
        DesignSpace designs = new DesignSpace(Designs.space(
                "unit: " + unit + "\nformat: {exponent: [3, 5, 8], fraction: [2, 3, 10, 23]}\ncomponents: {" + CHOICES
                        + ", " + OWN.get(unit) + "}"));
        new Random(21).longs(Outside.SWEEPS ? 40 : 3, 0, designs.size()).forEach(index -> {
            Assembly built = Assembly.of(Designs.CATALOG, designs.design(designs.point(index)));
            RecordedAssembly recorded = RecordedAssembly.of(Designs.CATALOG, built.design());
            assertEquals(gates(built.netlist()), gates(recorded.netlist()), built.design()::describe);
            assertEquals(
                    Optional.empty(),
                    TestPlan.of(built, TestPlan.Effort.QUICK)
                            .check(built.contract(), new Simulator(WordGates.of(recorded.words()))),
                    built.design()::describe);
        });
    }
}
