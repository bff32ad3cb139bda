package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.internal.assembly.Assembly;
import fpdse.number.Operation;
import fpdse.number.Rounding;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the aligned accumulation cuts its terms. */
class CutTest {
    /** Beside c = 16, four bits keep whole numbers. The product is a × 1. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 16, 17, 16",
        "1.5, 17, 18, 18",
        "2.5, 18, 19, 18",
        "2.515625, 18, 19, 19",
        "1.4921875, 17, 17, 17",
        "-0.5, 16, 15, 16",
        "-1.5, 15, 14, 14",
        "-2.5, 14, 13, 14",
        "-2.515625, 14, 13, 13"
    })
    void onlyATieTellsEvenFromNearest(float a, float truncate, float nearest, float even) {
        assertEquals(
                List.of(truncate, nearest, even),
                Stream.of("truncate", "nearest", "even")
                        .map(cut -> sixteenPlus(a, cut))
                        .toList());
    }

    private static float sixteenPlus(float a, String cut) {
        Assembly unit = Designs.build(
                "unit: dot-product\nformat: binary32\nterms: 1\ncomponents: {accumulation: {type: aligned, bits: 4, cut: "
                        + cut + "}}");
        List<String> row = Stream.of(a, 1f, 16f)
                .map(value -> Integer.toHexString(Float.floatToIntBits(value)))
                .toList();
        return Float.intBitsToFloat((int) Designs.run(unit, Operation.FMA, Rounding.RNE, List.of(row))
                .get(0)
                .code());
    }

    /** The sums keep more bits than the terms, so that no wrong cut is rounded away. */
    @ParameterizedTest
    @CsvSource({"e3m2, 1, 1", "e3m2, 1, 3", "e2m3, 1, 2", "e2m1, 2, 1", "e2m1, 3, 2", "e4m3, 1, 9", "e4m3, 7, 5"})
    void evenKeepsItsContract(String format, int terms, int bits) {
        Designs.assertKeepsContract(
                Designs.build(
                        "unit: dot-product\nformat: %s\nresult_format: %s\nterms: %d\ncomponents: {rounding: rne, accumulation: {type: aligned, bits: %d, cut: even}}"
                                .formatted(
                                        format,
                                        format.equals("e4m3") ? "binary16" : "{exponent: 3, fraction: 4}",
                                        terms,
                                        bits)),
                Outside.SWEEPS ? 1 << 20 : 1 << 16);
    }
}
