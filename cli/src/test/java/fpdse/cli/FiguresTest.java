package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures that the samples cannot support are never shown without a word. */
class FiguresTest {
    @TempDir
    Path folder;

    private Evaluation onTrace(String design, String rows) {
        Path trace = Cli.write(folder.resolve("t.csv"), "a,b\n" + rows.replace('/', '\n'));
        return Designs.evaluate(design + "workload: {kind: trace, file: '" + trace + "'}");
    }

    private static void assertWarns(Evaluation found, String phrase) {
        assertTrue(found.warnings().stream().anyMatch(text -> text.contains(phrase)), found.warnings()::toString);
    }

    /** Means from 0 to 5 sigma leave one sign anything from half the results to none. */
    @Test
    @Sweep
    void skewedWorkloadsShowNoBiasInNearestEvenAndNeverHideThatOfA() {
        Random random = new Random(11);
        List<String> workloads = Stream.generate(() -> "workload: {kind: normal, mean: %s, samples: %d, seed: %d}"
                        .formatted(
                                random.nextDouble(-5, 5),
                                (int) Math.pow(2, random.nextDouble(1, 13)),
                                random.nextInt(1000)))
                .limit(300)
                .toList();
        long found = workloads.parallelStream()
                .filter(workload -> {
                    for (String unit : List.of("ieee-adder", "ieee-multiplier")) {
                        assertEquals(
                                0,
                                Designs.accuracy(Designs.yaml(unit, 5, 10, "rounding: rne") + workload)
                                        .figure("bias_ulp"),
                                unit + " " + workload);
                    }
                    Evaluation biased = Designs.accuracy(Designs.yaml("hub-adder", 6, 10, "") + workload);
                    // A's bias is above 0.1 ULP on all of these.
                    assertTrue(biased.figure("bias_ulp") > 0 || biased.figure("bias_limit_ulp") > 0.06, workload);
                    return biased.figure("bias_ulp") > 0;
                })
                .count();
        assertTrue(found > 100, () -> "found " + found);
    }

    @Test
    void smallTracesShowNoBiasInNearestEven() {
        Random random = new Random(12);
        for (int trace = 0; trace < 150; trace++) {
            String rows = Stream.generate(() -> Math.exp(random.nextGaussian()) + "," + (random.nextGaussian() + 1.5))
                    .limit(1 + random.nextInt(60))
                    .collect(Collectors.joining("\n"));
            Path file = Cli.write(folder.resolve("t.csv"), rows);
            String design = Designs.yaml(trace % 2 == 0 ? "ieee-adder" : "ieee-multiplier", 6, 7, "rounding: rne");
            assertEquals(
                    0,
                    Designs.accuracy(design + "workload: {kind: trace, file: '" + file + "'}")
                            .figure("bias_ulp"),
                    rows);
        }
    }

    @Test
    void oneSumShowsNoDrift() {
        Evaluation found = Designs.accuracy(Designs.yaml("ieee-adder", 8, 12, "rounding: rne")
                + "workload: {kind: accumulate, length: 512, samples: 512}");
        assertEquals(0, found.figure("drift_ulp"));
        assertEquals(512, found.figure("drift_limit_ulp"));
        assertWarns(found, "one sum shows nothing");
    }

    @Test
    void operandsAndResultsBelowTheRangeAreCounted() {
        Evaluation flushed = Designs.evaluate(
                Designs.yaml("ieee-adder", 4, 5, "subnormals: flush") + "workload: {kind: normal, sigma: 1e-4}");
        assertEquals(1, flushed.figure("underflow_rate"));
        assertEquals(1, flushed.figure("lost_operand_rate"));
        assertWarns(flushed, "underflow_rate");
        Evaluation lost = onTrace(Designs.yaml("ieee-adder", 5, 10, ""), "1e-12,0/1e-11,3.1/1.3,2.9");
        assertEquals(0.4, lost.figure("lost_operand_rate"));
        assertEquals(0, lost.figure("bias_ulp"));
        assertWarns(lost, "lost_operand_rate");
        assertWarns(lost, "its 0 shows nothing");
    }

    /** With two fraction bits, 1.1 × 1 gives 1, 1.25 × 1.25 gives 1.5, and the last row is exact. */
    @Test
    void relativeErrorsWeighEveryRowAlike() {
        Evaluation found =
                onTrace(Designs.yaml("ieee-multiplier", 7, 2, "rounding: rne"), "1.1,1/1.25,1.25/0,3/4096,4096");
        assertEquals((0.1 / 1.1 + 0.04) / 3, found.figure("mred"), 1e-6);
        assertEquals(0.1 / 1.1, found.figure("error_p99_rel"), 1e-6);
        assertEquals(0.0625 / 0x1p24, found.figure("datapath_error_rel"), 1e-13);
        assertEquals(Math.hypot(0.1, 0.0625) / 0x1p24, found.figure("error_rel"), 1e-13);
        assertEquals(10, found.figure("width_bits"));
        assertWarns(found, "one row decides error: the result at " + folder.resolve("t.csv") + ":5");
    }

    @Test
    void anOverflowNamesItsRowAndValue() {
        assertTrue(onTrace(Designs.yaml("ieee-adder", 5, 10, ""), "1,2//3,70000")
                .reason()
                .endsWith("t.csv:4: the operand b is 70000"));
    }

    @Test
    void warningsShowOnceWhereverFiguresDo() {
        Path space = Cli.write(
                folder.resolve("space.yaml"),
                Designs.yaml("hub-adder", 5, 6, "injector: parity, shifter: all")
                        + "workload: {kind: uniform, samples: 512}\nfrequency_mhz: 900\nconstraints: {bias: {max: 0.001}}");
        Path run = folder.resolve("run");
        String err = Cli.ok("search", space, "--out", run)
                .expect(0, "the constraint on bias asks for 0.001 or less")
                .err();
        assertEquals(
                1,
                err.lines()
                        .filter(line -> line.contains("too slow for 900 MHz"))
                        .count(),
                err);
        assertTrue(Cli.read(run.resolve("report.html")).contains("too slow for 900 MHz"));
        Path best = Cli.write(
                folder.resolve("best.yaml"),
                Cli.ok("pick", run, "--minimize", "fraction", "--where", "bias<=0.002")
                        .expect(0, "--where 'bias<=0.002' asks for", "too slow")
                        .out());
        Cli.ok("eval", best).expect(0, "too slow for 900 MHz");
        Cli.ok("export", best, "--out", folder).expect(0, "too slow for 900 MHz");
        assertTrue(Cli.read(folder.resolve("fp_unit.v")).contains("too slow for 900 MHz"));
    }

    @Test
    void aProductThatFitsTheResultNeedsNoTripleWindow() {
        double area = Designs.evaluate("""
                unit: ieee-fma
                format: bfloat16
                result_format: binary32
                components: {rounding: rne, adder: brent-kung, tree: dadda}
                wire_ff: half-input
                input_delay_ns: 0
                output_delay_ns: 0
                """).figure("area_um2");
        assertTrue(area <= 11_500, area + " µm²");
    }
}
