package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Splitter;
import fpdse.evaluators.internal.sim.Corners;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Assembly;
import fpdse.number.Encoding;
import fpdse.number.Format;
import fpdse.number.Operation;
import fpdse.number.Result;
import fpdse.number.Rounding;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Factors of two formats, integers, and NVFP4's scales. */
class TwoFormatsTest {
    @ParameterizedTest
    @CsvSource({
        "e2m1, e4m3, e5m2",
        "e3m2, e2m3, e3m2",
        "int4, e5m2, e4m3",
        "e2m3, uint4, e2m3",
        "int4, int5, binary16",
        "e2m1, e2m3, e2m1"
    })
    void everyPairOfFactors(String a, String b, String result) {
        for (String unit : List.of("ieee-multiplier", "ieee-fma")) {
            Designs.all(
                            "unit: %s\nformat: %s\nformat_b: %s\nresult_format: %s\ncomponents: {subnormals: all, multiplier: [and-array, booth4]%s}"
                                    .formatted(
                                            unit, a, b, result, unit.equals("ieee-fma") ? "" : ", normalisation: all"))
                    .forEach(design -> Designs.assertKeepsContract(design, 1 << 15));
        }
    }

    /** It has the bits of -0, but its product with an infinity is not invalid. */
    @ParameterizedTest
    @CsvSource({"ieee-multiplier, full", "ieee-multiplier, flush", "ieee-fma, full", "ieee-fma, flush"})
    void theNanOfFnuzIsNoZero(String unit, String subnormals) {
        Assembly design = Designs.build("unit: " + unit
                + "\nformat: e5m2\nformat_b: e5m2fnuz\nresult_format: binary16\ncomponents: {subnormals: " + subnormals
                + "}");
        assertEquals(
                new Result(0x7E00, 0),
                Designs.compute(
                        design, unit.equals("ieee-fma") ? Operation.FMA : Operation.MUL, Rounding.RNE, 0x7C, 0x80, 0));
    }

    private static Assembly dot(String a, String b, String scaling) {
        return Designs.build("unit: dot-product\nterms: 2\nformat: " + a + "\nformat_b: " + b
                + "\nresult_format: binary32\ncomponents: {scaling: " + scaling + "}");
    }

    private static float result(Assembly unit, String words) {
        return Float.intBitsToFloat((int) Designs.run(
                        unit,
                        Operation.FMA,
                        Rounding.RNE,
                        List.of(Splitter.on(' ').splitToList(words)))
                .get(0)
                .code());
    }

    @Test
    void integersAreInTwosComplementAndMxScalesThem() {
        assertEquals(-128 * -128 + -3 * 5 + 1, result(dot("int8", "int8", "none"), "80 FD 80 05 3F800000"));
        assertEquals((64 * 1.5f - 127 * 6) / 64 * 2, result(dot("int8", "e2m1", "mx"), "40 81 3 7 0 7F 80"));
    }

    @Test
    void nvfp4MultipliesByBothScalesAndIgnoresTheirSigns() {
        Assembly unit = dot("e2m1", "e2m1", "nvfp4");
        assertEquals((6 * 1.5f - 0.5f * 3) * 1.875f * 448 + 1, result(unit, "7 9 3 5 3F800000 BF 7E"));
        assertEquals(-36 * 0x3p-9f * 0x1p-9f, result(unit, "F 0 7 0 0 03 01"));
        assertEquals(Float.NaN, result(unit, "0 0 0 0 0 FF 38"));
        Designs.assertKeepsContract(unit, 1 << 16);
        Designs.assertKeepsContract(dot("int4", "e4m3", "nvfp4"), 1 << 15);
    }

    /** Without the reference: the unit of one format, on operands that were widened to it. */
    @Test
    void theResultsAreThoseOfAFormatThatHoldsBoth() {
        Assembly two = dot("e2m1", "e4m3", "none");
        Assembly one = dot("binary16", "binary16", "none");
        Vectors narrow = Corners.of(two.contract().ports(), two.operators(), 4096, 1);
        Vectors wide = new Vectors(one.contract().ports(), narrow.size());
        for (int i = 0; i < narrow.size(); i++) {
            wide.add(narrow, i);
            for (int word = 0; word < 4; word++) {
                String port = word < 2 ? "a" : "b";
                Encoding from = narrow.ports().operand(word / 2);
                long code = narrow.word(port, word % 2, i);
                long magnitude = from.isFinite(code)
                        ? wide.ports()
                                .operand(0)
                                .encode(from.decode(from.format().magnitude(code)))
                        : 0x7E00;
                wide.set(port, word % 2, new Format(5, 10).code(from.format().isNegative(code), magnitude));
            }
        }
        assertEquals(
                Device.of(one.netlist()).answers(wide), Device.of(two.netlist()).answers(narrow));
    }

    /** Each side of normal data loses about a tenth to NVFP4, and a little more to MXFP4's coarser scales. */
    @Test
    void nvfp4sTensorScalesAreTakenOutOfTheError() {
        ToDoubleFunction<String> error = scaling -> Designs.accuracy(
                        "unit: dot-product\nformat: e2m1\nresult_format: binary32\nterms: 16\nworkload: {kind: normal, length: 64, samples: 1024}\ncomponents: {scaling: "
                                + scaling + "}")
                .figure("error_rel");
        assertEquals(0.135, error.applyAsDouble("nvfp4"), 0.015);
        assertEquals(0.165, error.applyAsDouble("mx"), 0.015);
    }
}
