package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.tool.Tool;
import fpdse.number.Operation;
import fpdse.number.Result;
import fpdse.number.Rounding;
import fpdse.plugin.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs on an FPGA as a user takes them away: in Icarus, under Yosys's models too, and through the router. */
class FpgaExportTest {
    private static final String FEW_SAMPLES = "workload: {kind: uniform, samples: 64}\n";

    @TempDir
    Path folder;

    /** The long sweep has every unit on both families, with and without stages. */
    static Stream<Arguments> designs() {
        List<String> units = Designs.UNITS;
        return IntStream.range(0, 4 * units.size())
                .filter(i -> Outside.SWEEPS ? (i + i / 4) % 2 == 0 : i % 21 == 2)
                .mapToObj(i -> Arguments.of(
                        units.get(i / 4),
                        i % 4 < 2 ? "ice40" : "xilinx7",
                        Designs.legalStages(units.get(i / 4), 1 + 2 * (i % 2))));
    }

    private Path design(String yaml) {
        return Cli.write(folder.resolve("design.yaml"), yaml + FEW_SAMPLES);
    }

    private static double count(String verilog, String type) {
        return (double) Pattern.compile("(?m)^  " + type + " ")
                .matcher(verilog)
                .results()
                .count();
    }

    @ParameterizedTest
    @MethodSource("designs")
    void thePrimitivesAreThoseCountedAndPassTheBenchUnderBothModels(String unit, String target, int stages) {
        String yaml = Designs.yaml(unit, 4, 5, "") + Designs.fewTerms(unit) + "target: " + target + "\nstages: "
                + stages + (stages > 1 ? "\nhandshake: ready\n" : "\n");
        Cli.ok("export", design(yaml), "--out", folder, "--vectors", 200);
        Evaluation found = Designs.evaluate(yaml + FEW_SAMPLES);
        String mapped = Cli.read(folder.resolve("fp_unit_mapped.v"));
        assertEquals(found.figure("luts"), count(mapped, "(SB_)?LUT\\d"));
        assertEquals(found.figure("dsps"), count(mapped, "DSP48E1"));
        assertEquals(found.figure("registers"), count(mapped, "(FDRE|SB_DFFE?)"));
        assertEquals(
                stages > 1,
                Pattern.compile("SB_DFFE |\\.CE\\((?!1'b1)").matcher(mapped).find(),
                "a stall uses the clock enables");
        assertTrue(Files.exists(folder.resolve(target.equals("ice40") ? "fp_unit.pcf" : "fp_unit.xdc")));

        assertTrue(
                Simulation.bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS: 200"));
        assertTrue(Simulation.bench(folder, "fp_unit_rtl.v").contains("PASS: 200"));
        Outside.require(Tool.YOSYS);
        Path models = Tool.YOSYS
                .location()
                .orElseThrow()
                .resolveSibling("../share/yosys/" + (target.equals("ice40") ? "ice40" : "xilinx") + "/cells_sim.v");
        assertTrue(Simulation.bench(
                        folder,
                        "-g2012",
                        "-DNO_ICE40_DEFAULT_ASSIGNMENTS",
                        "-s",
                        "fp_unit_tb",
                        "fp_unit_mapped.v",
                        models.toString())
                .contains("PASS: 200"));
    }

    @ParameterizedTest
    @CsvSource({"xilinx7, 200", "ice40, 70"})
    void aClockGetsStagesThatMeetIt(String target, int clock) {
        String yaml = "unit: ieee-fma\nformat: bfloat16\ntarget: " + target + "\nclock_mhz: " + clock
                + "\nhandshake: ready\n";
        Evaluation found = Designs.evaluate(yaml + FEW_SAMPLES);
        assertEquals(Status.OK, found.status(), found.reason());
        assertTrue(found.figure("delay_ns") <= 1000.0 / clock);
        assertEquals(
                Status.INFEASIBLE,
                Designs.evaluate(yaml + FEW_SAMPLES + "stages: " + ((int) found.figure("stages") - 1))
                        .status());
    }

    @Test
    void aClockThatNoDspBlockMeetsIsBlamedOnIt() {
        Evaluation found = Designs.evaluate(
                "unit: hub-multiplier\nformat: bfloat16\ntarget: xilinx7\nclock_mhz: 400\n" + FEW_SAMPLES);
        assertEquals(Status.INFEASIBLE, found.status());
        assertTrue(found.reason().contains("A DSP block takes"), found.reason());
    }

    @Test
    void anIncrementThatPaysOnlySometimesIsNoDefault() {
        assertTrue(Designs.build("unit: ieee-adder\ntarget: ice40")
                .design()
                .describe()
                .contains("increment=serial"));
    }

    @Test
    void aRoutedDelayIsRefusedWhereThereIsNoRouter() {
        InputException refusal = assertThrows(
                InputException.class,
                () -> Designs.evaluate("unit: hub-adder\ntarget: xilinx7\nobjectives: [luts, synth_delay]\n"));
        assertTrue(refusal.getMessage().contains("Use delay"), refusal.getMessage());
    }

    @ParameterizedTest
    @ValueSource(strings = {"xilinx7", "ice40"})
    @Sweep
    void verifyProvesThePrimitivesEqualToTheGates(String target) {
        Outside.require(Tool.YOSYS);
        String printed = Cli.ok(
                        "verify",
                        design(Designs.yaml("ieee-multiplier", 4, 3, "rounding: rne, increment: clear-first")
                                + "stages: 3\nhandshake: ready\ntarget: " + target + "\n"))
                .out();
        assertTrue(printed.contains("ABC proved") && !printed.contains("FAIL"), printed);
    }

    @Test
    @Sweep
    void theRouterAgreesWithTheDelay() {
        Outside.require(Tool.YOSYS, new Tool("nextpnr-ice40", "nextpnr-ice40"));
        Evaluation found = Designs.evaluate(
                "unit: hub-adder\nformat: binary16\ntarget: ice40\nstages: 2\nhandshake: ready\nevaluators: synthesis\n"
                        + FEW_SAMPLES);
        assertEquals(Status.OK, found.status(), found.reason());
        assertEquals(1, found.figure("synth_luts") / found.figure("luts"), 0.02);
        assertEquals(1, found.figure("synth_delay_ns") / found.figure("delay_ns"), 0.15);
    }

    @ParameterizedTest
    @CsvSource({
        "xilinx7-binary32-adder, 418, 0",
        "xilinx7-binary32-hub-adder, 320, 0",
        "xilinx7-binary32-multiplier, 110, 2",
        "ice40-binary32-adder, 600, 0"
    })
    void theShippedDesignsStayWithinTheirPeers(String name, int luts, int dsps) {
        Evaluation found = Designs.evaluate(Cli.read(Cli.ROOT.resolve("spaces/designs/" + name + ".yaml")));
        assertTrue(found.figure("luts") <= luts, found::toString);
        assertEquals(dsps, found.figure("dsps"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xilinx7", "ice40"})
    void theShippedAddersMatchTestFloat(String target) {
        Assembly unit = Designs.build(Cli.read(Cli.ROOT.resolve("spaces/designs/" + target + "-binary32-adder.yaml")));
        for (Operation operation : List.of(Operation.ADD, Operation.SUB)) {
            List<List<String>> rows = Outside.table("testfloat/f32_" + operation + "_rne.txt.gz");
            assertIterableEquals(
                    Lists.transform(rows, row -> new Result(Designs.hex(row.get(2)), (int) Designs.hex(row.get(3)))),
                    Designs.run(unit, operation, Rounding.RNE, rows));
        }
    }
}
