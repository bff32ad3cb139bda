package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.api.SlotContract;
import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.RippleAdder;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.Column;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.space.SpaceWriter;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.InputException;
import fpdse.plugin.Metric;
import fpdse.plugin.Plugin;
import fpdse.plugin.Scores;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a target does to a space: its choices, its metrics and its keys. Nothing is mapped here. */
class TargetSpaceTest {
    private static final Catalog CATALOG = Catalog.with(new Plugin() {
        @Override
        protected void configure() {
            component(DspAdder.class);
            evaluator(Slices.class);
        }
    });

    @TempDir
    Path folder;

    @Component(name = "in-dsp", summary = "Stands for a plug-in's choice that one target has", hardware = "dsps")
    public static final class DspAdder implements Adder {
        @Override
        public Bus add(Bus a, Bus b, Wire carry) {
            return new RippleAdder().add(a, b, carry);
        }
    }

    @Component(name = "misspelt", summary = "Needs what no target has", hardware = "dsp")
    public static final class Misspelt implements Adder {
        @Override
        public Bus add(Bus a, Bus b, Wire carry) {
            return new RippleAdder().add(a, b, carry);
        }
    }

    @Component(name = "slices", summary = "Stands for a plug-in's figure that FPGAs have")
    @Metric(name = "slices", column = "slices", summary = "Slices", hardware = "luts")
    public static final class Slices implements Evaluator {
        @Override
        public void evaluate(Candidate candidate, Scores scores) {}
    }

    @Component(name = "picky", summary = "Needs hardware as a whole", hardware = "luts")
    public static final class Picky implements Evaluator {
        @Override
        public void evaluate(Candidate candidate, Scores scores) {}
    }

    private static Space space(String lines) {
        return new SpaceReader(CATALOG).parse("unit: ieee-adder\n" + lines.replace("; ", "\n"), "s.yaml");
    }

    private static List<String> adders(String lines) {
        return space(lines).components().get("adder").stream().map(Choice::type).toList();
    }

    private static void assertRefused(Runnable action, String phrase) {
        String message = assertThrows(InputException.class, action::run).getMessage();
        assertTrue(message.contains(phrase), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "target: ice4 | s.yaml:2: \"ice4\" is not a target. Did you mean \"ice40\"?",
                "target: [ice40, xilinx7] | s.yaml:2: a space has one target",
                "target: ice40; library: sky130 | s.yaml:3: library names standard cells, but the target ice40 is an FPGA",
                "wire_ff: 2; target: xilinx7 | s.yaml:2: wire_ff is the load on standard cells",
                "components: {adder: in-dsp} | s.yaml:2: the adder \"in-dsp\" does not exist on the target cells, only on xilinx7",
                "target: ice40; components: {adder@round: [ripple, {type: IN_DSP}]} | s.yaml:3: the adder \"in-dsp\" does not",
                "objectives: [slices] | s.yaml:2: the metric \"slices\" does not exist on the target cells, only on xilinx7, ice40",
                "constraints: {slices: {max: 9}} | only on xilinx7, ice40. Use area",
            })
    void aMistakeIsNamedWithItsLine(String lines, String message) {
        assertRefused(() -> space(lines), message);
    }

    @Test
    void flagsAreHeldToTheSameRules() {
        Path fpga = Cli.write(folder.resolve("fpga.yaml"), "unit: ieee-adder\ntarget: ice40\n");
        Path cells = Cli.write(folder.resolve("cells.yaml"), "unit: ieee-adder\nlibrary: sky130\n");
        Cli.run("check", fpga, "--library", "sky130").expect(2, "fpga.yaml:2: --library gives standard cells");
        Cli.run("eval", cells, "--target", "ice40").expect(2, "cells.yaml:2: library names standard cells");
        Cli.run("search", cells, "--target", "xilinx").expect(2, "Did you mean \"xilinx7\"?");
    }

