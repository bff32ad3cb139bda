package fpdse.evaluators;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes array files as NumPy and safetensors do. */
final class ArrayFiles {
    private ArrayFiles() {}

    /** The values go in the file's order. For types of one or two bytes they are the words themselves. */
    static byte[] npy(int version, String descr, boolean fortran, String shape, double... values) {
        byte[] header = ("{'descr': " + (descr.startsWith("[") ? descr : "'" + descr + "'") + ", 'fortran_order': "
                        + (fortran ? "True" : "False") + ", 'shape': " + shape + ", }   \n")
                .getBytes(UTF_8);
        ByteBuffer out =
                ByteBuffer.allocate(12 + header.length + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        out.put((byte) 0x93).put("NUMPY".getBytes(UTF_8)).putShort((short) version);
        if (version == 1) {
            out.putShort((short) header.length);
        } else {
            out.putInt(header.length);
        }
        out.put(header).order(descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            switch (descr.substring(1)) {
                case "f1", "V1", "i1", "u1" -> out.put((byte) (int) value);
                case "f2", "V2", "i2", "u2" -> out.putShort((short) (int) value);
                case "i8" -> out.putLong((long) value);
                case "f4" -> out.putFloat((float) value);
                default -> out.putDouble(value);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    /** The header has ' for ", and the data is in hex. */
    static byte[] safetensors(String header, String data) {
        byte[] json = header.replace('\'', '"').getBytes(UTF_8);
        byte[] bytes = HexFormat.of().parseHex(data);
        return ByteBuffer.allocate(8 + json.length + bytes.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(json.length)
                .put(json)
                .put(bytes)
                .array();
    }

    /** Each tensor is its name, dtype, shape and data in hex, with spaces between, as in "w F16 1,2 003c00bc". */
    static byte[] model(String... tensors) {
        List<String> entries = new ArrayList<>();
        StringBuilder data = new StringBuilder();
        for (String tensor : tensors) {
            List<String> words = Splitter.on(' ').splitToList(tensor);
            int start = data.length() / 2;
            data.append(words.get(3));
            entries.add("'%s': {'dtype': '%s', 'shape': [%s], 'data_offsets': [%d, %d]}"
                    .formatted(words.get(0), words.get(1), words.get(2), start, data.length() / 2));
        }
        return safetensors("{" + String.join(", ", entries) + "}", data.toString());
    }

    /** The level is that of {@link Deflater}. */
    static byte[] zip(int level, Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(level);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
