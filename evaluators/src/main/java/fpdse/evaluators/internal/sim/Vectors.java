package fpdse.evaluators.internal.sim;

import static java.util.Objects.requireNonNull;

import fpdse.internal.space.MeasurementConditions;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.number.Request;
import fpdse.number.Rounding;
import fpdse.number.Signature;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A growing list of encoded operations, as a unit's ports see them. Each word of its signature's inputs is a column. */
public final class Vectors {
    /** The most that the simulator takes at once. Rows of this length keep a unit's live wires in the second-level cache. */
    public static final int BLOCK = 16_384;

    private final Signature signature;
    private final List<Signature.Input> inputs;
    private final Operation[] operations;
    private final Rounding[] modes;

    /** By input, by word of that input, and by vector. */
    private final Map<String, long[][]> columns = new HashMap<>();

    private final long[][] a;
    private final long[][] b;
    private final long[] c;
    private final long[] sub;
    private final long[] mult;
    private final long[] rm;
    private int size;

    /** Whether some vector differs from the first in c or in a control. Noting it here spares packing a scan of four columns. */
    private boolean addendVaries;

    private boolean controlsVary;

    public Vectors(Signature signature, int capacity) {
        this.signature = signature;
        this.inputs = signature.inputs();
        operations = new Operation[capacity];
        modes = new Rounding[capacity];
        inputs.forEach(input -> columns.put(input.name(), new long[input.count()][capacity]));
        a = words("a");
        b = words("b");
        c = words("c")[0];
        sub = words("sub")[0];
        mult = words("mult")[0];
        rm = words("rm")[0];
    }

    long[][] words(String input) {
        return requireNonNull(columns.get(input));
    }

    /** Whether there are vectors, and all have the same value in one word of an input. */
    boolean isConstant(String input, int word) {
        long[] values = words(input)[word];
        boolean known =
                values == c ? !addendVaries : !controlsVary && (values == sub || values == mult || values == rm);
        return size > 0 && (known || Arrays.mismatch(values, 0, size - 1, values, 1, size) < 0);
    }

    /** Adds an operation on term 0. To square, b takes the value of a. Any other word is to be {@linkplain #set set}. */
    public void add(Operation operation, Rounding mode, long first, long second, long addend) {
        operations[size] = operation;
        modes[size] = mode;
        a[0][size] = first;
        b[0][size] = operation == Operation.SQUARE ? first : second;
        c[size] = operation == Operation.FMA ? addend : 0;
        sub[size] = operation == Operation.SUB ? 1 : 0;
        mult[size] = operation == Operation.MUL || operation == Operation.FMA ? 1 : 0;
        rm[size] = mode.code();
        addendVaries |= c[size] != c[0];
        controlsVary |= sub[size] != sub[0] || mult[size] != mult[0] || rm[size] != rm[0];
        size++;
    }

    /** Adds a copy of another list's vector. */
    public void add(Vectors other, int index) {
        add(other.operations[index], other.modes[index], 0, 0, 0);
        for (Signature.Input input : inputs) {
            for (int word = 0; word < input.count(); word++) {
                set(input.name(), word, other.word(input.name(), word, index));
            }
        }
    }

    /** Sets one word of the latest vector. An input that the signature lacks is passed over. */
    public void set(String input, int word, long value) {
        long[][] column = columns.get(input);
        if (column != null) {
            long[] values = column[word];
            values[size - 1] = value;
            addendVaries |= values == c && value != c[0];
            controlsVary |= (values == sub || values == mult || values == rm) && value != values[0];
        }
    }

    /** 0 on an input that the signature lacks. */
    public long word(String input, int word, int index) {
        long[][] column = columns.get(input);
        return column == null ? 0 : column[word][index];
    }

    /** Operand 0 is a, 1 is b and 2 is c, of term 0. */
    public long operand(int which, int index) {
        return (which == 0 ? a[0] : which == 1 ? b[0] : c)[index];
    }

    /** The value on a whole port. */
    public BigInteger port(String name, int index) {
        BigInteger value = BigInteger.ZERO;
        for (Signature.Input input : inputs) {
            for (int word = input.count() - 1; input.name().equals(name) && word >= 0; word--) {
                value = value.shiftLeft(input.width())
                        .or(new BigInteger(Long.toUnsignedString(word(name, word, index))));
            }
        }
        return value;
    }

    public Signature signature() {
        return signature;
    }

    public int size() {
        return size;
    }

    public Operation operation(int index) {
        return operations[index];
    }

    public void clear() {
        size = 0;
        addendVaries = false;
        controlsVary = false;
    }

    /** What a contract allows for one vector. A unit with a fixed mode uses that, whatever was asked for. */
    public Allowed allowed(Contract contract, Signature itsSignature, int index) {
        return contract.allowed(new Row(index, itsSignature.modeFor(modes[index])));
    }

    public Allowed allowed(Contract contract, int index) {
        return allowed(contract, signature, index);
    }

    /** The operands of one vector in hex, in the order in which {@code simulate} reads them. */
    public List<String> operands(int index) {
        List<String> words = new ArrayList<>();
        for (Signature.Input input : given(signature, operations[index])) {
            for (int word = 0; word < input.count(); word++) {
                words.add(hex(word(input.name(), word, index), input.width()));
            }
        }
        return words;
    }

    /** The inputs that an operation reads, but for the controls. */
    public static List<Signature.Input> given(Signature signature, Operation operation) {
        return signature.inputs().stream()
                .filter(input -> input.role() == Signature.Role.NUMBER
                        ? input.name().charAt(0) - 'a' < operation.operands()
                        : input.role() != Signature.Role.CONTROL)
                .toList();
    }

    /** One operation in hex, for messages. */
    public String describe(int index) {
        return (signature.terms() > 1 ? MeasurementConditions.DOT : operations[index]) + " "
                + String.join(" ", operands(index))
                + (signature.roundings().isEmpty() ? "" : " (" + signature.modeFor(modes[index]) + ")");
    }

    public static String hex(long value, int bits) {
        return HexFormat.of().withUpperCase().toHexDigits(value, (bits + 3) / 4);
    }

    private final class Row implements Request {
        private final int index;
        private final Rounding mode;

        Row(int index, Rounding mode) {
            this.index = index;
            this.mode = mode;
        }

        @Override
        public Operation operation() {
            return operations[index];
        }

        @Override
        public Rounding mode() {
            return mode;
        }

        @Override
        public long a(int term) {
            return a[term][index];
        }

        @Override
        public long b(int term) {
            return b[term][index];
        }

        @Override
        public long c() {
            return c[index];
        }

        @Override
        public long scaleA() {
            return word("scale_a", 0, index);
        }

        @Override
        public long scaleB() {
            return word("scale_b", 0, index);
        }

        @Override
        public long random() {
            return word("random", 0, index);
        }
    }
}
