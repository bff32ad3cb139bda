package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.space.DesignSpace;
import fpdse.number.Operator;
import fpdse.number.Operators;
import fpdse.number.Result;
import fpdse.number.Rounding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dividers, roots and converters against outside vectors. */
class DivisionTest {
    private static final ImmutableList<String> RECURRENCES = ImmutableList.of("radix2", "srt2", "srt4");

    /** The parts of each file's name, such as f32, div and rne. Outside the sweeps, only those of binary16 and one mode of the others. */
    private static List<List<String>> files(String function) throws IOException {
        try (Stream<Path> all = Files.list(Outside.data("testfloat"))) {
            List<List<String>> names = all.map(
                            file -> file.getFileName().toString().replace(".txt.gz", ""))
                    .filter(name -> name.contains("_" + function + "_") && (Outside.SWEEPS || name.endsWith("rdn")))
                    .sorted()
                    .map(Splitter.on('_')::splitToList)
                    .toList();
            assertTrue(names.size() >= 3);
            return names;
        }
    }

    private static String format(String name) {
        return name.replace("f", "binary").replaceFirst("^(u?)i", "$1int").replace("bbinary", "bfloat");
    }

    private static void assertMatches(List<String> file, Operator operation, Stream<String> designs) {
        List<List<String>> rows = Outside.table("testfloat/" + String.join("_", file) + ".txt.gz");
        List<Result> expected = rows.stream()
                .map(row ->
                        new Result(Designs.hex(row.get(row.size() - 2)), (int) Designs.hex(row.get(row.size() - 1))))
                .toList();
        designs.forEach(yaml -> assertIterableEquals(
                expected,
                Designs.run(
                        Designs.build(yaml),
                        operation,
                        Rounding.valueOf(Iterables.getLast(file).toUpperCase(Locale.ROOT)),
                        rows),
                file + " " + yaml));
    }

    @ParameterizedTest
    @CsvSource({"div, ieee-divider", "sqrt, ieee-square-root"})
    void everyRecurrenceMatchesTestFloat(String function, String unit) throws IOException {
        files(function).parallelStream()
                .forEach(file -> assertMatches(
                        file,
                        function.equals("div") ? Operators.DIV : Operators.SQRT,
                        Stream.of(unit, "ieee-divider-root")
                                .flatMap(each -> RECURRENCES.stream()
                                        .map(recurrence -> "unit: " + each + "\nformat: " + format(file.get(0))
                                                + "\ncomponents: {recurrence: " + recurrence + "}"))));
    }

    @Test
    void theConverterMatchesTestFloat() throws IOException {
        files("to")
                .forEach(file -> assertMatches(
                        file,
                        Operators.CONVERT,
                        Stream.of("unit: converter\nformat: " + format(file.get(0)) + "\nresult_format: "
                                + format(file.get(2)))));
    }

    @Test
    void theHubUnitsMatchHubsimButForTheSignOfInvalidResults() {
        List<List<String>> rows = Outside.table("hub/hubsim_div_e4f4.txt.gz");
        for (String recurrence : RECURRENCES) {
            String components = "specials: fphub, recurrence: " + recurrence;
            List<Result> quotients =
                    Designs.run(Designs.build("hub-divider", 4, 4, components), Operators.DIV, Rounding.RNE, rows);
            List<Result> roots =
                    Designs.run(Designs.build("hub-square-root", 4, 4, components), Operators.SQRT, Rounding.RNE, rows);
            for (int i = 0; i < rows.size(); i++) {
                long[] row = rows.get(i).stream().mapToLong(Designs::hex).toArray();
                long a = row[0] & 0xFF;
                long signless = (a == 0 || a == 0xFF) && a == (row[1] & 0xFF) ? 0x100 : 0;
                assertEquals(row[2] | signless, quotients.get(i).code() | signless, rows.get(i)::toString);
                assertEquals(
                        row[0] > 0x100 ? row[3] & 0xFF : row[3], roots.get(i).code(), rows.get(i)::toString);
            }
        }
    }

