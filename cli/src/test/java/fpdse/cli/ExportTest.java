package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.Implementation;
import fpdse.internal.text.Numbers;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports, in the tools that they are meant for. */
class ExportTest {
    @TempDir
    Path folder;

    static Set<String> units() {
        return Set.copyOf(Designs.UNITS);
    }

    private void export(String yaml) {
        Cli.ok("export", Cli.write(folder.resolve("design.yaml"), yaml), "--out", folder, "--vectors", 400);
    }

    private String bench(String... sources) {
        return Simulation.bench(folder, sources);
    }

    @ParameterizedTest
    @MethodSource("units")
    @Sweep
    void bothNetlistsPassTheBenchAndAnAlteredGateFailsIt(String unit) {
        Outside.require(Simulation.ICARUS, Simulation.VERILATOR);
        export(Designs.yaml(unit, 5, 6, "adder: sklansky") + Designs.fewTerms(unit));
        assertTrue(bench("fp_unit.v").contains("PASS: 400 vectors"));
        assertTrue(bench("fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS: 400 vectors"));
        assertEquals("", Simulation.lint(folder, "fp_unit.v"));

        String verilog = Cli.read(folder.resolve("fp_unit.v"));
        Cli.write(
                folder.resolve("altered.v"),
                verilog.replaceFirst(
                        "(assign (?:(?:sum|product|quotient)_bit[6-9]|(?:rounded|fraction)_bit\\d) = )([^;]*);",
                        "$1~($2);"));
        assertThrows(IllegalStateException.class, () -> bench("altered.v"));
        assertTrue(Cli.read(folder.resolve("tool.log")).contains("FAIL: "));
    }

    @ParameterizedTest
    @MethodSource("units")
    @Sweep
    void yosysProvesTheTwoNetlistsEquivalent(String unit) {
        Outside.require(Tool.YOSYS);
        export(Designs.yaml(unit, 3, 2, "") + Designs.fewTerms(unit));
        assertTrue(Tool.YOSYS
                .run(
                        folder,
                        Simulation.PATIENCE,
                        "-p",
                        "read_liberty cells.lib; read_verilog fp_unit_mapped.v; rename fp_unit mapped; read_verilog fp_unit.v; "
                                + "proc; miter -equiv -flatten fp_unit mapped both; hierarchy -top both; flatten; "
                                + Simulation.proofOfBoth(unit, Designs.legalStages(unit, 1)))
                .contains("SUCCESS"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sky130", "osu018", "sky130hd", "sg13g2", "gf180", "asap7"})
    @Sweep
    void realLibrariesMapAndTheToolsAgree(String library) {
        String yaml =
                Designs.yaml("ieee-multiplier", 4, 5, "tree: dadda") + "library: " + Outside.library(library) + "\n";
        Evaluation found = Designs.evaluate(yaml);
        assertTrue(found.figure("power_mw") > 0, found::reason);

        Outside.require(Simulation.ICARUS, Tool.YOSYS, Tool.OPENSTA);
        export(yaml);
        assertTrue(bench("fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS"));
        Flow flow = new Flow(new SpaceSetup(Designs.space(yaml)).library(), Simulation.PATIENCE);
        try (Scratch scratch = flow.open(Cli.read(folder.resolve("fp_unit_mapped.v")))) {
            assertEquals(1, found.figure("area_um2") / flow.area(scratch), 0.001);
            assertEquals(
                    1, found.figure("delay_ns") / flow.delay(scratch, Cli.read(folder.resolve("fp_unit.sdc"))), 0.01);
        }
        assertEquals(
                1,
                found.figure("area_um2")
                        / flow.synthesise(
                                        Pipeline.combinational(
                                                ResolvedDesign.of(Designs.space(yaml))
                                                        .assemble()
                                                        .netlist(),
                                                Implementation.Handshake.NONE),
                                        Implementation.DEFAULT)
                                .area(),
                0.5);
    }

    @Test
    void confirmingAddsColumnsToTheFrontAlone() throws IOException {
        Outside.require(Tool.YOSYS, Tool.OPENSTA);
        Path library = folder.resolve("my {cells}; $x [y].lib");
        try (InputStream in = Designs.CATALOG.libraries().get("sky130").open()) {
            Files.copy(in, library);
        }
        Path space = Cli.write(
                folder.resolve("space.yaml"),
                Designs.yaml("hub-adder", 4, 3, "shifter: all") + "stages: 2\nobjectives: [area]\nlibrary: '" + library
                        + "'");
        assertTrue(Cli.ok("search", space, "--out", folder.resolve("run"), "--confirm")
                .out()
                .contains("synth_delay_ns"));
        Map<String, String> best = Iterables.getOnlyElement(Cli.csv(folder.resolve("run/front.csv")));
        assertEquals(1, Cli.number(best, "synth_delay_ns") / Cli.number(best, "delay_ns"), 0.5);
        assertEquals(
                2,
                Cli.csv(folder.resolve("run/candidates.csv")).stream()
                        .filter(row -> row.get("synth_area_um2").isEmpty())
                        .count());
    }

    @Test
    void theHeaderHasTheFiguresAndANameMustBeAName() {
        export("unit: hub-adder\nformat: e5m2");
        String verilog = Cli.read(folder.resolve("fp_unit.v"));
        assertTrue(verilog.contains("area_um2: "
                + Numbers.print(
                        Designs.evaluate("unit: hub-adder\nformat: e5m2").figure("area_um2"))));
        assertTrue(verilog.contains("// ---- normaliser/detector")
                && verilog.contains("] aligned = {")
                && verilog.contains("assign sum_bit2 "));
        assertTrue(verilog.contains("2^(e - 16)"), verilog);
        assertFalse(Cli.read(folder.resolve("fp_unit.sdc")).contains("foreach"));
        for (String name : List.of("../up", "module", "a b", "9x", "x;y", "bool", "wreal")) {
            Cli.run("export", folder.resolve("design.yaml"), "--out", folder.resolve("none"), "--name", name)
                    .expect(2, "cannot name a Verilog module");
        }
        assertFalse(Files.exists(folder.resolve("none")));
    }

    @Test
    void twoExportsCompileTogetherAndLintBesideAnyTimescale() {
        Outside.require(Simulation.ICARUS, Simulation.VERILATOR);
        export("unit: hub-adder\nformat: e5m2\nstages: 2");
        Cli.ok("export", folder.resolve("design.yaml"), "--out", folder, "--name", "other");
        assertTrue(bench("fp_unit_mapped.v", "fp_unit_cells.v", "other_mapped.v", "other_cells.v")
                .contains("PASS"));
        Cli.write(folder.resolve("timed.v"), "`timescale 1ns/1ps\nmodule timed;\nendmodule\n");
        assertEquals("", Simulation.lint(folder, "--top-module", "fp_unit", "fp_unit.v", "timed.v"));
        assertEquals("", Simulation.lint(folder, "--top-module", "fp_unit", "timed.v", "fp_unit.v"));
    }
}
