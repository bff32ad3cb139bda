package fpdse.evaluators;

import static fpdse.evaluators.ArrayFiles.model;
import static fpdse.evaluators.ArrayFiles.npy;
import static fpdse.evaluators.ArrayFiles.safetensors;
import static fpdse.evaluators.ArrayFiles.zip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Bytes;
import fpdse.evaluators.internal.array.Matrix;
import fpdse.evaluators.internal.array.Tensor;
import fpdse.fixtures.Outside;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices as NumPy and safetensors save them. */
class MatrixTest {
    private static final byte[] MODEL = safetensors(
            "{'__metadata__': {'format': 'pt'}, 'bias': {'dtype': 'F16', 'shape': [2], 'data_offsets': [0, 4]},"
                    + " 'weight': {'dtype': 'BF16', 'shape': [2, 1], 'data_offsets': [4, 8]}}  ",
            "0100fffb" + "c03f80be");

    @TempDir
    Path folder;

    private Tensor tensor(byte[] bytes, String name, String words) throws IOException {
        return new Tensor(Files.write(folder.resolve("m"), bytes), new Tensor.Request("a", name, words, ""));
    }

    private static Matrix rows(Tensor tensor) {
        return new Matrix(tensor, List.of(tensor.shape().size() - 1));
    }

    private Matrix open(byte[] bytes, String name) throws IOException {
        return rows(tensor(bytes, name, ""));
    }

    private static double[] row(Matrix matrix, long index) {
        double[] row = new double[matrix.columns()];
        matrix.row(index, row);
        return row;
    }

    @ParameterizedTest
    @CsvSource({
        "1, <f4, false, 3, 5",
        "2, >f8, false, 2, 20000",
        "3, >f4, true, 3, 5",
        "1, <f8, true, 1300, 7",
        "1, <f8, true, 300, 2000",
        "1, <f4, true, 1, 9"
    })
    void everyLayoutFromSeveralThreads(int version, String descr, boolean fortran, int rows, int columns)
            throws IOException {
        double[] values = new double[rows * columns];
        Arrays.setAll(values, i -> fortran ? i % rows * columns + i / rows : i);
        Matrix matrix = open(npy(version, descr, fortran, "(" + rows + ", " + columns + ")", values), "");
        assertEquals(rows, matrix.rows());
        IntStream.range(0, rows)
                .parallel()
                .forEach(index -> assertArrayEquals(
                        IntStream.range(index * columns, (index + 1) * columns)
                                .asDoubleStream()
                                .toArray(),
                        row(matrix, index)));
    }

    @Test
    void tensorsByNameAndAVectorAsOneRow() throws IOException {
        Matrix bias = open(MODEL, "bias");
        assertArrayEquals(new double[] {0x1p-24, -65504}, row(bias, 0));
        Matrix weight = open(MODEL, "weight");
        assertEquals("bfloat16, shape (2, 1)", tensor(MODEL, "weight", "").describe());
        assertArrayEquals(new double[] {-0.25}, row(weight, 1));
    }

    @Test
    void nanIsNamedWithItsRowAndColumn() throws IOException {
        Matrix matrix = open(npy(1, "<f4", true, "(2, 2)", 1, Double.NaN, 3, 4), "");
        assertArrayEquals(new double[] {1, 3}, row(matrix, 0));
        String message =
                assertThrows(InputException.class, () -> row(matrix, 1)).getMessage();
        assertTrue(message.contains("m: row 2, column 1 holds NaN"), message);
    }

    private void assertRefused(String cause, byte[] bytes, String name) {
        String message =
                assertThrows(InputException.class, () -> open(bytes, name)).getMessage();
        assertTrue(message.startsWith(folder.resolve("m") + ": ") && message.contains(cause), message);
    }