    /** The JVM's root in binary64 rounds to the correctly rounded one of binary32. */
    @ParameterizedTest
    @ValueSource(strings = {"radix2", "srt2", "srt4"})
    @Sweep
    void theBinary32RootIsRightForEveryFraction(String recurrence) {
        Assembly unit =
                Designs.build("unit: ieee-square-root\ncomponents: {rounding: rne, recurrence: " + recurrence + "}");
        Device gates = Device.of(unit.netlist());
        IntStream.range(0, (2 << 23) / Vectors.BLOCK).parallel().forEach(block -> {
            Vectors vectors = new Vectors(unit.contract().ports(), Vectors.BLOCK);
            IntStream.range(0, Vectors.BLOCK)
                    .forEach(i -> vectors.add(
                            Operators.SQRT, Rounding.RNE, Float.floatToIntBits(1) + block * Vectors.BLOCK + i, 0, 0));
            List<Result> results = gates.answers(vectors);
            for (int i = 0; i < Vectors.BLOCK; i++) {
                double x = Float.intBitsToFloat((int) vectors.operand(0, i));
                float root = (float) Math.sqrt(x);
                assertEquals(
                        new Result(Float.floatToIntBits(root), (double) root * root == x ? 0 : Result.INEXACT),
                        results.get(i));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ieee-divider | e4m3     | e4m3     | rne | 38 00 | 7F | 08
            ieee-divider | e4m3     | e4m3     | rtz | B8 00 | FE | 08
            ieee-divider | e2m1     | e2m1     | rne | 0 0   | 0  | 10
            converter    | binary16 | uint8    | rne | B800  | 00 | 01
            converter    | binary16 | int8     | rne | 57F8  | 7F | 10
            converter    | binary16 | int8     | rne | FE00  | 7F | 10
            converter    | uint8    | int4     | rne | 08    | 7  | 10
            converter    | binary16 | e2m1     | rne | 7E00  | 0  | 10
            converter    | e5m2     | {exponent: 4, fraction: 3, encoding: hub} | rne | FE | 7F | 0
            converter    | e5m2     | {exponent: 4, fraction: 3, encoding: hub} | rne | 3D | 42 | 0
            """)
    void cornersThatNoOutsideFileHas(
            String unit, String format, String result, String mode, String operands, String word, String flags) {
        Assembly built = Designs.build("unit: " + unit + "\nformat: " + format + "\nresult_format: " + result);
        assertEquals(
                List.of(new Result(Designs.hex(word), (int) Designs.hex(flags))),
                Designs.run(
                        built,
                        built.operators().get(0),
                        Rounding.valueOf(mode.toUpperCase(Locale.ROOT)),
                        List.of(Splitter.on(' ').splitToList(operands))));
    }

    @Test
    void aNanOfFnuzIsNoZeroWhereSubnormalsAreFlushed() {
        Assembly unit = Designs.build("unit: ieee-divider\nformat: e4m3fnuz\ncomponents: {subnormals: flush}");
        assertEquals(
                List.of(new Result(0x80, 0), new Result(0x80, 0)),
                Designs.run(unit, Operators.DIV, Rounding.RNE, List.of(List.of("80", "00"), List.of("00", "80"))));
    }

    @Test
    void anyTypeConvertsToAnyOther() {
        String types =
                "[int4, uint4, int8, uint13, int32, uint64, int64, e2m1, e4m3, e5m2fnuz, bfloat16, binary64, {exponent: [2, 8], fraction: [1, 4, 30], encoding: hub}]";
        DesignSpace designs = new DesignSpace(
                Designs.space(
                        "unit: {type: converter, ties: [up, half-down]}\nformat: " + types + "\nresult_format: " + types
                                + "\ncomponents: {rounding: [dynamic, {type: stochastic, bits: 3}], subnormals: all, overflow: all, increment: all, shifter: all, detector: all}"));
        new Random(24)
                .longs(Outside.SWEEPS ? 1500 : 150, 0, designs.size()).boxed().toList().parallelStream()
                        .forEach(index -> Designs.assertKeepsContract(
                                Assembly.of(Designs.CATALOG, designs.design(designs.point(index))), 4096));
    }

    @Test
    void sendingHalfOfTheTiesDownTakesTheBiasOutOfAWideningToHub() {
        String yaml =
                "unit: {type: converter, ties: %s}\nformat: bfloat16\nresult_format: {exponent: 8, fraction: 12, encoding: hub}\nworkload: {kind: uniform, samples: 8192}";
        assertEquals(0.5, Designs.accuracy(yaml.formatted("up")).figure("bias_ulp"));
        assertEquals(0, Designs.accuracy(yaml.formatted("half-down")).figure("bias_ulp"));
    }
}
