package fpdse.evaluators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fpdse.evaluators.internal.sim.Factors;
import fpdse.fixtures.Outside;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.number.Scales;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quantiser, against a model that NVIDIA's ModelOpt exported. */
class Nvfp4Test {
    private static final Encoding E2M1 = Encoding.of(new FloatType(new Format(2, 1), FloatType.SpecialCodes.FINITE));

    private static ByteBuffer tensor(String name) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(Outside.data("nvfp4/modelopt_w4a16_nvfp4_v1.safetensors")))
                .order(ByteOrder.LITTLE_ENDIAN);
        int header = (int) file.getLong();
        JsonNode offsets = new ObjectMapper()
                .readTree(file.array(), Long.BYTES, header)
                .get(name)
                .get("data_offsets");
        return file.position(Long.BYTES + header + offsets.get(0).asInt())
                .slice()
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    @ParameterizedTest
    @CsvSource({
        "1, self_attn.q",
        "2, self_attn.k",
        "3, self_attn.v",
        "4, self_attn.o",
        "5, mlp.gate",
        "6, mlp.up",
        "7, mlp.down"
    })
    void everyScaleAndElementOfALayer(int layer, String name) throws IOException {
        String weight = "model.layers.0." + name + "_proj.weight";
        Factors factors = new Factors(
                IntStream.range(0, 256)
                        .mapToObj(i -> Exact.of((i + 7 * layer) % 43 - 21, -4))
                        .toArray(Exact[]::new),
                E2M1,
                Scales.NVFP4);
        assertEquals(
                tensor(weight + "_scale_2").getFloat(), factors.tensorScale().over(0));
        ByteBuffer scales = tensor(weight + "_scale");
        ByteBuffer codes = tensor(weight);
        for (int i = 0; i < 256; i++) {
            assertEquals(scales.get(i / 16), factors.scale(i), "scale " + i);
            assertEquals((codes.get(i / 2) >> (4 * (i % 2))) & 15, factors.code(i), "element " + i);
        }
    }

    @Test
    void aBlockWhoseScaleRoundsToZeroIsAllZeros() {
        Exact[] reals = IntStream.range(0, 32)
                .mapToObj(i -> Exact.of(1, i < 16 ? 300 : 270))
                .toArray(Exact[]::new);
        Factors factors = new Factors(reals, E2M1, Scales.NVFP4);
        assertEquals(
                List.of(0x7EL, 7L, 0L, 0L),
                List.of(factors.scale(0), factors.code(0), factors.scale(16), factors.code(16)));
        assertEquals(1, factors.value(0).times(factors.tensorScale()).over(300), 1e-6);
    }
}
