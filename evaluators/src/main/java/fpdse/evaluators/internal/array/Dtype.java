package fpdse.evaluators.internal.array;

import fpdse.internal.space.FormatNames;
import fpdse.internal.space.Formats;
import fpdse.internal.text.Names;
import fpdse.number.CoreError;
import fpdse.number.Encoding;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.number.IeeeContract;
import fpdse.number.Precision;
import fpdse.number.RoundingRule;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/**
 * A type of element in an array file.
 *
 * @param bits the width of a word, which may be less than the room that it takes in the file
 * @param values from a word, taken as unsigned, to its value
 */
public record Dtype(String name, Kind kind, int bits, LongToDoubleFunction values) {
    /** What a file says of its words. */
    public enum Kind {
        FLOAT,
        INTEGER,
        /** Only their width. NumPy saves the types of ml_dtypes so. */
        RAW
    }

    static final Dtype FLOAT16 = floating("float16", FloatType.ieee(5, 10));
    static final Dtype FLOAT32 = new Dtype("float32", Kind.FLOAT, 32, word -> Float.intBitsToFloat((int) word));
    static final Dtype FLOAT64 = new Dtype("float64", Kind.FLOAT, 64, Double::longBitsToDouble);

    /** The scale of the MX formats: a power of two, or NaN. */
    static final Dtype E8M0 =
            new Dtype("e8m0", Kind.FLOAT, 8, word -> word == 255 ? Double.NaN : Math.scalb(1.0, (int) word - 127));

    private static final List<Dtype> SMALL_INTEGERS = List.of(signed(4), unsigned(4), signed(8), unsigned(8));

    /** A floating-point format by any of its names, or an integer of 4 or 8 bits. */
    public static Dtype named(String text) {
        return SMALL_INTEGERS.stream()
                .filter(integer -> integer.name.equals(Names.fold(text)))
                .findFirst()
                .orElseGet(() -> {
                    FloatType type = FormatNames.type(text, "format of words");
                    return floating(Formats.name(type), type);
                });
    }

    static Dtype signed(int bits) {
        return new Dtype("int" + bits, Kind.INTEGER, bits, word -> (double) (word << -bits >> -bits));
    }

    static Dtype unsigned(int bits) {
        return new Dtype("uint" + bits, Kind.INTEGER, bits, word -> word < 0 ? (double) word + 0x1p64 : (double) word);
    }

    static Dtype raw(int bits) {
        return new Dtype(bits + "-bit words", Kind.RAW, bits, word -> {
            throw new IllegalStateException("words of no known format have no value");
        });
    }

    private static Dtype floating(String name, FloatType type) {
        Format format = type.format();
        if (type.encoding() == FloatType.SpecialCodes.IEEE) {
            return new Dtype(name, Kind.FLOAT, type.width(), word -> ieee(format, word));
        }
        // The other encodings have no infinity, and those with a name have 8 bits at most.
        Encoding encoding = new IeeeContract(Precision.of(type), false, false, RoundingRule.NEAREST, CoreError.NONE)
                .ports()
                .operand(0);
        double[] table = LongStream.range(0, 1L << type.width())
                .mapToDouble(
                        word -> encoding.isFinite(word) ? encoding.decode(word).over(0) : Double.NaN)
                .toArray();
        return new Dtype(name, Kind.FLOAT, type.width(), word -> table[(int) word]);
    }

    /** The value of an IEEE word, which may be infinite or NaN. */
    private static double ieee(Format format, long word) {
        int top = (1 << format.exponent()) - 1;
        int field = format.exponentField(word);
        long fraction = format.fractionField(word);
        double magnitude;
        if (field == top) {
            magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            long units = field == 0 ? fraction : fraction | (1L << format.fraction());
            magnitude = Math.scalb((double) units, Math.max(field, 1) - top / 2 - format.fraction());
        }
        return format.isNegative(word) ? -magnitude : magnitude;
    }

    /** The unsigned word of 8, 16, 32 or 64 bits at this byte of the buffer, in the buffer's byte order. */
    public static long word(ByteBuffer buffer, int at, int bits) {
        return switch (bits) {
            case Byte.SIZE -> Byte.toUnsignedLong(buffer.get(at));
            case Short.SIZE -> Short.toUnsignedLong(buffer.getShort(at));
            case Integer.SIZE -> Integer.toUnsignedLong(buffer.getInt(at));
            default -> buffer.getLong(at);
        };
    }

    /** Whether it is so coarse that a model's tensors are usually scaled to fit it. */
    boolean isQuantised() {
        return kind == Kind.INTEGER || bits <= Byte.SIZE;
    }

    @Override
    public String toString() {
        return name;
    }
}