    @Test
    void allTakesInAChoiceOnlyWhereItsHardwareIs() {
        assertTrue(adders("target: xilinx7; components: {adder: all}").contains("in-dsp"));
        assertFalse(adders("target: ice40; components: {adder: all}").contains("in-dsp"));
        Space without = Designs.space("unit: ieee-adder\ncomponents: {adder: all}");
        assertEquals(without.components(), space("components: {adder: all}").components());
        assertEquals(new DesignSpace(without).size(), new DesignSpace(space("components: {adder: all}")).size());
    }

    @Test
    void aPlugInChangesNoDefault() {
        assertEquals(
                Designs.space("unit: ieee-adder\ntarget: xilinx7").components(),
                space("target: xilinx7").components());
    }

    @Test
    void aMetricHasAColumnOnlyWhereItsHardwareIs() {
        assertFalse(
                Column.of(space("")).stream().anyMatch(metric -> metric.column().equals("slices")));
        assertTrue(Column.of(space("target: ice40")).stream()
                .anyMatch(metric -> metric.column().equals("slices")));
    }

    @Test
    void anIdNamesTheSameNetlistOnEveryTarget() {
        Design ripple = ResolvedDesign.of(space("")).design();
        assertEquals(
                ripple,
                ResolvedDesign.of(space("target: xilinx7; components: {adder: ripple}"))
                        .design());
        assertNotEquals(
                ripple.id(),
                ResolvedDesign.of(space("target: xilinx7; components: {adder: in-dsp}"))
                        .design()
                        .id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xilinx7", "ice40"})
    void anFpgaSpaceReadsBackWithoutALibrary(String target) {
        Space space = space("target: " + target + "; clock_mhz: 50; components: {adder: all}");
        String yaml = SpaceWriter.yaml(space);
        Space again = new SpaceReader(CATALOG).parse(yaml, "again.yaml");
        assertEquals(yaml, SpaceWriter.yaml(again));
        assertEquals(50, again.conditions().frequencyMhz());
        assertEquals(target, new SpaceSetup(again).target());
        assertEquals(List.of(), new SpaceSetup(again).library());
        assertFalse(yaml.contains("library") || yaml.contains("power_samples"), yaml);
    }

    @Test
    void theDefaultTargetIsNotWritten() {
        assertFalse(SpaceWriter.tree(space("target: cells"), UnaryOperator.identity())
                .containsKey("target"));
    }

    @Test
    void aReferenceIsBuiltOnTheTargetOfItsSpace() {
        Path plain = Cli.write(folder.resolve("plain.yaml"), "unit: ieee-adder\nlibrary: sky130\nobjectives: [area]\n");
        Space fpga = space("target: xilinx7; references: {r: '" + plain + "'}");
        assertEquals(
                ResolvedDesign.of(fpga).design(),
                ResolvedDesign.references(fpga).get("r"));
        Path special = Cli.write(
                folder.resolve("special.yaml"), "unit: ieee-adder\ntarget: xilinx7\ncomponents: {adder: in-dsp}\n");
        assertRefused(
                () -> ResolvedDesign.references(space("references: {r: '" + special + "'}")),
                "special.yaml:3: the adder \"in-dsp\" does not exist on the target cells");
    }

    @Test
    void unknownHardwareIsAPlugInsError() {
        assertRefused(
                () -> Catalog.with(new Plugin() {
                    @Override
                    protected void configure() {
                        component(Misspelt.class);
                    }
                }),
                "Misspelt needs hardware that no target has: \"dsp\" is not a kind of hardware. Did you mean \"dsps\"?");
        assertRefused(
                () -> Catalog.with(new Plugin() {
                    @Override
                    protected void configure() {
                        evaluator(Picky.class);
                    }
                }),
                "only a choice for a slot, or a metric, can need hardware");
    }

    @Sweep
    @Test
    void theTestKitFindsATargetForAChoice() {
        SlotContract.check(DspAdder.class);
    }
}
