package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.evaluators.internal.verilog.Rtl;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.text.Names;
import fpdse.internal.tool.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own Verilog, from the command line. */
class ImportTest {
    private static final Path MODULES = Cli.ROOT.resolve("cli/src/test/resources/modules");
    private static final String FEW_SAMPLES = "\nworkload: {kind: uniform, samples: 1024}\n";
    private static final String CASEZ = "{type: verilog, file: casez_add.v, ports: {a: x1, b: x2, y: sum}}";

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheModules() throws IOException {
        Outside.require(Tool.YOSYS);
        try (Stream<Path> files = Files.walk(MODULES)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> Cli.write(folder.resolve(MODULES.relativize(file)), Cli.read(file)));
        }
    }

    private Path space(String yaml) {
        return Cli.write(folder.resolve("space.yaml"), yaml + (yaml.contains("workload") ? "" : FEW_SAMPLES));
    }

    private static JsonNode eval(Object design) throws IOException {
        return new ObjectMapper().readTree(Cli.ok("eval", design, "--json").out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            casez_add.v, ports: {a: x1, b: x2, y: sum}                    | add | binary16 | rounding | no sticky bit
            loop_add.sv, parameters: {E: 5, F: 10}, ports: {sub: op, y: result} | add | binary16 | rounding | toward zero (rtz)
            generate_mul.v                                                | mul | binary16 | subnormal operands, subnormal results | flushed to zero
            [split/split_mul.v, split/unpack.v], top: split_mul, include: split/include, ports: {a: opa, b: opb, y: product} | mul | binary32 | overflow | saturates
            staged_mul.v, ports: {a: din_a, b: din_b, y: dout}, tie: {rst_n: 1, en: 1} | mul | bfloat16 | NaN | no NaN where one is due
            """)
    void evalNamesThePlantedDepartureAndNoOther(
            String file, String operation, String format, String kinds, String finding) throws IOException {
        JsonNode found = eval(
                space("unit: {type: verilog, file: " + file + "}\noperation: " + operation + "\nformat: " + format));
        List<JsonNode> departures = Streams.stream(found.get("departures"))
                .filter(one -> !one.get("example").isNull())
                .toList();
        assertEquals("ok", found.get("status").asText());
        assertEquals(
                kinds,
                Names.list(Lists.transform(departures, one -> one.get("kind").asText())),
                departures::toString);
        departures.forEach(one -> assertTrue(
                one.get("finding").asText().contains(finding)
                        && one.get("example").asText().contains(" gives "),
                one::toString));
    }

    @Test
    void aTruncatingAdderShowsItsBiasAndDriftsInLongSumsUnlessItIsHeldToTheFormat() throws IOException {
        String yaml =
                "unit: {type: verilog, file: loop_add.sv, ports: {sub: op, y: result}%s}\noperation: add\nformat: bfloat16\n"
                        + "workload: {kind: accumulate, terms: positive, length: 32, samples: 4096}";
        JsonNode ours = eval(
                space("unit: ieee-adder\ncomponents: {rounding: rtz}\n" + yaml.substring(yaml.indexOf("operation"))));
        JsonNode theirs = eval(space(yaml.formatted("")));
        assertTrue(theirs.get("drift_ulp").asDouble() > 1);
        for (String column : List.of("bias_ulp", "drift_ulp", "error_rel")) {
            assertEquals(ours.get(column), theirs.get(column));
        }
        Cli.run("eval", space(yaml.formatted(", contract: exact"))).expect(1, "FAULTY", " instead of ");
    }

    @Test
    void initGuessesTheSpaceAndSaysSo() throws IOException {
        Path written = folder.resolve("spaces/mine.yaml");
        Cli init = Cli.run("init", folder.resolve("staged_mul.v"), "--out", written)
                .expect(0, "computes mul in bfloat16", "{a: din_a, b: din_b, y: dout}", "{rst_n: 1, en: 1}");
        assertTrue(init.out().contains("file: ../staged_mul.v") && init.out().contains("  tree: all"), init.out());
        Cli.run("check", written).expect(0, "registers are taken out, with a latency of 3");
        assertEquals(10, eval(folder.resolve("casez_add.v")).get("fraction").asInt());
    }

    @Test
    void aSearchTunesItBesideOursAndARunHoldsItsFilesByContent() throws IOException {
        Path space = space("unit: [" + CASEZ
                + ", ieee-adder]\nformat: binary16\ncomponents: {adder: [ripple, sklansky], rounding: rne}\n"
                + "references: {theirs: other.yaml}\nobjectives: [area, delay]");
        Cli.write(
                folder.resolve("other.yaml"),
                "unit: {type: verilog, file: loop_add.sv, parameters: {E: 5, F: 10}, ports: {y: result}, tie: {op: 0}}\noperation: add\nformat: binary16");
        Path run = folder.resolve("run");
        Cli.ok("search", space, "--out", run, "--budget", 3);
        Cli.ok("search", space, "--out", run, "--resume", "--budget", 4);
        Map<String, Map<String, String>> own = Cli.csv(run.resolve("candidates.csv")).stream()
                .filter(row -> row.get("unit").equals("verilog"))
                .collect(Collectors.toMap(row -> row.get("adder"), row -> row));
        assertTrue(Cli.number(own.get("sklansky"), "delay_ns") < 0.9 * Cli.number(own.get("ripple"), "delay_ns"));
        Path picked = Cli.write(
                folder.resolve("elsewhere/best.yaml"),
                Cli.ok("pick", run, "--minimize", "area", "--where", "unit=verilog")
                        .out());
        assertEquals(own.get("ripple").get("id"), eval(picked).get("id").asText());
        Cli.write(folder.resolve("casez_add.v"), Cli.read(folder.resolve("casez_add.v")) + "// changed\n");
        Cli.run("search", space, "--out", run, "--resume").expect(2, "file 1 of imported module 1 has other content");
        Cli.run("eval", run + ":" + own.get("ripple").get("id")).expect(0, "figures may differ");
    }

    @Test
    void anIncludedFileCountsToo() {
        Space space = new SpaceReader(Catalog.load(List.of()))
                .read(
                        space(
                                "unit: {type: verilog, file: [split/split_mul.v, split/unpack.v], include: split/include, ports: {a: opa, b: opb, y: product}}\noperation: mul"));
        assertEquals(
                List.of("split_mul.v", "unpack.v", "format.vh", "limits.vh"),
                space.files().values().stream()
                        .map(file -> file.getFileName().toString())
                        .toList());
        assertTrue(space.notes().toString().contains("tiny are not read"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"target: ice40\nstages: 3\nhandshake: ready", "clock_mhz: 200"})
    void itIsPipelinedAndExportedForAnyTarget(String keys) {
        Path design = space("unit: " + CASEZ + "\noperation: add\nformat: binary16\n" + keys);
        Cli.ok("export", design, "--out", folder, "--vectors", 300);
        assertTrue(Cli.read(folder.resolve("fp_unit_rtl.v")).contains("stage 2 of"));
        assertTrue(Simulation.bench(folder, "fp_unit_rtl.v").contains("PASS: 300"));
        assertTrue(
                Simulation.bench(folder, "fp_unit_mapped.v", "fp_unit_cells.v").contains("PASS: 300"));
    }

    /** The bench holds our gates' results, so Icarus is a second opinion on how each operator was read. */
    @Test
    void everyOperatorMeansWhatItDoesInIcarus() {
        List<String> expressions = List.of(
                "s * t",
                "s / (t | 1)",
                "s % $signed(t | 1)",
                "a / (b[3:0] + 1)",
                "s >>> b[3:0]",
                "s <<< t",
                "-s + (t - 3) * s",
                "s < t",
                "a <= b",
                "s >= $signed(b[2:0])",
                "a != b && !a[3:1]",
                "^a ~^ b",
                "~^b || &a[2:0]",
                "wide[b[3:0] +: 8]",
                "wide[b[3:0] + 7 -: 8]",
                "rom[a[2:0]]",
                "a + b + a[0] + b[7]",
                "a * a + b",
                "picked");
        Cli.write(folder.resolve("ops.v"), """
                module fp_unit(input [7:0] a, b, output [7:0] y);
                  wire signed [7:0] s = a, t = b;
                  wire [23:0] wide = {a, b, ~a};
                  reg [7:0] rom [0:7], picked;
                  integer i;
                  initial for (i = 0; i < 8; i = i + 1) rom[i] = 37 * i + 5;
                  always @* case (a[2:0]) 0, 5: picked = b; 1: picked = ~b; 2: picked = a; default: picked = 9; endcase
                %s  assign y = %s;
                endmodule
                """.formatted(
                        IntStream.range(0, expressions.size())
                                .mapToObj(i -> "  wire [11:0] e" + i + " = " + expressions.get(i) + ";\n")
                                .collect(Collectors.joining()),
                        IntStream.range(0, expressions.size())
                                .mapToObj(i -> "e" + i + "[7:0] ^ e" + i + "[11:8]")
                                .collect(Collectors.joining(" ^ "))));
        Cli.run(
                        "export",
                        space(
                                "unit: {type: verilog, file: ops.v}\noperation: add\nformat: {exponent: 4, fraction: 3, encoding: finite}"),
                        "--out",
                        folder)
                .expect(0);
        assertTrue(Simulation.bench(folder, "ops.v").contains("PASS: 2000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            assign y = a + ;                                 |                      | m.v:2 | syntax error
            assign y = a;                                    | top: other           | m.v   | not found
            assign y = a; endmodule module n(input x, output z); assign z = x; |                      | m.v   | modules m, n
            assign y = a;                                    | ports: {a: x}        | space.yaml:1 | "x" is not an input of m
            assign y = a; endmodule module n(input [15:0] a, b, input mode, output [15:0] y); assign y = a; | top: n | space.yaml:1 | nothing drives these inputs of n
            assign y = a; endmodule module n(input [7:0] a, b, output [7:0] y); assign y = a; | top: n | m.v:2 | has 8 bits, but its format has 16
            reg [15:0] r; always @* if (a[0]) r = b; assign y = r; |                | m.v:2 | is a latch
            wire [15:0] w = w + a; assign y = w ^ b;         |                      | m.v:2 | combinational loop
            reg [15:0] r; always @(posedge b[0]) r <= r + a; assign y = r; |        | m.v:2 | feeds back
            wire [15:0] u; assign y = a + u;                 |                      | m.v:2 | "u" is undriven
            vendor_add core(.a(a), .b(b), .y(y));            |                      | m.v:2 | "vendor_add" is a black box
            wire [1023:0] p = {32{a}} * {32{b}}; assign y = p[1023:1008]; |         | m.v:1 | past the limit of 250000
            assign y = a;                                    | top: "m; shell"      | space.yaml:1 | not a plain Verilog name
            assign y = a;                                    | parameters: {W: "1; shell"} | space.yaml:1 | no value for a parameter
            assign y = a;                                    | parameters: {W: 1}   | m.v   | "W"
            assign y = a;                                    | tie: {b: 65536}      | space.yaml:1 | does not fit
            """)
    void badInputHasItsFileItsLineAndItsCause(String body, String keys, String place, String cause) {
        Cli.write(folder.resolve("m.v"), "module m(input [15:0] a, b, output [15:0] y);\n" + body + "\nendmodule\n");
        Cli.run(
                        "check",
                        space("unit: {type: verilog, file: m.v" + (keys == null ? "" : ", " + keys)
                                + "}\noperation: add\nformat: binary16"))
                .expect(2, place + ":", cause);
    }

    @Test
    void anOddPathIsNoCommandAndASlowYosysIsStopped() throws IOException {
        Path odd = Cli.write(folder.resolve("a b; echo/x; y \"z\".v"), Cli.read(folder.resolve("generate_mul.v")));
        assertEquals("ok", eval(odd).get("status").asText());
        Cli.write(
                folder.resolve("m.v"),
                "module m(input [15:0] a, b, output reg [15:0] y); integer i; always @* for (i = 0; i >= 0; i = i) y = a; endmodule");
        Cli.run("check", space("unit: {type: verilog, file: m.v}\noperation: add\ntool_timeout_s: 1"))
                .expect(2, "m.v: ", "tool_timeout_s");
    }

    @Test
    void aCoreIsLegalWhereItsWidthsMatchAndItsErrorIsMeasured() throws IOException {
        Cli.write(folder.resolve("core.v"), """
                module core #(parameter W = 8, DROP = 0) (input [W-1:0] x, w, output [2*W-1:0] p);
                  assign p = x * w >> DROP << DROP;
                endmodule
                module square (input [7:0] x, output [15:0] p);
                  assign p = x * x;
                endmodule
                """);
        String yaml =
                "unit: ieee-multiplier\nformat: %s\ncomponents: {multiplier: {type: verilog, file: core.v, top: core%s}}";
        assertTrue(Cli.ok("check", space(yaml.formatted("[bfloat16, binary16]", "")))
                .out()
                .matches("(?s)1 legal design.*takes 8 by 8 bits, and the unit needs 11 by 11.*"));
        assertEquals(
                0.5,
                eval(space(yaml.formatted("bfloat16", ""))).get("max_error_ulp").asDouble());
        assertTrue(eval(space(yaml.formatted("bfloat16", ", parameters: {DROP: 5}")))
                        .get("max_error_ulp")
                        .asDouble()
                > 0.5);
        Cli.run("check", space(yaml.formatted("bfloat16", ", parameters: {DROP: 5}, error: 30")))
                .expect(2, "core.v:1: ", "off by up to 31");
        Cli.run("check", space(yaml.formatted("binary32", ", parameters: {W: 24}")))
                .expect(2, "core.v:1: ", "Give its bound");
        Cli.run("eval", space(yaml.formatted("binary32", ", parameters: {W: 24, DROP: 20}, error: 0")))
                .expect(1, "FAULTY");
        assertEquals(
                "ok",
                eval(space(
                                "unit: hub-squarer\nformat: {exponent: 5, fraction: 6}\ncomponents: {squarer: {type: verilog, file: core.v, top: square}}"))
                        .get("status")
                        .asText());
    }

    static Stream<String> scalarUnits() {
        return Designs.UNITS.stream()
                .filter(unit -> !Designs.CATALOG.unit(unit).offers().dotProduct())
                .filter(unit -> Outside.SWEEPS || unit.equals("ieee-adder"));
    }

    @ParameterizedTest
    @MethodSource("scalarUnits")
    void ourOwnRtlComesBackWithItsFunctionAndItsArea(String unit) {
        String formats = unit.equals("converter") ? "\nresult_format: binary16" : "";
        Path design = space("unit: " + unit + formats);
        ResolvedDesign ours = ResolvedDesign.resolve(new SpaceReader(Designs.CATALOG), design.toString());
        Assembly built = ours.assemble();
        Cli.write(
                folder.resolve("own.v"),
                Rtl.of(
                        ours.assembleWithWords(),
                        Pipeline.combinational(built.netlist(), Implementation.Handshake.NONE),
                        "fp_unit"));
        ResolvedDesign back = ResolvedDesign.resolve(
                new SpaceReader(Catalog.load(List.of())),
                space("unit: {type: verilog, file: own.v}\noperation: "
                                + built.operators().get(0)
                                + (unit.startsWith("hub") ? "\nformat: {encoding: hub}" : formats))
                        .toString());
        assertEquals(
                Optional.empty(),
                TestPlan.of(built, TestPlan.Effort.THOROUGH)
                        .check(built.contract(), new Simulator(back.assemble().netlist())));
        double ratio = back.evaluate().figure("area_um2") / ours.evaluate().figure("area_um2");

        assertEquals(1, ratio, 0.1);
    }
}
