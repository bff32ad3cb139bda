package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import fpdse.evaluators.internal.sim.Factors;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Formats;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Operation;
import fpdse.number.Result;
import fpdse.number.Rounding;
import fpdse.number.Scales;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The small formats, stochastic rounding and dot products, through the netlists and against outside vectors. */
class LowPrecisionTest {
    private static final String BF16_ONE = "3F80";

    /** A multiplication by 1 is a conversion. */
    private static Assembly converter(String components) {
        return Designs.build(
                "unit: ieee-multiplier\nformat: bf16\nresult_format: e4m3\ncomponents: {" + components + "}");
    }

    private static Encoding encoding(String format) {
        return Designs.build("unit: ieee-adder\nformat: " + format)
                .contract()
                .ports()
                .operand(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gpu/v100-fp16-fp32         | 4  | rtz | bits: 23
            gpu/v100-fp16-fp16         | 4  | rne | bits: 23, floor: -19
            gpu/a100-fp16-fp32         | 8  | rtz | bits: 24, floor: -132
            gpu/a100-bf16-fp32         | 8  | rtz | bits: 24, floor: -132
            gpu/a100-fp16-fp16         | 8  | rne | bits: 24, floor: -20
            gpu/h100-fp16-fp32         | 16 | rtz | bits: 25, floor: -133
            gpu/h100-e4m3-fp32         | 32 | rtz | bits: 13, floor: -133, keep: 13
            gpu-corners/v100-fp16-fp32 | 4  | rtz | bits: 23
            gpu-corners/v100-fp16-fp16 | 4  | rne | bits: 23, floor: -19
            gpu-corners/a100-bf16-fp32 | 8  | rtz | bits: 24, floor: -132
            gpu-corners/a100-fp16-fp16 | 8  | rne | bits: 24, floor: -20
            gpu-corners/h100-fp16-fp32 | 16 | rtz | bits: 25, floor: -133
            gpu-corners/h100-e4m3-fp32 | 32 | rtz | bits: 13, floor: -133, keep: 13
            """)
    void matchesTheTensorCores(String file, int terms, String rounding, String settings) {
        List<String> name = Splitter.on('-').splitToList(file.substring(file.indexOf('/')));
        Assembly unit = Designs.build(
                "unit: dot-product\nformat: %s\nresult_format: %s\nterms: %d\ncomponents: {rounding: %s, accumulation: {type: aligned, %s}}"
                        .formatted(name.get(1), name.get(2), terms, rounding, settings));
        assertEquals(
                List.of(),
                Designs.mismatches(unit, Operation.FMA, Rounding.RNE, Outside.table(file + ".txt.gz"), 2 * terms + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"e2m1", "e3m2", "e4m3", "e4m3-sat", "e4m3fnuz", "e5m2", "e5m2-sat"})
    void addsAndMultipliesEveryPair(String name) {
        List<List<String>> rows = Outside.table("formats/pairs-" + name + ".txt.gz");
        String rest = "\nformat: " + name.replace("-sat", "") + "\ncomponents: {overflow: "
                + (name.endsWith("-sat") ? "saturate" : "standard") + "}";
        assertEquals(
                List.of(),
                Designs.mismatches(Designs.build("unit: ieee-adder" + rest), Operation.ADD, Rounding.RNE, rows, 2));
        assertEquals(
                List.of(),
                Designs.mismatches(
                        Designs.build("unit: ieee-multiplier" + rest), Operation.MUL, Rounding.RNE, rows, 3));
    }

    @Test
    void roundsInEveryMode() {
        List<List<String>> rows = Lists.transform(
                Outside.table("formats/round-bf16-e4m3.txt.gz"),
                row -> Lists.asList(BF16_ONE, row.toArray(String[]::new)));
        for (Rounding mode : Rounding.values()) {
            assertEquals(List.of(), Designs.mismatches(converter(""), Operation.MUL, mode, rows, 2 + mode.code()));
            assertEquals(
                    List.of(),
                    Designs.mismatches(converter("overflow: saturate"), Operation.MUL, mode, rows, 7 + mode.code()));
        }
    }

    @Test
    void roundsStochasticallyByEveryRule() {
        List<String> rules = List.of("fastest", "fast", "even", "odd");
        Outside.table("formats/stochastic-bf16-e4m3.txt.gz").stream()
                .collect(Collectors.groupingBy(row -> row.get(1)))
                .forEach((bits, rows) -> {
                    for (String rule : rules) {
                        Assembly unit =
                                converter("rounding: {type: stochastic, bits: " + bits + ", rule: " + rule + "}");
                        List<List<String>> given = Lists.transform(
                                rows,
                                row -> List.of(row.get(0), BF16_ONE, row.get(2), row.get(3 + rules.indexOf(rule))));
                        assertEquals(List.of(), Designs.mismatches(unit, Operation.MUL, Rounding.RNE, given, 3), rule);
                    }
                });
    }

    /** The squarer's netlist widens each word, and the reference's own decoding must agree too. */
    @Test
    void decodesEveryWord() {
        Outside.table("formats/decode.txt.gz").stream()
                .collect(Collectors.groupingBy(row -> row.get(0)))
                .forEach((format, rows) -> {
                    if (Formats.PRESETS.containsKey(format)) {
                        Assembly adder = Designs.build("unit: ieee-adder\nresult_format: fp32\nformat: " + format);
                        List<Result> doubled = Designs.run(
                                adder,
                                Operation.ADD,
                                Rounding.RNE,
                                Lists.transform(rows, row -> List.of(row.get(1), row.get(1))));
                        for (int i = 0; i < rows.size(); i++) {
                            float value = Float.parseFloat(
                                    rows.get(i).get(2).replace("nan", "NaN").replace("inf", "Infinity"));
                            assertEquals(
                                    2 * value,
                                    Float.intBitsToFloat((int) doubled.get(i).code()),
                                    rows.get(i)::toString);
                        }
                    }
                });
    }

    @Test
    void quantisesBlocksAsMxDoes() {
        Map<String, Encoding> encodings = new HashMap<>();
        for (List<String> row : Outside.table("formats/mx-quantise.txt.gz")) {
            Encoding encoding = encodings.computeIfAbsent(row.get(0), LowPrecisionTest::encoding);
            Exact[] reals = row.subList(1, 33).stream()
                    .map(word -> Exact.of(Float.intBitsToFloat((int) Designs.hex(word))))
                    .toArray(Exact[]::new);
            Factors block = new Factors(reals, encoding, Scales.MX_FLOOR);
            assertEquals(Designs.hex(row.get(33)), block.scale(0), row::toString);
            for (int i = 0; i < 32; i++) {
                // A real 0 has no sign.
                long expected = Designs.hex(row.get(34 + i));
                assertEquals(
                        reals[i].signum() == 0 ? encoding.format().magnitude(expected) : expected,
                        block.code(i),
                        row::toString);
            }
        }
    }

    @Test
    void theCeilingScaleClipsNothing() {
        Exact[] reals = {Exact.of(7.5), Exact.of(-1)};
        assertEquals(Exact.of(6), new Factors(reals, encoding("e2m1"), Scales.MX_FLOOR).value(0));
        assertEquals(Exact.of(8), new Factors(reals, encoding("e2m1"), Scales.MX_CEIL).value(0));
    }

    /** Every dropped fraction of D = 4 bits with every random word of n = 2, under an even and an odd result. */
    @ParameterizedTest
    @CsvSource({"even, 0", "odd, 0", "fast, 0.03125", "fastest, -0.09375"})
    void eachStochasticRuleHasItsBias(String rule, double bias) {
        List<List<String>> rows = IntStream.range(0, 128)
                .mapToObj(i -> List.of(Integer.toHexString(0x3F80 + i / 4), BF16_ONE, Integer.toString(i % 4)))
                .toList();
        List<Result> results = Designs.run(
                converter("rounding: {type: stochastic, bits: 2, rule: " + rule + "}"),
                Operation.MUL,
                Rounding.RNE,
                rows);
        assertEquals(
                bias,
                IntStream.range(0, 128)
                        .mapToDouble(i -> results.get(i).code() - 0x38 - (i >> 2) / 16.0)
                        .average()
                        .orElseThrow());
    }

    /** The sums are near 1,024, where an ULP is 8. Nearest-even stops at 256, since no term reaches half an ULP there. */
    @Test
    void nearestEvenStallsInALongSumAndStochasticRoundingDoesNot() {
        Function<String, Evaluation> sums = rounding -> Designs.accuracy(
                "unit: ieee-adder\nformat: bf16\nworkload: {kind: accumulate, terms: positive, length: 2048}\ncomponents: {rounding: "
                        + rounding + "}");
        assertTrue(sums.apply("rne").figure("drift_ulp") > 90);
        Evaluation stochastic = sums.apply("{type: stochastic, bits: 8}");
        assertEquals(0, stochastic.figure("drift_ulp"));
        assertTrue(stochastic.figure("drift_rms_ulp") < 20);
    }

    @Test
    void anFmaDoesADotProductAsAChainDoes() {
        String work = "\nformat: e4m3\nresult_format: bf16\nworkload: {kind: normal, length: 21, samples: 300}";
        Map<String, Double> oneByOne = Designs.accuracy("unit: ieee-fma" + work).figures();
        assertEquals(
                oneByOne,
                Designs.accuracy("unit: dot-product\nterms: 4\ncomponents: {accumulation: chain}" + work)
                        .figures());
        Evaluation whole = Designs.accuracy("unit: dot-product\nterms: 21" + work);
        assertTrue(whole.figure("max_error_ulp") <= 0.5
                && whole.figure("datapath_error_rel") < oneByOne.get("datapath_error_rel") / 2);
    }

    @Test
    void aSaturatingDesignIsScoredAndItsErrorShowsTheCost() {
        String yaml =
                "unit: ieee-multiplier\nformat: e4m3\nworkload: {kind: normal, sigma: 30}\ncomponents: {overflow: ";
        assertEquals(Status.INFEASIBLE, Designs.accuracy(yaml + "standard}").status());
        assertTrue(Designs.accuracy(yaml + "saturate}").figure("error_rel") > 0.5);
    }

    @Test
    void whatCannotBeBuiltIsRuledOutWithAReason() {
        DesignSpace designs = new DesignSpace(
                Designs.space("unit: [dot-product, hub-fma]\nformat: [e4m3, fp64, e2m1]\nresult_format: [fp32, e2m1]"));
        assertEquals(3, designs.size());
        String reasons = designs.ruledOut().keySet().toString();
        assertTrue(
                Stream.of("at most 640 bits", "without NaN", "hub-fma needs a result_format", "no encoding finite")
                        .allMatch(reasons::contains),
                reasons);
    }

    @Test
    void aTruncatedCoreIsScoredAndItsHistogramWidens() {
        Function<String, Evaluation> truncated = correction -> Designs.accuracy(Designs.yaml(
                "ieee-multiplier",
                6,
                10,
                "rounding: rne, multiplier: {type: truncated, columns: 11, correction: " + correction + "}"));
        Evaluation plain = truncated.apply("none");
        assertTrue(plain.figure("bias_ulp") > 2 && plain.figure("max_error_ulp") > 8);
        assertEquals(
                1,
                plain.details().get("error_histogram").values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                1e-4);
        assertTrue(truncated.apply("constant").figure("bias_ulp") < plain.figure("bias_ulp") / 3);
        assertTrue(truncated.apply("variable").figure("sigma_ulp")
                < truncated.apply("constant").figure("sigma_ulp"));
    }
}
