package fpdse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Strings;
import fpdse.evaluators.internal.array.Matrix;
import fpdse.evaluators.internal.array.Tensor;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Outside;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a user's matrices to figures. */
class TensorsTest {
    private static final String DOT = "unit: dot-product\nformat: e4m3\nresult_format: binary32\n";

    @TempDir
    Path folder;

    private void npy(String name, int rows, int columns, IntToDoubleFunction value) throws IOException {
        npy(folder.resolve(name), rows, columns, value);
    }

    /** As NumPy writes float32. */
    static void npy(Path file, int rows, int columns, IntToDoubleFunction value) throws IOException {
        npy(file, rows + ", " + columns, rows * columns, value);
    }

    private static void npy(Path file, String shape, int count, IntToDoubleFunction value) throws IOException {
        byte[] header = (Strings.padEnd(
                                "{'descr': '<f4', 'fortran_order': False, 'shape': (" + shape + "), }", 117, ' ')
                        + "\n")
                .getBytes(UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(128 + 4 * count).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) 0x93)
                .put("NUMPY".getBytes(UTF_8))
                .put((byte) 1)
                .put((byte) 0)
                .putShort((short) header.length)
                .put(header);
        IntStream.range(0, count).forEach(i -> bytes.putFloat((float) value.applyAsDouble(i)));
        Files.write(file, bytes.array());
    }

    private Cli eval(String design, String files) {
        return Cli.run(
                "eval",
                Cli.write(folder.resolve("design.yaml"), design + "workload: {kind: tensors, " + files + "}"),
                "--json");
    }

    private static double figure(Cli outcome, String column) throws IOException {
        return new ObjectMapper().readTree(outcome.expect(0).out()).get(column).asDouble();
    }

    @Test
    void smallWholeNumbersAreSummedExactlyAtAnyNumberOfTermsAndByAnFma() throws IOException {
        npy("a.npy", 5, 20, i -> i % 7 - 3);
        npy("b.npy", 6, 20, i -> i % 5 + 1);
        for (String design :
                List.of(DOT + "terms: 3\n", DOT + "terms: 8\nstages: 2\n", DOT.replace("dot-product", "ieee-fma"))) {
            assertEquals(0, figure(eval(design, "a: a.npy, b: b.npy"), "error_rel"), design);
        }
    }

    @Test
    void aScaleSavesOperandsThatWouldBeLost() throws IOException {
        npy("a.npy", 4, 16, i -> (1 + i % 3) / 65536.0);
        npy("b.npy", 4, 16, i -> 1);
        assertEquals(0.5, figure(eval(DOT, "a: a.npy, b: b.npy"), "lost_operand_rate"));
        assertEquals(0, figure(eval(DOT, "a: a.npy, b: b.npy, scale_a: 65536"), "error_rel"));
    }

    @Test
    void aMatrixOutsideTheFormatGetsAScaleThatFits() throws IOException {
        npy("tiny.npy", 4, 16, i -> (1 + i % 3) / 65536.0);
        npy("huge.npy", 4, 16, i -> 1024 * (1 + i % 3) * 160);
        String files = "a: tiny.npy, b: huge.npy";
        eval(DOT, files).expect(3);
        Cli.run("check", folder.resolve("design.yaml"))
                .expect(0, "tiny.npy", "scale_a: 8388608", "huge.npy", "too large for e4m3", "scale_b: 0.00048828125");

        Cli scaled = eval(DOT, files + ", scale_a: 8388608, scale_b: 0.00048828125");
        assertEquals(0, figure(scaled, "error_rel"));
        assertFalse(scaled.err().contains("scale_"), scaled::err);
        assertFalse(
                eval(DOT + "components: {scaling: mx}\n", files).expect(0).err().contains("scale_"));
    }

    @Test
    void badFilesAreBadInput() throws IOException {
        npy("a.npy", 4, 16, i -> 1);
        npy("narrow.npy", 4, 15, i -> 1);
        npy("nan.npy", 4, 16, i -> i == 37 ? Double.NaN : 1);
        Files.write(folder.resolve("cut.npy"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.npy")), 200));
        eval(DOT, "a: a.npy, b: narrow.npy").expect(2, "narrow.npy", "15", "16");
        eval(DOT, "a: a.npy, b: nan.npy").expect(2, "nan.npy", "NaN");
        eval(DOT, "a: a.npy, b: cut.npy").expect(2, "cut.npy");
        eval(DOT, "a: a.npy, b: a.npy, scaling: mx").expect(2, "design.yaml:4:", "goes under \"components\"");
        eval(DOT + "scaling: mx\n", "a: a.npy, b: a.npy").expect(2, "design.yaml:4:", "goes under \"components\"");
        eval(DOT, "a: a.npy, b: a.npy, scale_a: 3").expect(2, "power of two", "nearest is 4");
        eval(DOT, "a: a.npy, b: a.npy, scale_b: 0.001").expect(2, "nearest is 0.0009765625");
        eval(DOT, "a: a.npy, b: a.npy, scale_b: -10").expect(2, "the factor itself");
    }

    @Test
    void batchesAndKernelsGiveTheFiguresOfPlainMatrices() throws IOException {
        String unit = "unit: dot-product\nformat: e2m1\nresult_format: e5m2\nterms: 1\n";
        npy("w.npy", 6, 8, Math::sin);
        npy("x.npy", 4, 8, Math::cos);
        npy("turned.npy", 8, 4, i -> Math.cos(i % 4 * 8 + Math.floorDiv(i, 4)));
        npy(folder.resolve("kernel.npy"), "6, 2, 2, 2", 48, Math::sin);
        npy(folder.resolve("point.npy"), "6, 8, 1, 1", 48, Math::sin);
        npy(folder.resolve("pixel.npy"), "4, 8, 1, 1", 32, Math::cos);
        npy(folder.resolve("batch.npy"), "2, 2, 8", 32, Math::cos);
        Cli plain = eval(unit, "a: w.npy, b: x.npy");
        Cli guessed = eval(unit, "a: kernel.npy, b: batch.npy")
                .expect(0, "6 rows of 8 along axes 1 2 3", "4 rows of 8 along axis 2", "\"axes_a: 1 2 3\"");
        Cli told = eval(unit, "a: kernel.npy, b: turned.npy, axes_a: 1 2 -1, axes_b: 0");
        assertFalse(told.err().contains("axes_"), told::err);
        for (Cli folded : List.of(guessed, told, eval(unit, "a: point.npy, b: pixel.npy"))) {
            assertEquals(figure(plain, "error_rel"), figure(folded, "error_rel"));
            assertEquals(figure(plain, "power_mw"), figure(folded, "power_mw"));
        }
        eval(unit, "a: kernel.npy, b: x.npy, axes_a: 3").expect(2, "have 2 values", "have 8");
        eval(unit, "a: kernel.npy, b: x.npy, axes_a: 4").expect(2, "design.yaml:5:", "axes_a");
        eval(unit, "a: kernel.npy, b: x.npy, axes_a: 3 -1").expect(2, "axis 3 twice");
    }

    /** A safetensors file with one number, whose upper byte in float16 is given. */
    private void shard(String file, String tensor, char upper) throws IOException {
        String header = "{\"" + tensor + "\": {\"dtype\": \"F16\", \"shape\": [1], \"data_offsets\": [0, 2]}}";
        Files.writeString(folder.resolve(file), (char) header.length() + "\0".repeat(7) + header + "\0" + upper);
    }

    @Test
    void aRunIsOfTheShardsThatItReads() throws IOException {
        shard("used", "l.w", (char) 0x3C);
        shard("other", "m.w", (char) 0x3C);
        Cli.write(
                folder.resolve("index.json"),
                "{\"weight_map\": {\"l.w\": \"used\", \"m.w\": \"other\", \"n.w\": \"absent\"}}");
        Path space = Cli.write(
                folder.resolve("space.yaml"),
                "unit: dot-product\nformat: e2m1\nresult_format: e5m2\nterms: 1\n"
                        + "workload: {kind: tensors, a: index.json, b: index.json, tensor_a: l.w, tensor_b: l.w}");
        Object[] search = {"search", space, "--out", folder.resolve("run"), "--resume"};
        Cli.ok(Arrays.copyOf(search, search.length - 1));
        shard("other", "m.w", (char) 0x40);
        Cli.ok(search);
        shard("used", "l.w", (char) 0x40);
        Cli.run(search).expect(2, "shard used of tensors a of workload 1 has other content");
    }

    /** The source of this layer is ((i + 7) mod 43 - 21) / 16. FP4's widest step is a third of its largest number. */
    @Test
    void modelOptsNvfp4IsReadAsItsRealValues() {
        Tensor tensor = new Tensor(
                Outside.data("nvfp4/modelopt_w4a16_nvfp4_v1.safetensors"),
                new Tensor.Request("a", "model.layers.0.self_attn.q_proj.weight", "", ""));
        double[] values = new double[256];
        new Matrix(tensor, List.of(0, 1)).row(0, values);
        assertArrayEquals(
                IntStream.range(0, 256)
                        .mapToDouble(i -> ((i + 7) % 43 - 21) / 16.0)
                        .toArray(),
                values,
                21 / 16.0 / 6);
    }

    @Test
    void nearestEvenStallsInALongSumAndStochasticRoundingDoesNot() {
        String sum =
                "unit: ieee-adder\nformat: bf16\nworkload: {kind: accumulate, terms: positive, length: 4096, samples: 262144}\ncomponents: {rounding: %s}";
        assertTrue(Designs.accuracy(sum.formatted("rne")).figure("drift_ulp") > 50);
        assertEquals(
                0,
                Designs.accuracy(sum.formatted("{type: stochastic, bits: 12}")).figure("drift_ulp"));
    }

    @Test
    void theA100sSettingsTakeFarLessAreaThanAChain() {
        String file = Cli.read(Cli.ROOT.resolve("spaces/designs/a100-bfloat16.yaml"));
        double chain = Designs.evaluate(file.replaceFirst("accumulation: .*", "accumulation: chain"))
                .figure("area_um2");
        assertTrue(Designs.evaluate(file).figure("area_um2") <= 0.6 * chain);
    }
}
