package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.Evaluation;
import fpdse.number.Operation;
import fpdse.number.Result;
import fpdse.number.Rounding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IeeeUnitTest {

    @ParameterizedTest
    @CsvSource({
        "add, add, ieee-adder",
        "sub, sub, ieee-adder",
        "mul, mul, ieee-multiplier",
        "mul, mul, ieee-multiplier-squarer",
        "mulAdd, fma, ieee-fma"
    })
    void matchesTestFloat(String function, String operation, String unit) throws IOException {
        try (Stream<Path> all = Files.list(Outside.data("testfloat"))) {
            List<Path> files = all.filter(file -> file.getFileName().toString().contains("_" + function + "_"))
                    .toList();
            assertTrue(files.size() >= 3);
            for (Path file : files) {
                List<String> name = Splitter.onPattern("[_.]")
                        .splitToList(file.getFileName().toString());
                List<List<String>> rows = Outside.table("testfloat/" + file.getFileName());
                assertIterableEquals(
                        Lists.transform(
                                rows,
                                row -> new Result(Designs.hex(row.get(row.size() - 2)), (int)
                                        Designs.hex(row.get(row.size() - 1)))),
                        run(
                                "unit: " + unit + "\nformat: binary"
                                        + name.get(0).substring(1),
                                operation,
                                name.get(2),
                                rows),
                        file.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Underflow where rounding reaches the smallest normal number
            ieee-multiplier, 8, 23, full, mul, rne, 00800000 3F7FFFFF, 00800000 03
            # The sign of an exact zero, and of a total underflow
            ieee-multiplier, 8, 23, full, mul, rdn, 00000000 3A2B48EF, 00000000 00
            ieee-multiplier, 11, 52, full, mul, rne, 0000000000000001 8009A56AA235AF86, 8000000000000000 03
            ieee-adder, 8, 23, full, sub, rdn, 3F800000 3F800000, 80000000 00
            # Normalising comes before rounding
            ieee-adder, 8, 23, full, add, rne, 41000001 BF800004, 40E00001 00
            # Shift counts that outgrow the exponent of a tiny format
            ieee-fma, 3, 1, full, fma, rne, 06 06 00, 06 00
            # Zero times infinity is invalid even beside a quiet NaN
            ieee-fma, 5, 10, full, fma, rne, 0000 7C00 7E00, 7E00 10
            # Flushing, of an operand and of a result
            ieee-adder, 5, 10, flush, add, rup, 0001 3C00, 3C00 00
            ieee-adder, 5, 10, flush, sub, rne, 0400 0401, 8000 03
            """)
    void knownTraps(
            String unit,
            int exponent,
            int fraction,
            String subnormals,
            String operation,
            String mode,
            String operands,
            String result) {
        List<String> expected = Splitter.on(' ').splitToList(result);
        assertEquals(
                List.of(new Result(Designs.hex(expected.get(0)), (int) Designs.hex(expected.get(1)))),
                run(
                        Designs.yaml(unit, exponent, fraction, "subnormals: " + subnormals),
                        operation,
                        mode,
                        List.of(Splitter.on(' ').splitToList(operands))));
    }

    private static List<Result> run(String yaml, String operation, String mode, List<List<String>> rows) {
        return Designs.run(
                Designs.build(yaml),
                Operation.valueOf(operation.toUpperCase(Locale.ROOT)),
                Rounding.valueOf(mode.toUpperCase(Locale.ROOT)),
                rows);
    }

    @ParameterizedTest
    @CsvSource({
        "ieee-squarer, booth-folded",
        "ieee-squarer, folded",
        "ieee-squarer, multiplier",
        "ieee-multiplier-squarer, booth-folded"
    })
    void squaresEveryBinary16InEveryMode(String unit, String core) {
        Assembly built = Designs.build(unit, 5, 10, "squarer: " + core);
        TestPlan plan = new TestPlan(built.contract().ports(), List.of(Operation.SQUARE), true, true, 5 << 16);
        assertEquals(Optional.empty(), plan.check(built.contract(), new Simulator(built.netlist())));
    }

    @Test
    void truncationIsBiasedByHalfAnUlpAndNearestEvenIsNot() {
        Evaluation truncated = Designs.evaluate(Designs.yaml("ieee-multiplier", 8, 15, "rounding: rtz"));
        assertEquals(-0.5, truncated.figure("bias_pos_ulp"), 0.01);
        assertEquals(0.5, truncated.figure("bias_ulp"), 0.01);
        assertEquals(
                0,
                Designs.evaluate(Designs.yaml("ieee-multiplier", 8, 15, "rounding: rne"))
                        .figure("bias_ulp"));
        assertEquals(
                0,
                Designs.evaluate(Designs.yaml("ieee-adder", 8, 15, "rounding: rne"))
                        .figure("bias_ulp"));
    }

    @Test
    void theMultiplierHasThePapersTenBlocks() {
        Set<String> blocks =
                Designs.evaluate("unit: ieee-multiplier\nformat: binary16").details().get("area_um2").keySet().stream()
                        .map(part -> part.replaceFirst("/.*", ""))
                        .collect(Collectors.toSet());
        assertTrue(
                blocks.containsAll(List.of(
                        "pre-processor",
                        "special-case-detector",
                        "pre-normaliser",
                        "core",
                        "exponent-adder",
                        "normaliser",
                        "shifter",
                        "rounder",
                        "flagger",
                        "assembler")),
                blocks::toString);
    }

    private static double power(String isolation, double squareShare) {
        return Designs.evaluate(Designs.yaml("ieee-multiplier-squarer", 5, 10, "isolation: " + isolation)
                        + "workload: {kind: uniform, samples: 4096, square_share: " + squareShare + "}")
                .figure("power_mw");
    }

    @Test
    void isolationAndSquaresSavePower() {
        assertTrue(power("gated", 1) < 0.8 * power("none", 1));
        assertTrue(power("gated", 1) < 0.8 * power("gated", 0));
    }
}
