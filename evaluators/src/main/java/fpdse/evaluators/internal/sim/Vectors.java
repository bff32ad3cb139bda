package fpdse.evaluators.internal.sim;

import static java.util.Objects.requireNonNull;

import fpdse.internal.space.MeasurementConditions;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.Ports;
import fpdse.number.Request;
import fpdse.number.Rounding;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A growing list of encoded operations, as a unit's ports see them. Each word of its data inputs is a column. */
public final class Vectors {
    /** The most that the simulator takes at once. Rows of this length keep a unit's live wires in the second-level cache. */
    public static final int BLOCK = 16_384;

    /** The input that selects the rounding mode, and its width. */
    public static final String MODE = "rm";

    public static final int MODE_BITS = 3;

    private final Ports ports;
    private final List<Ports.Input> inputs;
    private final Operator[] operations;
    private final Rounding[] modes;

    /** By input, by word of that input, and by vector. */
    private final Map<String, long[][]> columns = new HashMap<>();

    private final long[][] a;
    private final long[][] b;
    private final long[] c;
    private int size;

    /** Whether some vector differs from the first in c or in a control. Noting it here spares packing a scan of their columns. */
    private boolean addendVaries;

    private boolean controlsVary;

    public Vectors(Ports ports, int capacity) {
        this.ports = ports;
        this.inputs = ports.inputs(Operation.FMA);
        operations = new Operator[capacity];
        modes = new Rounding[capacity];
        inputs.forEach(input -> columns.put(input.name(), new long[input.count()][capacity]));
        a = words("a");
        b = words("b");
        c = columns.getOrDefault("c", new long[1][capacity])[0];
    }

    List<Ports.Input> inputs() {
        return inputs;
    }

    long[][] words(String input) {
        return requireNonNull(columns.get(input));
    }

    /** Whether there are vectors, and all have the same value in one word of a data input. */
    boolean isConstant(String input, int word) {
        long[] values = words(input)[word];
        return size > 0
                && ((values == c && !addendVaries) || Arrays.mismatch(values, 0, size - 1, values, 1, size) < 0);
    }

    /** Whether the vectors differ in their operation or their mode. */
    boolean controlsVary() {
        return controlsVary;
    }

    /** Adds an operation on term 0. To square, b takes the value of a. Any other word is to be {@linkplain #set set}. */
    @SuppressWarnings("ReferenceEquality") // Two equal operators that are taken to differ only cost a little time.
    public void add(Operator operation, Rounding mode, long first, long second, long addend) {
        operations[size] = operation;
        modes[size] = mode;
        a[0][size] = first;
        b[0][size] = operation == Operation.SQUARE ? first : second;
        c[size] = operation.operands() == 3 ? addend : 0;
        addendVaries |= c[size] != c[0];
        controlsVary |= operation != operations[0] || mode != modes[0];
        size++;
    }

    /** Adds a copy of another list's vector. */
    public void add(Vectors other, int index) {
        add(other.operations[index], other.modes[index], 0, 0, 0);
        for (Ports.Input input : inputs) {
            for (int word = 0; word < input.count(); word++) {
                set(input.name(), word, other.word(input.name(), word, index));
            }
        }
    }

    /** Sets one word of the latest vector. A data input that the unit lacks is passed over. */
    public void set(String input, int word, long value) {
        long[][] column = columns.get(input);
        if (column != null) {
            long[] values = column[word];
            values[size - 1] = value;
            addendVaries |= values == c && value != c[0];
        }
    }

    /** One word of any input, a control too. It is 0 on an input that nothing drives. */
    public long word(String input, int word, int index) {
        long[][] column = columns.get(input);
        if (column != null) {
            return column[word][index];
        }
        return input.equals(MODE)
                ? modes[index].code()
                : operations[index].controls().contains(input) ? 1 : 0;
    }

    /** Operand 0 is a, 1 is b and 2 is c, of term 0. */
    public long operand(int which, int index) {
        return (which == 0 ? a[0] : which == 1 ? b[0] : c)[index];
    }

    /** The value on a whole port. */
    public BigInteger port(String name, int index) {
        Ports.Input input = inputs.stream()
                .filter(data -> data.name().equals(name))
                .findFirst()
                .orElse(new Ports.Input(name, MODE_BITS, 1));
        BigInteger value = BigInteger.ZERO;
        for (int word = input.count() - 1; word >= 0; word--) {
            value = value.shiftLeft(input.width()).or(new BigInteger(Long.toUnsignedString(word(name, word, index))));
        }
        return value;
    }

    public Ports ports() {
        return ports;
    }

    public int size() {
        return size;
    }

    public Operator operation(int index) {
        return operations[index];
    }

    /** The mode that is asked for. */
    public Rounding mode(int index) {
        return modes[index];
    }

    public void clear() {
        size = 0;
        addendVaries = false;
        controlsVary = false;
    }

    /** What a contract allows for one vector. A unit with a fixed mode uses that, whatever was asked for. */
    public Allowed allowed(Contract contract, Ports itsPorts, int index) {
        return contract.allowed(new Row(index, itsPorts.modeFor(modes[index])));
    }

    public Allowed allowed(Contract contract, int index) {
        return allowed(contract, ports, index);
    }

    /** The operands of one vector in hex, in the order in which {@code simulate} reads them. */
    public List<String> operands(int index) {
        List<String> words = new ArrayList<>();
        for (Ports.Input input : ports.inputs(operations[index])) {
            for (int word = 0; word < input.count(); word++) {
                words.add(hex(word(input.name(), word, index), input.width()));
            }
        }
        return words;
    }

    /** One operation in hex, for messages. */
    public String describe(int index) {
        return (ports.terms() > 1 || ports.accumulates() ? MeasurementConditions.DOT : operations[index]) + " "
                + String.join(" ", operands(index))
                + (ports.roundings().isEmpty() ? "" : " (" + ports.modeFor(modes[index]) + ")");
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
            return Operation.of(operator());
        }

        @Override
        public Operator operator() {
            return operations[index];
        }

        @Override
        public int terms() {
            return a.length;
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