    @Test
    void whatCannotBeReadIsRefusedWithItsCause() throws IOException {
        assertRefused("Name one of: bias, weight", MODEL, "");
        assertRefused("Did you mean \"weight\"?", MODEL, "wieght");
        assertRefused("cut short", Arrays.copyOf(MODEL, MODEL.length - 1), "weight");
        assertRefused("cut short in its header", Arrays.copyOf(MODEL, 20), "weight");
        assertRefused("header is damaged", safetensors("{'w': ", ""), "");
        assertRefused(
                "do not match", safetensors("{'w': {'dtype': 'F32', 'shape': [2], 'data_offsets': [0, 4]}}", ""), "");
        assertRefused("\"BOOL\"", model("w BOOL 1 00"), "");
        assertRefused("limit of 100 MB", "12345678{}".getBytes(StandardCharsets.UTF_8), "");
        assertRefused("gzipped", Snippets.zip("any"), "");
        assertRefused("neither", "1.5,2.5\n3,4\n".getBytes(StandardCharsets.UTF_8), "");
        assertRefused("PyTorch", zip(0, Map.of("archive/data.pkl", new byte[1])), "");
        assertRefused("\"weight_map\"", "{\"hidden_size\": 16}".getBytes(StandardCharsets.UTF_8), "");
        assertRefused("single number", npy(1, "<f4", false, "()", 1), "");
        assertRefused("empty", npy(1, "<f4", false, "(0, 3)"), "");
        assertRefused("no file can hold", npy(1, "<f4", false, "(4294967296, 4294967296)"), "");
        assertRefused("Python objects", npy(1, "|O", false, "(1,)", 1), "");
        assertRefused("structured", npy(1, "[('a', '<f4')]", false, "(1,)", 1), "");
        assertRefused("more data follows", npy(1, "<f4", false, "(1,)", 1, 2), "");
        assertRefused("version 4", npy(4, "<f4", false, "(1,)", 1), "");
    }

