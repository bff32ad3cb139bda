package fpdse.components;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import fpdse.fixtures.Sweep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** FMAs whose product fits in the result's significand, against the exact reference. */
class NarrowFmaTest {
    private static final String CHOICES = "subnormals: all, anticipation: all, increment: all";

    /** The product fills the significand or leaves room, and its exponents reach further than the result's, or less far. */
    @ParameterizedTest
    @CsvSource({"2, 1, 2, 3", "3, 1, 2, 3", "3, 1, 3, 3", "2, 1, 4, 4", "2, 2, 2, 5", "4, 1, 2, 3"})
    void exhaustivelyOnSmallFormats(int exponent, int fraction, int resultExponent, int resultFraction) {
        check(
                "format: {exponent: %d, fraction: %d}\nresult_format: {exponent: %d, fraction: %d}\ncomponents: {rounding: dynamic, %s}"
                        .formatted(exponent, fraction, resultExponent, resultFraction, CHOICES),
                Outside.SWEEPS ? 1 << 22 : 1 << 15);
    }

    /** Stochastic rounding shows every guard bit. */
    @ParameterizedTest
    @ValueSource(strings = {"dynamic", "{type: stochastic, bits: 3, rule: [even, fastest]}"})
    void bfloat16IntoBinary32(String rounding) {
        check(
                "format: bfloat16\nresult_format: binary32\ncomponents: {rounding: " + rounding + ", " + CHOICES + "}",
                Outside.SWEEPS ? 1 << 20 : 1 << 15);
    }

    @ParameterizedTest
    @CsvSource({
        "e4m3, binary16",
        "e5m2, bfloat16",
        "e4m3fnuz, binary32",
        "e2m1, e4m3",
        "e2m1, e4m3fnuz",
        "e2m1, e2m3",
        "binary32, binary64"
    })
    @Sweep
    void otherFormats(String format, String result) {
        check(
                "format: %s\nresult_format: %s\ncomponents: {rounding: dynamic, subnormals: all, overflow: all}"
                        .formatted(format, result),
                1 << 17);
    }

    private static void check(String space, int vectors) {
        Designs.all("unit: ieee-fma\n" + space).parallel().forEach(unit -> Designs.assertKeepsContract(unit, vectors));
    }
}
