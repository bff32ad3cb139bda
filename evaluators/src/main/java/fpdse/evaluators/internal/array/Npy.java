package fpdse.evaluators.internal.array;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the header of NumPy's {@code .npy} format. It is matched as text, and nothing is ever evaluated or unpickled.
 *
 * <pre>
 * | 0x93 NUMPY | major | minor | length (2 bytes, or 4 from version 2) | {'descr': ..., 'fortran_order': ..., 'shape': ...} |
 * </pre>
 */
public final class Npy {
    /** What to say of a file that goes on after its array. */
    public static final String SURPLUS =
            "more data follows the array, as when several are saved to one file. Join them into one array";

    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int MAX_HEADER = 1 << 20;
    private static final Pattern DESCR = entry("descr", "\\[|['\"][^'\"]*+");
    private static final Pattern FORTRAN = entry("fortran_order", "True|False");
    private static final Pattern SHAPE = entry("shape", "\\([\\d\\s,L]*+\\)");

    /** By NumPy's letter and size in bytes. It has no "f1" of its own, but ml_dtypes saves float8_e5m2 so. */
    private static final Map<String, Dtype> DTYPES = ImmutableMap.<String, Dtype>builder()
            .put("f2", Dtype.FLOAT16)
            .put("f4", Dtype.FLOAT32)
            .put("f8", Dtype.FLOAT64)
            .put("i1", Dtype.signed(8))
            .put("i2", Dtype.signed(16))
            .put("i4", Dtype.signed(32))
            .put("i8", Dtype.signed(64))
            .put("u1", Dtype.unsigned(8))
            .put("u2", Dtype.unsigned(16))
            .put("u4", Dtype.unsigned(32))
            .put("u8", Dtype.unsigned(64))
            .put("f1", Dtype.raw(8))
            .put("V1", Dtype.raw(8))
            .put("V2", Dtype.raw(16))
            .buildOrThrow();

    private Npy() {}

    private static Pattern entry(String key, String value) {
        return Pattern.compile("['\"]" + key + "['\"]\\s*+:\\s*+(" + value + ")");
    }

    /** Whether a file that starts with these bytes is of this format. */
    public static boolean begins(byte[] head) {
        return head.length >= MAGIC.length && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    /** Reads from the start of a file. */
    public static ArrayHeader read(String file, InputStream in) throws IOException {
        try {
            if (!begins(in.readNBytes(MAGIC.length))) {
                throw new InputException(file + ": it is not in the .npy format");
            }
            int version = take(in, 2).get() & 0xFF;
            if (version < 1 || version > 3) {
                throw new InputException(
                        file + ": version " + version + " of the .npy format is not supported, only 1 to 3");
            }
            ByteBuffer field = take(in, version == 1 ? 2 : 4);
            long length = version == 1 ? field.getShort() & 0xFFFF : Integer.toUnsignedLong(field.getInt());
            if (length > MAX_HEADER) {
                throw new InputException(file + ": its header is longer than the limit of 1 MiB");
            }
            String text = new String(take(in, (int) length).array(), StandardCharsets.ISO_8859_1);
            return parse(file, text, MAGIC.length + 2 + field.capacity() + length);
        } catch (EOFException e) {
            throw new InputException(file + ": the file is cut short in its header");
        }
    }

    private static ByteBuffer take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ArrayHeader parse(String file, String text, long start) {
        String descr = find(file, text, DESCR, "descr");
        String code = descr.substring(1);
        Dtype dtype = code.matches("[<>|].*") ? DTYPES.get(code.substring(1)) : null;
        if (dtype == null) {
            throw new InputException(
                    file + ": the array holds " + (descr.equals("[") ? "structured records" : kind(code))
                            + ", but must hold floating-point numbers or integers. Save it as a plain array of float32");
        }
        List<Long> shape = new ArrayList<>();
        for (String size : Splitter.onPattern("\\D").omitEmptyStrings().split(find(file, text, SHAPE, "shape"))) {
            shape.add(size.length() > 18 ? Long.MAX_VALUE : Long.parseLong(size));
        }
        return new ArrayHeader(
                file,
                dtype,
                dtype.bits(),
                code.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                List.copyOf(shape),
                find(file, text, FORTRAN, "fortran_order").equals("True"),
                start);
    }

    private static String kind(String code) {
        String kind = switch (code.length() < 2 ? '?' : code.charAt(1)) {
            case 'O' -> "pickled Python objects";
            case 'b' -> "booleans";
            case 'c' -> "complex numbers";
            case 'S', 'U' -> "text";
            case 'V' -> "raw bytes";
            default -> "another type";
        };
        return kind + " (" + Names.quote(code) + ")";
    }

    private static String find(String file, String text, Pattern entry, String key) {
        Matcher found = entry.matcher(text);
        if (!found.find()) {
            throw new InputException(file + ": its header is damaged: it has no readable \"" + key + "\"");
        }
        return found.group(1);
    }
}