    @Test
    void anyDamagedByteGivesValuesOrARefusal() throws IOException {
        byte[] plain = npy(2, "<f4", true, "(2, 2)", 1, 2, 3, 4);
        byte[] scaled = model("weight U8 1,8 " + "21".repeat(8), "weight_scale F8_E4M3 1,1 38");
        byte[] archive = zip(9, Map.of("weight.npy", plain));
        for (byte[] whole : Outside.SWEEPS ? List.of(MODEL, plain, scaled, archive) : List.of(MODEL, plain)) {
            for (int at = 0; at < whole.length; at++) {
                for (byte damage : new byte[] {0, -1, '9', '-', '"'}) {
                    byte[] bytes = whole.clone();
                    bytes[at] = damage;
                    try {
                        Matrix matrix = open(bytes, whole == plain ? "" : "weight");
                        assertTrue(Arrays.stream(row(matrix, matrix.rows() - 1)).allMatch(Double::isFinite));
                    } catch (InputException e) {
                        assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "F8_E4M3, 7e81, 448, -0.001953125",
        "F8_E5M2, 7bbc, 57344, -1",
        "F8_E4M3FNUZ, 7fc0, 240, -1",
        "F8_E5M2FNUZ, 7fc0, 57344, -1",
        "F8_E8M0, 7f82, 1, 8",
        "F4, 9f, -6, -0.5",
        "I8, 807f, -128, 127",
        "U8, 80ff, 128, 255",
        "I16, feff0001, -2, 256",
        "U16, feff0001, 65534, 256",
        "I32, feffffff00000100, -2, 65536",
        "U32, feffffff00000100, 4294967294, 65536",
        "I64, feffffffffffffff0300000000000000, -2, 3",
        "U64, 00000000000000800300000000000000, 0x1p63, 3"
    })
    void smallFloatsAndIntegersAreReadWithAWord(String dtype, String data, double first, double second)
            throws IOException {
        Tensor tensor = tensor(model("w " + dtype + " 2 " + data), "", "");
        assertArrayEquals(new double[] {first, second}, row(rows(tensor), 0));
        assertTrue(Iterables.getOnlyElement(tensor.warnings()).contains("no scale beside it"));
    }

    /** The words are those that ml_dtypes saves for 1 and -1.5. */
    @ParameterizedTest
    @CsvSource({
        "<V2, bfloat16, 0x3F80, 0xBFC0", "|V2, bf16, 0x3F80, 0xBFC0", "<u2, bfloat16, 0x3F80, 0xBFC0",
        "<i2, bfloat16, 0x3F80, 0xBFC0", "<f1, float8_e5m2, 0x3C, 0xBE", "<V1, float8_e4m3fn, 0x38, 0xBC",
        "|u1, e4m3, 0x38, 0xBC", "<V1, float8_e3m4, 0x30, 0xB8", "<V1, float8_e4m3fnuz, 0x40, 0xC4",
        "<V1, float6_e2m3fn, 0x08, 0x2C", "<V1, float4_e2m1fn, 0x02, 0x0B"
    })
    void wordsAreOfTheFormatThatTheWorkloadNames(String descr, String words, int first, int second) throws IOException {
        Tensor tensor = tensor(npy(1, descr, false, "(2,)", first, second), "", words);
        assertArrayEquals(new double[] {1, -1.5}, row(rows(tensor), 0));
        assertEquals(List.of(), tensor.warnings());
    }

    @ParameterizedTest
    @CsvSource({
        "<V2, '', words_a: bfloat16", "<f1, '', words_a: float8_e5m2", "<V2, e4m3, 16 bits",
        "<f2, bfloat16, says that it holds float16", "<V1, e2m1, wider than the 4 bits", "<V1, e4m3, NaN"
    })
    void wordsAreNeverGuessed(String descr, String words, String cause) {
        String message = assertThrows(
                        InputException.class, () -> row(rows(tensor(npy(1, descr, false, "(1,)", 0x7F), "", words)), 0))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void anyAxesMakeARowInEitherOrder() throws IOException {
        // The element at (i, j, k) is the number ijk.
        for (byte[] bytes : List.of(
                npy(1, "<f4", false, "(2, 2, 3)", 0, 1, 2, 10, 11, 12, 100, 101, 102, 110, 111, 112),
                npy(1, "<f4", true, "(2, 2, 3)", 0, 100, 10, 110, 1, 101, 11, 111, 2, 102, 12, 112))) {
            Tensor tensor = tensor(bytes, "", "");
            assertArrayEquals(new double[] {10, 11, 12}, row(new Matrix(tensor, List.of(2)), 1));
            assertArrayEquals(new double[] {101, 111}, row(new Matrix(tensor, List.of(1)), 4));
            assertArrayEquals(new double[] {0, 1, 2, 10, 11, 12}, row(new Matrix(tensor, List.of(1, 2)), 0));
            assertArrayEquals(new double[] {10, 110, 11, 111, 12, 112}, row(new Matrix(tensor, List.of(2, 0)), 1));
        }
    }

    @Test
    void anArchiveIsReadAndItsChecksumChecked() throws IOException {
        Map<String, byte[]> arrays =
                Map.of("w.npy", npy(1, "<f4", false, "(2,)", 3, 4), "x.npy", npy(1, "|i1", false, "(1,)", -77));
        assertArrayEquals(new double[] {3, 4}, row(open(zip(9, arrays), "w"), 0));
        byte[] plain = zip(0, arrays);
        assertArrayEquals(new double[] {-77}, row(open(plain, "x"), 0));
        assertRefused("Name one of: w, x", plain, "");
        assertRefused("cut short", Arrays.copyOf(plain, plain.length - 9), "x");
        plain[Bytes.indexOf(plain, new byte[] {'\n', -77}) + 1] = 0;
        assertRefused("checksum", plain, "x");
    }

    @Test
    void aHeaderMayStartWithWhiteSpace() throws IOException {
        for (String space : List.of(" ", "\n\t", " ".repeat(100))) {
            byte[] bytes = safetensors(space + "{'w': {'dtype': 'F16', 'shape': [1], 'data_offsets': [0, 2]}}", "003c");
            assertArrayEquals(new double[] {1}, row(open(bytes, ""), 0));
        }
    }

    @Test
    void ofManyNamesOnlyTheNearestAreShown() {
        byte[] bytes = model(IntStream.range(0, 300)
                .mapToObj(layer -> "model.layers." + layer + ".mlp.weight F16 1 003c")
                .toArray(String[]::new));
        for (String typed : List.of("model.layers.217.mlp.wieght", "layers.217.mlp")) {
            assertRefused("The nearest of its 300 are: model.layers.217.mlp.weight, ", bytes, typed);
        }
        for (String typed : List.of("", "wieght")) {
            String message =
                    assertThrows(InputException.class, () -> open(bytes, typed)).getMessage();
            assertEquals(5, Splitter.on("model.layers").splitToList(message).size() - 1, message);
        }
    }

    @Test
    void aFileThatShrinksWhileInUseIsAnError() throws IOException {
        Matrix matrix = open(MODEL, "weight");
        Files.write(folder.resolve("m"), new byte[0]);
        String message =
                assertThrows(InputException.class, () -> row(matrix, 0)).getMessage();
        assertTrue(message.contains("cut short while in use"), message);
    }
}
