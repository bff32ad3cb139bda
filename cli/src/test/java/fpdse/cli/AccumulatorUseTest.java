package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Accumulators and today's ML formats, as a user meets them. */
class AccumulatorUseTest {
    private static final String SHORT = "\nworkload: {kind: normal, length: 64, samples: 64}\npower_samples: 256\n";
    private static final String BFLOAT16 = "unit: accumulator\nformat: bfloat16\nresult_format: binary32\n";
    private static final String FIXED =
            "components: {rounding: rne, register: {type: fixed, msb: %d, lsb: -20, segment: 8}}\n";

    @TempDir
    Path folder;

    private Path design(String yaml) {
        return Cli.write(folder.resolve("design.yaml"), yaml + SHORT);
    }

    static Stream<String> designs() {
        return Stream.of(
                        BFLOAT16 + FIXED.formatted(8) + "stages: 5\nhandshake: ready",
                        "unit: accumulator\nformat: int4\nformat_b: e4m3\nresult_format: binary16\nterms: 3\ntarget: ice40\nstages: 3",
                        BFLOAT16 + FIXED.formatted(8) + "clock_mhz: 400\nhandshake: valid",
                        "unit: accumulator\nformat: e5m2\nresult_format: binary16\ncomponents: {register: floating}\nhandshake: ready\nstages: 3",
                        "unit: accumulator\nformat: e2m1\nresult_format: e4m3\nterms: 2\ncomponents: {register: floating, rounding: {type: stochastic, bits: 4}}\nmapping: speed",
                        "unit: accumulator\nformat: binary16\ntarget: xilinx7\nclock_mhz: 150\nhandshake: ready\ncomponents: {register: {type: exact, segment: 24}}",
                        "unit: dot-product\nformat: e2m1\nformat_b: int4\nresult_format: binary16\ncomponents: {scaling: nvfp4}\nstages: 2")
                .limit(Outside.SWEEPS ? Long.MAX_VALUE : 2);
    }

    /** The sum starts as X, and the first cycle with accumulate low must clear it, in the cells too. */
    @ParameterizedTest
    @MethodSource("designs")
    void everyFilePassesItsBench(String yaml) {
        Cli.ok("export", design(yaml), "--out", folder, "--vectors", 102);
        Simulation.assertEveryFilePassesAndIsClean(folder, 102);
    }

    @Test
    void checkNamesTheLeastMsbThatIsFeasible() throws IOException {
        int msb = new ObjectMapper()
                .readTree(Cli.ok("check", design(BFLOAT16), "--json").out())
                .get("msb")
                .asInt();
        assertTrue(Cli.ok("check", design(BFLOAT16)).out().contains("\"msb: " + msb + "\""));
        assertTrue(Designs.accuracy(BFLOAT16 + FIXED.formatted(msb) + SHORT).figure("datapath_error_rel") < 1e-5);
        Evaluation tight = Designs.accuracy(BFLOAT16 + FIXED.formatted(msb - 1) + SHORT);
        assertEquals(Status.INFEASIBLE, tight.status());
        assertTrue(tight.reason().endsWith("needs an msb of " + msb), tight.reason());
    }

    @Test
    void weightsThatAnIntegerLosesGetAScaleWhichTheHeaderRepeats() {
        String yaml =
                "unit: accumulator\nformat: int8\nformat_b: e4m3\nresult_format: binary16\nworkload: {kind: tensors, a: %s, b: %s, samples: 64, scale_a: %%s}"
                        .formatted(Outside.data("network/weights-hh.npy"), Outside.data("network/inputs-hidden.npy"));
        Path file = folder.resolve("scaled.yaml");
        Cli lost = Cli.run("check", Cli.write(file, yaml.formatted("0.0625")))
                .expect(0, "most bits unused in int8", "scale_a: 32");
        assertTrue(lost.out().contains("Every sum is 0"), lost.out());
        assertFalse(Cli.ok("export", Cli.write(file, yaml.formatted(32)), "--out", folder, "--vectors", 4)
                .err()
                .contains("unused"));
        assertTrue(Cli.read(folder.resolve("fp_unit_rtl.v")).contains("multiplies the values of a by 32"));
    }

    @Test
    void simulateReadsSumsOfAnyLength() {
        Path file = design(BFLOAT16 + FIXED.formatted(8) + "terms: 2");
        assertEquals(
                "4000 4040 40C00000\n3F80 4000 4040 4000 4000 C000 00000000\n",
                Cli.feed("4000 4040\n3F80 4000 4040 4000 4000 C000\n", "simulate", file, "--op", "dot")
                        .out());
        Cli.feed("4000 4040 4000\n", "simulate", file, "--op", "dot").expect(2, "stdin:1: ", "as many of b");
    }

