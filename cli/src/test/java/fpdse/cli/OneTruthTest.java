package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.MoreCollectors;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A design that fpdse recommends is never better on paper than its samples show. */
class OneTruthTest {
    private static final String CUT_TERMS = """
        unit: dot-product
        format: e4m3
        result_format: binary32
        components: {accumulation: [exact, {type: aligned, bits: 6, cut: nearest}], rounding: rne}
        objectives: [bias, area_per_term]
        """;

    @TempDir
    Path folder;

    private Path search(String name, String yaml) {
        Path run = folder.resolve(name);
        Cli.ok("search", Cli.write(folder.resolve(name + ".yaml"), yaml), "--out", run);
        return run;
    }

    private static Map<String, String> row(Path csv, String accumulation) {
        return Cli.csv(csv).stream()
                .filter(row -> row.get("accumulation").equals(accumulation))
                .collect(MoreCollectors.onlyElement());
    }

    @Test
    void aBiasThatCouldHideDoesNotPushTheExactDesignOffTheFront() {
        String space = CUT_TERMS + "workload: {kind: normal, length: 32, samples: 128}\n";
        Path run = search("run", space);
        Map<String, String> exact = row(run.resolve("front.csv"), "exact");
        Map<String, String> cut = row(run.resolve("front.csv"), "aligned");
        assertEquals("0", exact.get("bias_is_limit"));
        assertEquals("1", cut.get("bias_is_limit"));
        assertTrue(Cli.number(cut, "bias_ulp") > 1000, cut::toString);
        assertTrue(Cli.ok("pick", run, "--minimize", "area", "--where", "bias<=1")
                .out()
                .contains(exact.get("id")));
        Path limited = search("limited", space + "constraints: {bias: {max: 1}}");
        assertEquals(
                "infeasible", row(limited.resolve("candidates.csv"), "aligned").get("status"));
    }

    @Test
    void theMarkOfALimitGoesWithTheWorstWorkload() {
        String design =
                "unit: dot-product\nformat: e4m3\nresult_format: binary32\ncomponents: {accumulation: {type: aligned, bits: 6}}\nworkload: ";
        String noisy = "{kind: normal, length: 4, samples: 64}";
        String oneSided = "{kind: normal, mean: 3, length: 64, samples: 64}";
        assertTrue(Designs.accuracy(design + noisy).isLimit("bias_ulp"));
        for (String both : List.of(noisy + ", " + oneSided, oneSided + ", " + noisy)) {
            Evaluation found = Designs.accuracy(design + "[" + both + "]");
            assertEquals(Designs.accuracy(design + oneSided).figure("bias_ulp"), found.figure("bias_ulp"));
            assertFalse(found.isLimit("bias_ulp"));
        }
    }

    @Test
    void aDriftThatCouldHideIsItsLimitToo() {
        Evaluation found =
                Designs.accuracy(Designs.yaml("ieee-fma", 8, 10, "multiplier: {type: truncated, columns: 12}")
                        + "workload: {kind: accumulate, length: 64, samples: 128}");
        assertTrue(found.figure("max_error_ulp") > 1);
        assertEquals(64 * found.figure("max_error_ulp"), found.figure("drift_ulp"), 1e-4 * found.figure("drift_ulp"));
        assertTrue(found.isLimit("drift_ulp"));
    }

    /** A block's largest element is clipped when the scale is rounded down, which shrinks sums and shows in no bias. */
    @Test
    void gainShowsResultsThatComeOutTooSmall() {
        String design = "unit: dot-product\nformat: e4m3\nresult_format: binary32\nterms: 2\n"
                + "workload: {kind: uniform, length: 32, samples: 2048}\ncomponents: {rounding: rne, scaling: {type: mx, scale: ";
        Evaluation floor = Designs.accuracy(design + "floor}}");
        Evaluation ceil = Designs.accuracy(design + "ceil}}");
        assertEquals(0, floor.figure("bias_ulp"));
        assertTrue(floor.figure("gain_rel") < -0.01, floor.figures()::toString);
        assertTrue(floor.figure("gain_error_rel") > -floor.figure("gain_rel"));
        assertTrue(ceil.figure("gain_error_rel") < floor.figure("gain_error_rel") / 4, ceil.figures()::toString);
        assertTrue(floor.figure("datapath_gain_error_rel") < 1e-7);
    }

    /** Of 270 formats, hardly any meets both constraints. The others are ruled out before they are mapped. */
    @ParameterizedTest
    @ValueSource(strings = {"stages: 2", "clock_mhz: 100", "mapping: speed"})
    @Sweep
    void constraintsGuideASearchThatSkipsMapping(String dearMapping) {
        Path run = search("run", dearMapping + """

        unit: hub-adder
        format: {exponent: {min: 3, max: 11}, fraction: {min: 1, max: 30}}
        components: {injector: all}
        workload: {kind: uniform, samples: 64}
        objectives: [area, delay]
        constraints: {error: {max: 1.5e-2}, width: {max: 11}}
        search: {budget: 72, population: 8}
        """);
        long feasible = Cli.csv(run.resolve("candidates.csv")).stream()
                .filter(row -> row.get("status").equals("ok"))
                .count();
        assertTrue(feasible >= 3, () -> feasible + " feasible");
    }

    @Test
    void theNearestMissIsTheNearestWithStagesToo() {
        Path space = Cli.write(folder.resolve("space.yaml"), """
        unit: hub-adder
        format: {exponent: 5, fraction: {min: 2, max: 9}}
        stages: 2
        workload: {kind: uniform, samples: 64}
        constraints: {error: {max: 1e-9}, area: {max: 1e6}}
        """);
        String err = Cli.run("search", space, "--out", folder.resolve("run"))
                .expect(3)
                .err();
        assertEquals(
                List.of("F=9", "F=8", "F=7"),
                Pattern.compile("F=\\d")
                        .matcher(err)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    /** One row in 6,000 holds a click, whose error outweighs all the others. */
    @Test
    void aSmallFileIsUsedWholeAndAPartOfOneIsNamed() throws IOException {
        TensorsTest.npy(folder.resolve("windows.npy"), 6000, 1, row -> row == 2 ? 1000.3 : 1 + row % 7 / 4.0);
        TensorsTest.npy(folder.resolve("taps.npy"), 1, 1, row -> 0.75);
        String design =
                "unit: ieee-fma\noperation: dot\nformat: binary16\nworkload: {kind: tensors, a: taps.npy, b: windows.npy";
        Cli whole = Cli.ok("eval", Cli.write(folder.resolve("whole.yaml"), design + "}"), "--json");
        assertEquals(
                Cli.ok("eval", Cli.write(folder.resolve("all.yaml"), design + ", samples: all}"), "--json")
                        .out(),
                whole.out());
        assertFalse(whole.err().contains("uses"), whole.err());

        Path run = folder.resolve("part");
        String share = "uses 1500 of its 6000 dot products (25%)";
        Cli.run("search", Cli.write(folder.resolve("part.yaml"), design + ", samples: 1500}"), "--out", run)
                .expect(0, share, "samples: all");
        Cli.run("pick", run, "--minimize", "area").expect(0, share, "samples: all");
    }
}
