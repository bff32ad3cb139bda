package fpdse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Strings;
import fpdse.fixtures.Designs;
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
        byte[] header = (Strings.padEnd(
                                "{'descr': '<f4', 'fortran_order': False, 'shape': (" + rows + ", " + columns + "), }",
                                117,
                                ' ')
                        + "\n")
                .getBytes(UTF_8);
        ByteBuffer bytes = ByteBuffer.allocate(128 + 4 * rows * columns).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) 0x93)
                .put("NUMPY".getBytes(UTF_8))
                .put((byte) 1)
                .put((byte) 0)
                .putShort((short) header.length)
                .put(header);
        IntStream.range(0, rows * columns).forEach(i -> bytes.putFloat((float) value.applyAsDouble(i)));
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
