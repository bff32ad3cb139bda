package fpdse.evaluators.internal.array;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.common.collect.ImmutableMap;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the tensors in a {@code .safetensors} file.
 *
 * <pre>
 * | length (8 bytes) | {"name": {"dtype": ..., "shape": [...], "data_offsets": [begin, end]}, ...} | data |
 * </pre>
 */
final class Safetensors {
    /** The format's own limit. */
    private static final int MAX_HEADER = 100_000_000;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** The shape of an F4 tensor counts its codes, two to a byte. */
    private static final Map<String, Dtype> DTYPES = ImmutableMap.<String, Dtype>builder()
            .put("F64", Dtype.FLOAT64)
            .put("F32", Dtype.FLOAT32)
            .put("F16", Dtype.FLOAT16)
            .put("BF16", Dtype.named("bfloat16"))
            .put("F8_E4M3", Dtype.named("e4m3"))
            .put("F8_E5M2", Dtype.named("e5m2"))
            .put("F8_E4M3FNUZ", Dtype.named("e4m3fnuz"))
            .put("F8_E5M2FNUZ", Dtype.named("e5m2fnuz"))
            .put("F8_E8M0", Dtype.E8M0)
            .put("F4", Dtype.named("e2m1"))
            .put("I8", Dtype.signed(8))
            .put("I16", Dtype.signed(16))
            .put("I32", Dtype.signed(32))
            .put("I64", Dtype.signed(64))
            .put("U8", Dtype.unsigned(8))
            .put("U16", Dtype.unsigned(16))
            .put("U32", Dtype.unsigned(32))
            .put("U64", Dtype.unsigned(64))
            .buildOrThrow();

    private Safetensors() {}

    /** The format has no magic number. Its header starts with a brace, or with white space after a length that no text has. */
    static boolean begins(byte[] head) {
        return head.length > Long.BYTES
                && (head[Long.BYTES] == '{' || (head[Long.BYTES - 1] == 0 && Character.isWhitespace(head[Long.BYTES])));
    }

    /** Reads from the start of a file that {@link #begins} as it should. */
    static TensorFile open(Path file, InputStream in) throws IOException {
        long length = ByteBuffer.wrap(in.readNBytes(Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong();
        if (length < 0 || length > MAX_HEADER) {
            throw new InputException(file + ": its header is longer than the limit of 100 MB");
        }
        byte[] json = in.readNBytes((int) length);
        if (json.length < length) {
            throw new InputException(file + ": the file is cut short in its header");
        }
        JsonNode tensors;
        try {
            tensors = JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new InputException(file + ": its header is damaged: " + e.getOriginalMessage());
        }
        Set<String> names = new HashSet<>();
        tensors.fieldNames().forEachRemaining(names::add);
        names.remove("__metadata__");
        return new TensorFile(
                file,
                names,
                name -> StoredArray.map(
                        file,
                        header(file + ": tensor " + TensorNames.quote(name), tensors.path(name), Long.BYTES + length)));
    }

    private static ArrayHeader header(String place, JsonNode tensor, long data) {
        if (!tensor.path("dtype").isTextual()) {
            throw damaged(place, "it has no dtype");
        }
        Dtype dtype = DTYPES.get(tensor.path("dtype").asText());
        if (dtype == null) {
            throw new InputException(
                    place + ": its dtype is " + Names.quote(tensor.path("dtype").asText()) + ", but must be one of "
                            + Names.list(DTYPES.keySet()));
        }
        List<Long> offsets = sizes(place, tensor, "data_offsets");
        if (offsets.size() != 2) {
            throw damaged(place, "data_offsets must be two numbers");
        }
        ArrayHeader header = new ArrayHeader(
                place,
                dtype,
                dtype.bits(),
                ByteOrder.LITTLE_ENDIAN,
                sizes(place, tensor, "shape"),
                false,
                data + offsets.get(0));
        if (header.end() != data + offsets.get(1)) {
            throw damaged(place, "data_offsets do not match " + header.describe());
        }
        return header;
    }

    private static List<Long> sizes(String place, JsonNode tensor, String key) {
        if (!tensor.path(key).isArray()) {
            throw damaged(place, "it has no list of " + key);
        }
        List<Long> sizes = new ArrayList<>();
        for (JsonNode size : tensor.path(key)) {
            if (!size.isIntegralNumber() || !size.canConvertToLong() || size.asLong() < 0 || size.asLong() > 1L << 60) {
                throw damaged(place, key + " holds " + Names.quote(size.toString()));
            }
            sizes.add(size.asLong());
        }
        return List.copyOf(sizes);
    }

    private static InputException damaged(String place, String cause) {
        return new InputException(place + ": its header is damaged: " + cause);
    }
}
