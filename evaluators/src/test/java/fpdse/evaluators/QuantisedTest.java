package fpdse.evaluators;

import static fpdse.evaluators.ArrayFiles.model;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import fpdse.evaluators.internal.array.Matrix;
import fpdse.evaluators.internal.array.Tensor;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Codes and the scales beside them. In F16, 003c is 1, 0040 is 2, 0044 is 4 and 0038 is 0.5. */
class QuantisedTest {
    /** Sixteen FP4 codes: 0.5, 1, -6, 6 and zeros. */
    private static final String FP4 = "217f000000000000";

    @TempDir
    Path folder;

    private Tensor open(String name, String words, String scales, String... tensors) throws IOException {
        return new Tensor(
                Files.write(folder.resolve("m"), model(tensors)), new Tensor.Request("a", name, words, scales));
    }

    private static double[] values(Tensor tensor) {
        Matrix whole = new Matrix(
                tensor, IntStream.range(0, tensor.shape().size()).boxed().toList());
        double[] values = new double[whole.columns()];
        whole.row(0, values);
        return values;
    }

    private static void assertWarns(Tensor tensor, String phrase) {
        String warning = Iterables.getOnlyElement(tensor.warnings());
        assertTrue(warning.contains(phrase), warning);
    }

    @ParameterizedTest
    @CsvSource({"l.weight, l.weight_scale_2 F16  0038", "l.weight_packed, l.weight_global_scale F16 1 0040"})
    void nvfp4HasAScaleForSixteenCodesAndOneForAll(String name, String second) throws IOException {
        Tensor tensor = open(
                name,
                "",
                "",
                name + " U8 1,16 " + FP4 + FP4,
                "l.weight_scale F8_E4M3 1,2 3848",
                second,
                "l.input_scale F16  0044",
                "l.input_global_scale F16  0044");
        double[] expected = new double[32];
        System.arraycopy(new double[] {0.25, 0.5, -3, 3}, 0, expected, 0, 4);
        System.arraycopy(new double[] {1, 2, -12, 12}, 0, expected, 16, 4);
        assertArrayEquals(expected, values(tensor));
        assertWarns(tensor, "e2m1 codes, two to a byte, times \"l.weight_scale\" (one e4m3 for each block of 1 × 16)");
    }

    @ParameterizedTest
    @CsvSource({"up_blocks, up_scales", "up.blocks, up.scales"})
    void mxfp4HasAPowerOfTwoForEachBlock(String name, String scale) throws IOException {
        double[] values = values(open(name, "", "", name + " U8 1,2,16 " + FP4.repeat(4), scale + " U8 1,2 7e82"));
        assertArrayEquals(new double[] {0.25, -3, 4, 48}, new double[] {values[0], values[18], values[32], values[51]});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w_scale F16  0040            | 2 4 6 -2 -4 -6
            w_scale F16 2 003c0040       | 1 2 3 -2 -4 -6
            w_scale F16 2,1 003c0040     | 1 2 3 -2 -4 -6
            w_scale F16 3 003c00400044   | 1 4 12 -1 -4 -12
            w_scale F16 1,2 003c0044     | 1 2 12 -1 -2 -12
            """)
    void aScaleMayBeForAllOrForRowsColumnsOrBlocks(String scale, String expected) throws IOException {
        assertArrayEquals(
                Splitter.on(' ')
                        .splitToStream(expected)
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                values(open("w", "", "", "w I8 2,3 010203fffefd", scale, "x I8 1 01", "x_scale F16  0044")));
    }

    @Test
    void fp8BlocksAre128WideThoughTheLastIsShort() throws IOException {
        double[] values =
                values(open("w", "", "", "w F8_E4M3 1,192 " + "38".repeat(192), "w_scale_inv F16 1,2 00400044"));
        assertArrayEquals(new double[] {2, 4}, new double[] {values[127], values[128]});
    }

    @Test
    void theZeroPointComesOffFirst() throws IOException {
        assertArrayEquals(
                new double[] {-256, 254},
                values(open("w", "", "", "w U8 2 00ff", "w_scale F16  0040", "w_zero_point U8  80")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            l.qweight       | I32 1,1 00000000 | l.scales       | F16 1,1 003c
            l.weight_packed | I32 1,1 00000000 | l.weight_scale | F16 1,1 003c
            l.weight        | U8 1,1 00        | l.weight.absmax | F16 1 003c
            l.weight        | I8 1,1 00        | l.SCB          | F16 1 003c
            l.weight        | U8 1,2 0000      | l.weight_scale | F16 1,1 003c
            l.weight        | I8 1,2 0000      | l.weight_scale | F16 3 003c003c003c
            w               | F8_E4M3 1 38     | scale          | F16 1 003c
            """)
    void aLayoutThatIsNotKnownIsRefusedWithItsScale(String name, String codes, String scale, String data) {
        String message = assertThrows(
                        InputException.class, () -> open(name, "", "", name + " " + codes, scale + " " + data))
                .getMessage();
        assertTrue(message.contains('"' + scale + '"') && message.contains("Save the real values"), message);
    }

    @Test
    void theUserHasTheLastWord() throws IOException {
        String[] tensors = {"w U8 1,1 f2", "factor F16  0044", "w_scale F16  0040"};
        Tensor named = open("w", "int4", "factor w_scale", tensors);
        assertArrayEquals(new double[] {16, -8}, values(named));
        assertEquals(List.of(), named.warnings());
        Tensor bare = open("w", "", "none", tensors);
        assertArrayEquals(new double[] {242}, values(bare));
        assertEquals(List.of(), bare.warnings());
    }

    @Test
    void aScaleBesideWideNumbersIsOnlyPointedOut() throws IOException {
        Tensor tensor = open("w", "", "", "w F16 1 003c", "w_scale F16  0040");
        assertArrayEquals(new double[] {1}, values(tensor));
        assertWarns(tensor, "\"w_scale\" beside it is not applied");
    }

    @Test
    void aScaleMayLieInAnotherShard() throws IOException {
        Files.write(folder.resolve("one"), model("l.w I8 1 03"));
        Path two = Files.write(folder.resolve("two"), model("l.w_scale F16  0040"));
        Path index = Files.writeString(
                folder.resolve("index"),
                "{\"weight_map\": {\"l.w\": \"one\", \"l.w_scale\": \"two\", \"m.w\": \"absent\"}}");
        Tensor.Request request = new Tensor.Request("a", "l.w", "", "");
        assertArrayEquals(new double[] {6}, values(new Tensor(index, request)));
        Files.delete(two);
        String message = assertThrows(InputException.class, () -> new Tensor(index, request))
                .getMessage();
        assertTrue(message.contains("\"l.w_scale\" in " + two + ", but there is no such file"), message);
    }
}
