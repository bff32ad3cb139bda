package fpdse.evaluators.internal.array;

import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Where in a file the elements of an array lie.
 *
 * @param place the file, and the tensor's name if it has one, for messages
 * @param bits the room that an element takes. Of two in a byte, the first is in the low half
 * @param shape sizes above 0; none for a single number
 * @param fortran whether the first axis runs fastest
 * @param start the offset of the first element, in bytes
 */
public record ArrayHeader(
        String place, Dtype dtype, int bits, ByteOrder order, List<Long> shape, boolean fortran, long start) {
    /** Far beyond any file, and low enough that offsets cannot overflow. */
    private static final double MAX_ELEMENTS = 0x1p54;

    static final int HALF_BYTE = 4;

    public ArrayHeader {
        String subject = place + ": the array has the shape " + spell(shape);
        if (shape.contains(0L)) {
            throw new InputException(subject + ", so it is empty");
        }
        if (shape.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b) > MAX_ELEMENTS) {
            throw new InputException(subject + ", which no file can hold. Its header is damaged");
        }
    }

    static String spell(List<Long> shape) {
        return "(" + Names.list(shape) + ")";
    }

    long count() {
        return shape.stream().reduce(1L, (a, b) -> a * b);
    }

    /** The offset after the last element. */
    public long end() {
        return start + (bits * count() + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** How many elements lie between neighbours along an axis. */
    long stride(int axis) {
        return (fortran ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()))
                .stream().reduce(1L, (a, b) -> a * b);
    }

    /**
     * The same bytes as words of another type. A byte that the file calls an integer holds two words of 4 bits, as quantised
     * models pack them. A raw byte holds one, as ml_dtypes saves them.
     */
    public ArrayHeader as(Dtype words) {
        if (dtype.kind() == Dtype.Kind.FLOAT) {
            throw error("the file says that it holds " + dtype + ", so leave out the format of its words");
        }
        if (dtype.kind() == Dtype.Kind.INTEGER && bits == Byte.SIZE && words.bits() == HALF_BYTE) {
            if (shape.isEmpty() || fortran) {
                throw error("two words to a byte need an array in C order. Save numpy.ascontiguousarray of it");
            }
            List<Long> unpacked = new ArrayList<>(shape);
            unpacked.set(shape.size() - 1, 2 * shape.get(shape.size() - 1));
            return new ArrayHeader(place, words, HALF_BYTE, order, List.copyOf(unpacked), false, start);
        }
        if (Math.max(words.bits(), Byte.SIZE) != bits) {
            throw error("its words have " + bits + " bits, but those of " + words + " have " + words.bits());
        }
        return new ArrayHeader(place, words, bits, order, shape, fortran, start);
    }

    /** Refuses raw words, and names the workload's key that gives their format. */
    public void requireFormat(String key) {
        if (dtype.kind() == Dtype.Kind.RAW) {
            throw error("the array holds " + dtype + " and does not say of which format, as when NumPy saves a type of"
                    + " ml_dtypes. Give the workload their format, as in \"" + key + ": "
                    + (bits == Byte.SIZE ? "float8_e4m3fn\" or \"" + key + ": float8_e5m2\"" : "bfloat16\""));
        }
    }

    public String describe() {
        return dtype + ", shape " + spell(shape);
    }

    public InputException error(String cause) {
        return new InputException(place + ": " + cause);
    }

    /** The value of a word, which must be finite. Its row and column count from 0, and serve only for the message. */
    public double value(long word, long row, long column) {
        if (dtype.bits() < bits && word >> dtype.bits() != 0) {
            throw error(position(row, column) + " holds 0x" + Long.toHexString(word) + ", which is wider than the "
                    + dtype.bits() + " bits of " + dtype);
        }
        double value = dtype.values().applyAsDouble(word);
        if (!Double.isFinite(value)) {
            throw error(position(row, column) + " holds " + (Double.isNaN(value) ? "NaN" : "an infinity")
                    + ", but every value must be finite");
        }
        return value;
    }

    /** Rows and columns count from 0 here, and from 1 in the text. */
    static String position(long row, long column) {
        return "row " + (row + 1) + ", column " + (column + 1);
    }
}
