package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pipelined exports, in the tools that they are meant for. */
class PipelineExportTest {
    private static final List<String> HANDSHAKES = List.of("none", "valid", "ready");
    private static final String SMALL_READY =
            "unit: hub-adder\nformat: e5m2\nstages: 2\nhandshake: ready\nworkload: {kind: uniform, samples: 256}";

    @TempDir
    Path folder;

    /** The long sweep has every unit at every depth. Otherwise every fourth unit runs, and depths and handshakes take turns. */
    static Stream<Arguments> pipelines() {
        List<String> units = Designs.UNITS;
        List<Integer> depths = List.of(2, 3, 6);
        return IntStream.range(0, 3 * units.size())
                .filter(i -> Outside.SWEEPS || (i / 3 % 4 == 0 && i % 3 == i / 3 % 3))
                .mapToObj(i -> Arguments.of(units.get(i / 3), depths.get(i % 3), HANDSHAKES.get((i + i / 9) % 3)));
    }

    /** An accumulator has no combinational twin. {@code ExportTest} and {@code RtlTest} prove its files equal to each other. */
    static Stream<Arguments> feedForwardPipelines() {
        return pipelines()
                .filter(each ->
                        !Designs.CATALOG.unit((String) each.get()[0]).offers().accumulates());
    }

    private void export(String yaml, String name) {
        Cli.ok(
                "export",
                Cli.write(folder.resolve("design.yaml"), yaml),
                "--out",
                folder,
                "--vectors",
                200,
                "--name",
                name);
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void bothNetlistsPassTheirBenchAndThePortableOneIsClean(String unit, int stages, String handshake) {
        Outside.require(Simulation.VERILATOR);
        export(
                Designs.yaml(unit, 4, 5, "") + Designs.fewTerms(unit) + "stages: " + stages + "\nhandshake: "
                        + handshake,
                "fp_unit");
        assertTrue(Simulation.bench(folder, "fp_unit.v").contains("PASS: 200"));
        assertTrue(
                Simulation.bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS: 200"));
        assertEquals("", Simulation.lint(folder, "fp_unit.v"));
    }

    @ParameterizedTest
    @MethodSource("feedForwardPipelines")
    @Sweep
    void yosysProvesItEqualToItsCombinationalTwinDelayed(String unit, int stages) {
        Outside.require(Tool.YOSYS);
        String yaml = Designs.yaml(unit, 3, 2, "") + Designs.fewTerms(unit);
        export(yaml, "twin");
        export(yaml + "stages: " + stages, "fp_unit");
        Netlist netlist = Designs.build(yaml).netlist();
        int bits = netlist.outputs().stream().mapToInt(Port::width).sum();
        Cli.write(folder.resolve("both.v"), """
                module both (input clk, %s, output same);
                  wire [%d:0] now, late;
                  reg [%d:0] line;
                  twin t (%s);
                  fp_unit p (.clk(clk), %s);
                  always @(posedge clk) line <= {line, now};
                  assign same = late == line[%3$d -: %d];
                endmodule
                """.formatted(
                        netlist.inputs().stream()
                                .map(port -> "input [" + (port.width() - 1) + ":0] " + port.name())
                                .collect(Collectors.joining(", ")),
                        bits - 1,
                        bits * (stages - 1) - 1,
                        connections(netlist, "now"),
                        connections(netlist, "late"),
                        bits));
        // From any state, and nothing feeds back, so this one window stands for all time.
        assertTrue(Tool.YOSYS
                .run(
                        folder,
                        Simulation.PATIENCE,
                        "-p",
                        "read_liberty cells.lib; read_verilog twin.v fp_unit_mapped.v both.v; hierarchy -top both; proc; flatten; opt_clean; "
                                + "sat -verify -seq " + stages + " -prove-skip " + (stages - 1) + " -prove same 1 both")
                .contains("SUCCESS"));
    }

    private static String connections(Netlist netlist, String results) {
        List<String> pins = new ArrayList<>(netlist.inputs().stream()
                .map(port -> "." + port.name() + "(" + port.name() + ")")
                .toList());
        int low = 0;
        for (Port port : netlist.outputs()) {
            pins.add("." + port.name() + "(" + results + "[" + low + " +: " + port.width() + "])");
            low += port.width();
        }
        return String.join(", ", pins);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ready | if (take2) begin          | begin
            ready | ~take2)                   | 1'b0)
            valid | rst_n & in_valid          | in_valid
            valid | out_valid = valid_q2      | out_valid = valid_q1
            """)
    void theBenchCatchesABrokenHandshake(String handshake, String right, String wrong) {
        Outside.require(Simulation.ICARUS);
        export("unit: hub-adder\nformat: e5m2\nstages: 3\nhandshake: " + handshake, "fp_unit");
        Cli.write(
                folder.resolve("broken.v"),
                Cli.read(folder.resolve("fp_unit.v")).replace(right, wrong));
        assertThrows(IllegalStateException.class, () -> Simulation.bench(folder, "broken.v"));
        assertTrue(Cli.read(folder.resolve("tool.log")).contains("FAIL: "));
    }

    /** The gate changes nothing while the operands are known. */
    @Test
    void theBenchCatchesAHeldResultThatIdleOperandsMakeUnknown() {
        Outside.require(Simulation.ICARUS);
        export(SMALL_READY, "fp_unit");
        Cli.write(
                folder.resolve("leaky.v"),
                Cli.read(folder.resolve("fp_unit.v")).replace("module fp_unit", "module inner") + """
                module fp_unit (input clk, rst_n, in_valid, out_ready, sub, input [7:0] a, b, output in_ready, out_valid, output [7:0] y);
                  wire [7:0] right;
                  reg leak;
                  inner unit (.clk(clk), .rst_n(rst_n), .in_valid(in_valid), .out_ready(out_ready), .sub(sub), .a(a), .b(b),
                    .in_ready(in_ready), .out_valid(out_valid), .y(right));
                  always @(posedge clk) leak <= a[0] & ~a[0];
                  assign y = right ^ leak;
                endmodule
                """);
        assertThrows(IllegalStateException.class, () -> Simulation.bench(folder, "leaky.v"));
        assertTrue(Cli.read(folder.resolve("tool.log")).contains("a stalled result is not held"));
    }

    @Test
    void theHeaderSaysThatOperandsOfferedDuringResetAreLost() {
        export(SMALL_READY, "fp_unit");
        for (String file : List.of("fp_unit.v", "fp_unit_mapped.v")) {
            assertTrue(Cli.read(folder.resolve(file)).contains("in_ready is high during reset"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sky130", "osu018", "sky130hd", "sg13g2", "gf180"})
    @Sweep
    void areaAndPeriodAgreeWithYosysAndOpenSta(String library) {
        Outside.require(Tool.YOSYS, Tool.OPENSTA);
        String yaml = Designs.yaml("ieee-multiplier", 4, 5, "tree: dadda") + "stages: 3\nhandshake: ready\nlibrary: "
                + Outside.library(library);
        Evaluation found = Designs.evaluate(yaml);
        export(yaml, "fp_unit");
        assertTrue(
                Simulation.bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS"));
        Flow flow = new Flow(new SpaceSetup(Designs.space(yaml)).library(), Simulation.PATIENCE);
        try (Scratch scratch = flow.open(Cli.read(folder.resolve("fp_unit_mapped.v")))) {
            assertEquals(1, found.figure("area_um2") / flow.area(scratch), 1e-5);
            assertEquals(
                    1, found.figure("delay_ns") / flow.delay(scratch, Cli.read(folder.resolve("fp_unit.sdc"))), 0.01);
        }
    }
}
