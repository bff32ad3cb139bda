package fpdse.evaluators.internal.sim;

import fpdse.number.Arithmetic;
import fpdse.number.Operation;
import fpdse.number.Result;
import fpdse.number.Rounding;
import java.util.HexFormat;

/** A growing list of encoded operations, as a unit's ports see them. */
public final class Vectors {
    /** The most that the simulator takes at once. Rows of this length keep a unit's live wires in the second-level cache. */
    public static final int BLOCK = 16_384;

    /** The bits of a control word. */
    static final int SUB = 0;

    static final int MULT = 1;
    static final int RM = 2;
    static final int CONTROL_BITS = 5;

    private final Operation[] operations;
    private final Rounding[] modes;
    final long[][] operands;
    final long[] controls;

    /** Whether one control word serves all vectors, as it mostly does. It then needs no packing. */
    boolean sameControls;

    private int size;

    public Vectors(int capacity) {
        operations = new Operation[capacity];
        modes = new Rounding[capacity];
        operands = new long[3][capacity];
        controls = new long[capacity];
    }

    /** To square, b takes the value of a. */
    public void add(Operation operation, Rounding mode, long a, long b, long c) {
        addAsGiven(operation, mode, a, operation == Operation.SQUARE ? a : b, operation == Operation.FMA ? c : 0);
    }

    /** Leaves unused operands as they are, to show that a unit ignores them. */
    public void addAsGiven(Operation operation, Rounding mode, long a, long b, long c) {
        operations[size] = operation;
        modes[size] = mode;
        operands[0][size] = a;
        operands[1][size] = b;
        operands[2][size] = c;
        boolean multiplies = operation == Operation.MUL || operation == Operation.FMA;
        controls[size] =
                (operation == Operation.SUB ? 1 << SUB : 0) | (multiplies ? 1 << MULT : 0) | ((long) mode.code() << RM);
        sameControls = size == 0 || (sameControls && controls[size] == controls[0]);
        size++;
    }

    public int size() {
        return size;
    }

    public Operation operation(int index) {
        return operations[index];
    }

    /** Operand 0 is a, 1 is b and 2 is c. */
    public long operand(int which, int index) {
        return operands[which][index];
    }

    /** The value on an input port. A port that is not of the contract is held at 0. */
    public long port(String name, int index) {
        return switch (name) {
            case "a", "b", "c" -> operands[name.charAt(0) - 'a'][index];
            case "sub" -> (controls[index] >> SUB) & 1;
            case "mult" -> (controls[index] >> MULT) & 1;
            case "rm" -> controls[index] >> RM;
            default -> 0;
        };
    }

    public Result expected(Arithmetic arithmetic, int index) {
        return arithmetic.apply(
                operations[index], modes[index], operands[0][index], operands[1][index], operands[2][index]);
    }

    /** One operation in hex, for messages. */
    public String describe(int index, Arithmetic arithmetic) {
        StringBuilder text = new StringBuilder(operations[index].toString());
        for (int which = 0; which < operations[index].operands(); which++) {
            text.append(' ')
                    .append(hex(
                            operands[which][index],
                            arithmetic.encoding().format().width()));
        }
        return arithmetic.roundings().isEmpty() ? text.toString() : text + " (" + modes[index] + ")";
    }

    public static String hex(long value, int bits) {
        return HexFormat.of().withUpperCase().toHexDigits(value, (bits + 3) / 4);
    }

    /** The mode that a unit will use when this one is asked for. */
    public static Rounding modeFor(Arithmetic arithmetic, Rounding wanted) {
        return arithmetic.roundings().isEmpty() || arithmetic.roundings().contains(wanted)
                ? wanted
                : arithmetic.roundings().get(0);
    }

    public Rounding mode(int index) {
        return modes[index];
    }

    public void clear() {
        size = 0;
    }
}
