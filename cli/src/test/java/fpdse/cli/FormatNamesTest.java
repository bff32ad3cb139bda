package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.internal.space.Formats;
import fpdse.internal.space.SpaceReader;
import fpdse.plugin.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats under the names that other tools give them. */
class FormatNamesTest {
    private static String read(String name) {
        return Formats.name(new SpaceReader(Designs.CATALOG)
                .parse("unit: ieee-multiplier\nformat: " + name, "s.yaml")
                .formats()
                .get(0));
    }

    private static String refusal(String name) {
        return assertThrows(InputException.class, () -> read(name)).getMessage();
    }

    @ParameterizedTest
    @CsvSource({
        "e4m3fn, e4m3",
        "E4M3FN, e4m3",
        "torch.float8_e4m3fn, e4m3",
        "float8_e4m3fnuz, e4m3fnuz",
        "float8_e5m2, e5m2",
        "float8_e5m2fnuz, e5m2fnuz",
        "ml_dtypes.float4_e2m1fn, e2m1",
        "float6_e2m3fn, e2m3",
        "float6_e3m2fn, e3m2",
        "float8_e4m3, e4f3-ieee",
        "float8_e3m4, e3f4-ieee",
        "half, binary16",
        "np.float16, binary16",
        "float32, binary32",
        "single, binary32",
        "float64, binary64",
        "double, binary64"
    })
    void aNameMeansWhatItDoesInItsOwnTool(String name, String format) {
        assertEquals(format, read(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "float8_e4m3b11fnuz",
                "float8_e8m0fnu",
                "float4_e2m1fn_x2",
                "e5m2fn",
                "e4m3fnu",
                "e5m3",
                "e3m4",
                "fp8",
                "fp4",
                "bf8",
                "tf16",
                "binary128",
                "binary8",
                "float128",
                "dlfloat16",
                "bfloat8",
                "longdouble",
                "float",
                "nvfp4"
            })
    void anotherFormatIsNeverProposed(String name) {
        String message = refusal(name);
        assertTrue(message.startsWith("s.yaml:2: \"" + name + "\" is not a format"), message);
        assertFalse(message.contains("Did you mean"), message);
    }

    @ParameterizedTest
    @CsvSource({"bflaot16, bfloat16", "binray32, binary32", "flot16, float16", "doubel, double"})
    void aSlipInAWordIsPointedOut(String typed, String name) {
        assertTrue(refusal(typed).contains("Did you mean \"" + name + "\"?"));
    }
}
