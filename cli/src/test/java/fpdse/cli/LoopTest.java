package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.inject.Inject;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
import fpdse.components.recurrence.Recurrence;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.LoopDevice;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.pipeline.Unfolding;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.SpaceReader;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Exact;
import fpdse.number.Operator;
import fpdse.number.Operators;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Plugin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Units that iterate, as a user takes them away. */
class LoopTest {
    private static final String FEW_SAMPLES = "\nworkload: {kind: uniform, samples: 256}\n";
    private static final String DIVIDER =
            "unit: ieee-divider-root\nformat: binary16\ncomponents: {rounding: rne, recurrence: srt4}\n";

    @TempDir
    Path folder;

    private Path design(String yaml) {
        return Cli.write(folder.resolve("design.yaml"), yaml + FEW_SAMPLES);
    }

    static Stream<String> designs() {
        return Stream.of(
                        "ieee-divider-root; binary16; srt4; 1; stages: 4",
                        "hub-square-root; {exponent: 4, fraction: 6}; radix2; 3; target: ice40\nstages: 3",
                        "ieee-divider-root; binary32; srt4; 1; clock_mhz: 200",
                        "ieee-divider; e4m3; srt2; 2; mapping: area",
                        "ieee-square-root; bfloat16; srt4; 2; mapping: speed\nstages: 3",
                        "ieee-divider-root; e5m2; radix2; 64; ",
                        "hub-divider; binary16; srt2; 1; target: xilinx7\nclock_mhz: 150",
                        "ieee-divider-root; bfloat16; srt2; 3; stages: 6")
                .limit(Outside.SWEEPS ? Long.MAX_VALUE : 2)
                .map(line -> "unit: %s\nformat: %s\ncomponents: {recurrence: %s}\nsteps_per_cycle: %s\n%s"
                        .formatted(Splitter.on("; ").splitToList(line).toArray()));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyFilePassesItsBenchUnderStallsAndAReset(String yaml) {
        Cli.ok("export", design(yaml), "--out", folder, "--vectors", 60);
        Simulation.assertEveryFilePassesAndIsClean(folder, 60);
    }

    @Test
    void theFiguresAreThoseOfTheFoldedHardware() {
        Evaluation unrolled = Designs.evaluate(DIVIDER + FEW_SAMPLES);
        Evaluation one = Designs.evaluate(DIVIDER + "steps_per_cycle: 1" + FEW_SAMPLES);
        Evaluation two = Designs.evaluate(DIVIDER + "steps_per_cycle: 2\nstages: 3" + FEW_SAMPLES);
        assertEquals(
                List.of(1.0, 7.0, 4.0),
                Stream.of(unrolled, one, two)
                        .map(found -> found.figure("interval_cycles"))
                        .toList());
        assertEquals(8, one.figure("latency_ns") / one.figure("delay_ns"), 1e-3);
        assertEquals(6, two.figure("latency_ns") / two.figure("delay_ns"), 1e-3);
        assertEquals(7 * 50, one.figure("energy_pj") / one.figure("power_mw"), 0.1);
        assertTrue(one.figure("area_um2") < 0.8 * unrolled.figure("area_um2")
                && one.figure("delay_ns") < 0.5 * unrolled.figure("delay_ns"));
        assertEquals(unrolled.figure("error_rel"), two.figure("error_rel"));
        assertEquals("ready", one.design().cell("handshake"));
    }

    @Test
    void verifyRunsItCycleByCycle() {
        String printed = Cli.ok(
                        "verify",
                        design(
                                "unit: ieee-divider-root\nformat: e5m2\ncomponents: {rounding: rne, recurrence: srt2}\nsteps_per_cycle: 2\nstages: 3"))
                .out();
        assertTrue(
                printed.contains(
                        "PASS: the mapped cells, clocked through 3 stages and a loop, under stalls and a reset in mid-operation"),
                printed);
    }

    /** Its valid bits outlast a reset, as they do if nothing drives that port. */
    @Test
    void aUnitThatIgnoresItsResetIsCaught() {
        Assembly unit = Designs.build(DIVIDER + "steps_per_cycle: 1");
        Pipeline pipeline = Pipeline.earliest(unit.hardware(), Implementation.Handshake.READY);
        Logic right = pipeline.logic();
        Circuit circuit = new Circuit();
        Wire[] wires = new Wire[right.netlist().size()];
        Arrays.fill(wires, Wire.ZERO);
        for (Port port : right.netlist().inputs()) {
            Bus bus = circuit.input(port.name(), port.width());
            IntStream.range(0, port.width())
                    .forEach(bit -> wires[port.literal(bit) >> 1] =
                            port.name().equals(Pipeline.RESET) ? Wire.ONE : bus.bit(bit));
        }
        IntFunction<Wire> wire = literal -> wires[literal >> 1].xor(Wire.of((literal & 1) == 1));
        IntStream.range(0, wires.length)
                .filter(node -> right.netlist().gate(node).arity() > 0)
                .forEach(node -> wires[node] = Unfolding.gate(right.netlist(), node, wire));
        right.netlist()
                .outputs()
                .forEach(port ->
                        circuit.output(port.name(), Bus.of(port.width(), bit -> wire.apply(port.literal(bit)))));
        TestPlan plan = TestPlan.of(unit, TestPlan.Effort.QUICK);
        assertEquals(Optional.empty(), plan.check(unit.contract(), new LoopDevice(pipeline, right)));
        assertThrows(
                LoopDevice.BrokenHandshake.class,
                () -> plan.check(
                        unit.contract(), new LoopDevice(pipeline, new Logic(circuit.build(), right.registers()))));
    }

    @Test
    void aLoopNeedsTwoStagesAndReady() {
        String printed = Cli.ok(
                        "check",
                        design(DIVIDER + "steps_per_cycle: [all, 1]\nstages: [1, 2]\nhandshake: [none, ready]"))
                .out();
        assertTrue(
                printed.startsWith("5 legal designs")
                        && printed.contains("at least two stages")
                        && printed.contains("needs handshake: ready"),
                printed);
        Cli.run("check", design("unit: ieee-adder\nsteps_per_cycle: 2"))
                .expect(2, "design.yaml:2: ", "a unit that iterates");
        Cli.run("eval", design(DIVIDER + "steps_per_cycle: 3\nclock_mhz: 600")).expect(3, "misses the clock");
    }

    @Test
    void aTraceMayMixQuotientsAndRootsAndBringNegativeOnes() throws IOException {
        Cli.write(folder.resolve("t.csv"), "op,a,b\ndiv,1,3\nsqrt,2,\n/,5,0\nsqrt,-4,\nsqrt,9,\n");
        Cli found = Cli.run(
                        "eval",
                        Cli.write(folder.resolve("d.yaml"), DIVIDER + "workload: {kind: trace, file: t.csv}"),
                        "--json")
                .expect(0, "2 of 5 samples have no real result");
        assertEquals(
                1.0 / 3,
                new ObjectMapper().readTree(found.out()).get("max_error_ulp").asDouble(),
                1e-5);
        assertEquals(
                "4400 4000 00\nBC00 7E00 10\n",
                Cli.feed("4400\nBC00\n", "simulate", folder.resolve("d.yaml"), "--op", "sqrt")
                        .out());
        assertEquals(
                List.of(),
                Designs.evaluate(DIVIDER + "operation: sqrt\nworkload: {kind: normal, samples: 4096}")
                        .warnings());
    }

    /** A plug-in's own operation. */
    public record Reciprocal() implements Operator {
        @Override
        public int operands() {
            return 1;
        }

        @Override
        public Optional<Exact> ideal(Exact a, Exact b, Exact c) {
            return Operators.DIV.ideal(Exact.of(1), a, c);
        }

        @Override
        public String toString() {
            return "reciprocal";
        }
    }

    /** From public classes alone. It takes normal operands, and with "off" it drops the remainder's sticky bit. */
    @Component(name = "reciprocal", summary = "1 / a", needs = "subnormals=flush")
    @Offers(operators = Reciprocal.class, iterates = true)
    @Parameter(name = "off", summary = "Whether to plant a fault", fallback = "0")
    public static final class ReciprocalUnit implements Datapath {
        @Inject
        ReciprocalUnit(
                Parameters parameters,
                Unpacker unpacker,
                Recurrence recurrence,
                Normaliser normaliser,
                BackEnd backEnd) {
            this.backEnd = backEnd;
            gates = circuit -> {
                IeeeOperand a = unpacker.input("a");
                int fraction = a.fraction().width();
                Wire doubled = a.fraction().any();
                Recurrence.Digits digits = recurrence.compute(
                        Bus.join(doubled, doubled.not(), Bus.constant(0, fraction + 1)),
                        Bus.join(Wire.ONE, a.fraction()),
                        Wire.ZERO,
                        fraction + 4);
                Exponent own = a.exponent();
                int ones = (1 << own.bits().width()) - 1;
                Normalised value = normaliser.normalise(
                        doubled.select(Bus.join(Wire.ZERO, digits.bits()), Bus.join(digits.bits(), Wire.ZERO)),
                        digits.inexact().and(Wire.of(parameters.integer("off") == 0)),
                        new Exponent(own.bits().not(), -ones - own.offset(), -own.most(), -own.least()));
                backEnd.finish(
                                a.sign(),
                                value,
                                new Exceptions(a.nan(), a.signalling(), a.zero(), a.infinite()),
                                backEnd.mode())
                        .output(circuit);
            };
        }

        private final BackEnd backEnd;
        private final Consumer<Circuit> gates;

        @Override
        public void build(Circuit circuit) {
            gates.accept(circuit);
        }

        @Override
        public Contract contract() {
            return backEnd.contract(CoreError.NONE);
        }
    }

    @Test
    void aPlugInAddsAnOperationWithItsIdealResult() {
        Catalog catalog = Catalog.with(new Plugin() {
            @Override
            protected void configure() {
                datapath(ReciprocalUnit.class);
            }
        });
        IntFunction<Evaluation> found = off -> ResolvedDesign.of(new SpaceReader(catalog)
                        .parse(
                                "unit: {type: reciprocal, off: " + off
                                        + "}\noperation: reciprocal\nformat: binary16\ncomponents: {subnormals: flush, recurrence: srt4}\nsteps_per_cycle: 1\nworkload: {kind: log-uniform, samples: 4096}",
                                "own.yaml"))
                .evaluate();
        Evaluation right = found.apply(0);
        assertEquals(Status.OK, right.status(), right.reason());
        assertEquals(0.49, right.figure("max_error_ulp"), 0.01);
        assertEquals(8, right.figure("interval_cycles"));
        assertTrue(found.apply(1).reason().startsWith("reciprocal "), found.apply(1)::reason);
    }
}
