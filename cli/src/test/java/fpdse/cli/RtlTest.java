package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.tool.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The word-level export, in the tools that it is meant for. */
class RtlTest {
    private static final String FILE = "fp_unit_rtl.v";
    private static final String FEW_SAMPLES = "workload: {kind: uniform, samples: 64}\n";

    @TempDir
    Path folder;

    /** The long sweep has every unit at both depths. */
    static Stream<Arguments> units() {
        List<String> units = Designs.UNITS;
        return IntStream.range(0, 2 * units.size())
                .filter(i -> Outside.SWEEPS || i % 7 == 0)
                .mapToObj(i -> Arguments.of(units.get(i / 2), Designs.legalStages(units.get(i / 2), 1 + 2 * (i % 2))));
    }

    private String export(String yaml) {
        Cli.ok(
                "export",
                Cli.write(folder.resolve("design.yaml"), yaml + FEW_SAMPLES),
                "--out",
                folder,
                "--vectors",
                300);
        return Cli.read(folder.resolve(FILE));
    }

    /** Verilator wants a file to have its one module's name, as it has once it takes the netlist's place. So each module gets a file. */
    private void assertPassesAndIsClean() {
        assertTrue(Simulation.bench(folder, FILE).contains("PASS: 300"));
        Outside.require(Simulation.VERILATOR);
        for (String module : Splitter.onPattern("(?<=\nendmodule\n)\n").split(Cli.read(folder.resolve(FILE)))) {
            Matcher name = Pattern.compile("(?m)^module (\\w+)").matcher(module);
            assertTrue(name.find());
            Cli.write(folder.resolve("own/" + name.group(1) + ".v"), module);
        }
        assertEquals("", Simulation.lint(folder, "-y", "own", "own/fp_unit.v"));
    }

    private static long lines(String rtl) {
        return rtl.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("/"))
                .count();
    }

    @ParameterizedTest
    @MethodSource("units")
    void passesItsBenchAndIsClean(String unit, int stages) {
        export(Designs.yaml(unit, 5, 6, "") + "stages: " + stages + "\nhandshake: " + (stages > 1 ? "ready" : "none")
                + "\n");
        assertPassesAndIsClean();
    }

    @ParameterizedTest
    @MethodSource("units")
    @Sweep
    void yosysProvesItEqualToTheGates(String unit, int stages) {
        Outside.require(Tool.YOSYS);
        export(Designs.yaml(unit, 3, 2, "") + Designs.fewTerms(unit) + "stages: " + stages + "\n");
        assertTrue(Tool.YOSYS
                .run(
                        folder,
                        Simulation.PATIENCE,
                        "-p",
                        "read_verilog " + FILE
                                + "; rename fp_unit words; read_verilog fp_unit.v; proc; miter -equiv -flatten words fp_unit both; hierarchy -top both; "
                                + Simulation.proofOfBoth(unit, stages))
                .contains("SUCCESS"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ieee-adder              | paths: dual, anticipation: lza, distance: parallel, increment: compound, subnormals: flush
        hub-adder               | ordering: lzod, injector: full, swap: lsb-steered, paths: dual
        ieee-multiplier         | multiplier: booth4, normalisation: after, rounding: {type: stochastic, bits: 3}
        ieee-multiplier-squarer | squarer: {type: truncated, columns: 4}, overflow: saturate
        hub-fma                 | ordering: lzod, anticipation: lza, multiplier: {type: truncated, columns: 3}
        dot-product             | accumulation: {type: aligned, bits: 9, cut: nearest}, scaling: mx
        dot-product             | accumulation: {type: aligned, bits: 5, cut: even}
        dot-product             | accumulation: tree, rounding: rtz
        """)
    @Sweep
    void soDoTheOtherChoices(String unit, String components) {
        export(Designs.yaml(unit, 4, 3, components) + "stages: 2\nhandshake: valid\n");
        assertPassesAndIsClean();
    }

    @Test
    @Sweep
    void aPipelinedFmaIsShortAndItsRegistersAreSpreadAsTheNetlistsAre() {
        String rtl = export(
                "unit: ieee-fma\ncomponents: {rounding: rne, adder: sklansky, tree: dadda}\nstages: 4\nhandshake: ready\n");
        assertTrue(lines(rtl) <= 450, rtl);
        for (String stage : List.of(rtl.split("// ======== stage ", -1)).subList(1, 5)) {
            assertTrue(stage.contains("  wire "), stage);
        }
        assertPassesAndIsClean();
    }

    @ParameterizedTest
    @CsvSource({"'increment: serial'", "'increment: compound, anticipation: lza, subnormals: flush'"})
    void soDoesANarrowFma(String components) {
        export(Designs.yaml("ieee-fma", 4, 3, components) + "result_format: binary16\n");
        assertPassesAndIsClean();
    }

    @Test
    void anAdderReadsAsWordsWithThePapersNames() {
        String rtl = export("unit: ieee-adder\ncomponents: {rounding: rne}\n");
        assertTrue(lines(rtl) <= 200, rtl);
        Stream.of(
                        " + ",
                        " >> ",
                        " << ",
                        " > ",
                        "function ",
                        "] aligned = ",
                        "] leading_zeros = ",
                        "the mapped netlist's")
                .forEach(words -> assertTrue(rtl.contains(words), words));
        assertFalse(
                Pattern.compile("wire .*(flag|bits|selected|shifted)\\d* =")
                        .matcher(rtl)
                        .find(),
                rtl);
        String manual = Cli.read(Cli.ROOT.resolve("docs/export.md"));
        String page = manual.substring(manual.indexOf("```verilog\n") + "```verilog\n".length());
        assertTrue(rtl.contains(page.substring(0, page.indexOf("```"))), "the manual shows this very RTL");
    }

    @Test
    void anApproximateCoreIsAModuleOfItsOwn() {
        String rtl = export(Designs.yaml("ieee-multiplier", 4, 5, "multiplier: {type: truncated, columns: 4}"));
        assertTrue(rtl.contains("\nmodule fp_unit_core (") && !rtl.contains(" * b"), rtl);
        assertPassesAndIsClean();
    }
}