    @Test
    void onOneFrontATermCostsAnAccumulatorACycleAndAnFmaItsLatency() {
        Path space = design(
                "unit: [accumulator, ieee-fma, dot-product]\nformat: e4m3\nresult_format: binary16\nstages: 4\ncomponents: {rounding: rne}\nobjectives: [time_per_term, area, datapath_error]");
        Cli.ok("search", space, "--out", folder.resolve("run"));
        Map<String, Long> eighths = new TreeMap<>();
        for (Map<String, String> row : Cli.csv(folder.resolve("run/candidates.csv"))) {
            eighths.put(
                    row.get("unit"),
                    Math.round(8
                            * Double.parseDouble(row.get("time_per_term_ns"))
                            / Double.parseDouble(row.get("delay_ns"))));
        }
        assertEquals(Map.of("accumulator", 8L, "ieee-fma", 32L, "dot-product", 8L), eighths);
    }

    @Test
    void aRunKeepsTheFormatOfB() {
        Cli.ok(
                "search",
                design(
                        "unit: ieee-fma\nformat: e2m1\nformat_b: [e2m1, int4, {exponent: 3, fraction: 3}]\nresult_format: binary16\ncomponents: {rounding: rne}"),
                "--out",
                folder.resolve("run"));
        List<Map<String, String>> rows = Cli.csv(folder.resolve("run/candidates.csv"));
        assertEquals(3, rows.size());
        Map<String, String> widest =
                Collections.max(rows, Comparator.comparingDouble(row -> Cli.number(row, "width_bits")));
        assertEquals(5.5, Cli.number(widest, "width_bits"));
        Path picked = Cli.write(
                folder.resolve("picked.yaml"),
                Cli.ok("pick", folder.resolve("run"), "--minimize", "area", "--where", "width>=5")
                        .out());
        assertTrue(Cli.ok("eval", picked).out().contains(widest.get("id")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unit: ieee-adder;format_b: e4m3 | format_b needs a unit with two factors",
                "unit: ieee-multiplier;format_b: e4m3;operation: square | square",
                "unit: ieee-multiplier;format: int8 | needs a floating-point result_format",
                "unit: ieee-fma;format_b: int64 | integers of at most 32 bits",
                "unit: ieee-multiplier;format_b: int8;components: {subnormals: flush} | subnormals: full",
                "unit: ieee-fma;format_b: binary16;components: {multiplier: {type: truncated, columns: 4}} | need an exact multiplier",
                "unit: dot-product;format: e5m2;components: {scaling: nvfp4} | without infinities",
                "unit: dot-product;format: e4m3;components: {scaling: nvfp4, accumulation: chain} | exact",
                "unit: accumulator;format: binary64 | at most 640 bits",
                "unit: accumulator;components: {register: {type: fixed, msb: 2, lsb: 2}} | an msb above its lsb",
                "unit: accumulator;stages: 1 | at least two stages"
            })
    void whatCannotBeBuiltIsNamed(String yaml, String cause) {
        Cli.run("check", Cli.write(folder.resolve("bad.yaml"), yaml.replace(';', '\n')))
                .expect(2, "bad.yaml", cause);
    }

    @Test
    @Sweep
    void theShippedDesignMeetsItsClockAndIsAsAccurateAsAnFma() {
        Path shipped = Cli.ROOT.resolve("spaces/designs/bfloat16-accumulator-500mhz.yaml");
        Evaluation found = Designs.evaluate(Cli.read(shipped));
        assertTrue(found.figure("delay_ns") <= 2 && found.figure("area_um2") <= 17_000, found.figures()::toString);
        String unit = Cli.read(shipped).substring(0, Cli.read(shipped).indexOf("workload:"));
        Map.of("ih", "relu", "hh", "hidden").forEach((weights, inputs) -> {
            String workload = "workload: {kind: tensors, a: %s, b: %s}"
                    .formatted(
                            Outside.data("network/weights-" + weights + ".npy"),
                            Outside.data("network/inputs-" + inputs + ".npy"));
            assertTrue(Designs.accuracy(unit + workload).figure("datapath_error_rel")
                    < Designs.accuracy("unit: ieee-fma\nformat: bfloat16\nresult_format: binary32\n" + workload)
                            .figure("datapath_error_rel"));
        });
    }
}
