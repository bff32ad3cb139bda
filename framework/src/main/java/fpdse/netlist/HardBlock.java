package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.internal.words.WordGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Arithmetic that an FPGA has in silicon. A component asks for one by a static method here, and gets plain gates, which are simulated
 * like any others. An FPGA target builds them as its own primitive, standard cells build them as gates, and no rank of registers
 * goes through them. A finished netlist {@linkplain Netlist#hardBlocks lists} its blocks.
 */
public final class HardBlock {
    /** The widest operands of {@link #multiplyAdd}: those of a DSP48E1 without their sign bits. */
    public static final int WIDTH_A = 24;

    /** See {@link #WIDTH_A}. */
    public static final int WIDTH_B = 17;

    /** See {@link #WIDTH_A}. */
    public static final int WIDTH_C = 47;

    private static final int WIDTH_P = 48;

    private final boolean isCarry;
    private final int[] inputs;
    private final int[] outputs;
    private final int from;
    private final int to;

    HardBlock(boolean isCarry, int[] inputs, int[] outputs, int from, int to) {
        this.isCarry = isCarry;
        this.inputs = inputs;
        this.outputs = outputs;
        this.from = from;
        this.to = to;
    }

    /** One bit of a carry chain: a + b + carry, with the sum in bit 0 and the next carry in bit 1. */
    public static Bus addBit(Wire a, Wire b, Wire carry) {
        Bus operands = Bus.join(carry, b, a);
        return Recording.withGates(
                build(true, operands), operands, words -> words.add(Bus.join(a), Bus.join(b), carry));
    }

    /** One DSP block: a × b + c, all unsigned, in 48 bits. */
    public static Bus multiplyAdd(Bus a, Bus b, Bus c) {
        checkArgument(
                a.width() <= WIDTH_A && b.width() <= WIDTH_B && c.width() <= WIDTH_C,
                "a DSP block multiplies %s by %s bits, and adds %s",
                WIDTH_A,
                WIDTH_B,
                WIDTH_C);
        Bus operands = Bus.join(c.resize(WIDTH_C), b.resize(WIDTH_B), a.resize(WIDTH_A));
        return Recording.withGates(
                build(false, operands), operands, words -> words.sum(WIDTH_P, List.of(words.multiply(a, b), c)));
    }

    private static Bus build(boolean isCarry, Bus operands) {
        WordGraph words = operands.words();
        if (words != null && words.isDescribing()) {
            return Bus.constant(0, isCarry ? 2 : WIDTH_P);
        }
        Bus in = Bus.of(operands.width(), bit -> operands.bit(bit).gate());
        Supplier<Bus> gates = () -> isCarry ? fullAdder(in) : productAndSum(in);
        return IntStream.range(0, in.width())
                .mapToObj(bit -> in.bit(bit).gates)
                .filter(Objects::nonNull)
                .findFirst()
                .map(table -> table.block(isCarry, in, gates))
                .orElseGet(gates);
    }

    private static Bus fullAdder(Bus in) {
        Wire carry = in.bit(0).majority(in.bit(1), in.bit(2));
        return Bus.join(carry, in.bit(0).xor(in.bit(1), in.bit(2)));
    }

    /** An array of carry-save rows, and a ripple adder. Only their function matters. */
    private static Bus productAndSum(Bus in) {
        Bus sums = in.high(WIDTH_C).resize(WIDTH_P);
        Bus carries = Bus.constant(0, WIDTH_P);
        for (int row = 0; row < WIDTH_B; row++) {
            Bus term =
                    in.low(WIDTH_A).and(in.bit(WIDTH_A + row)).resize(WIDTH_P).shiftLeft(row, Wire.ZERO);
            Bus x = sums;
            Bus y = carries;
            sums = Bus.of(WIDTH_P, bit -> x.bit(bit).xor(y.bit(bit), term.bit(bit)));
            carries = Bus.of(WIDTH_P, bit -> x.bit(bit).majority(y.bit(bit), term.bit(bit)))
                    .shiftLeft(1, Wire.ZERO);
        }
        Wire[] bits = new Wire[WIDTH_P];
        Wire carry = Wire.ZERO;
        for (int bit = 0; bit < WIDTH_P; bit++) {
            bits[bit] = sums.bit(bit).xor(carries.bit(bit), carry);
            carry = sums.bit(bit).majority(carries.bit(bit), carry);
        }
        return Bus.of(WIDTH_P, bit -> bits[bit]);
    }

    /** Whether it comes from {@link #addBit}, and not from {@link #multiplyAdd}. */
    public boolean isCarry() {
        return isCarry;
    }

    /** The literals of its operands, the first operand first and each at its full width. One that matters to no output is 0. */
    public int[] inputs() {
        return inputs.clone();
    }

    /** The literals of its result. A bit is -1 where nothing reads it, or it needs no gate of this block. */
    public int[] outputs() {
        return outputs.clone();
    }

    /** Its first gate. The others follow it, and serve nothing else but its outputs. */
    public int from() {
        return from;
    }

    /** The node after its last gate. */
    public int to() {
        return to;
    }

    /** The same kind of block in another circuit, on the wires that its literals stand for. */
    public Bus rebuild(IntFunction<Wire> wires) {
        return build(isCarry, Bus.of(inputs.length, bit -> wires.apply(inputs[bit])));
    }

    /** As it stands in the finished netlist. Empty if no output depends on it. */
    Optional<HardBlock> finished(GateTable gates, boolean[] live, IntUnaryOperator renamed) {
        int[] nodes = IntStream.range(from, to).filter(node -> live[node]).toArray();
        Set<Integer> read = new HashSet<>(Set.of(0));
        IntStream.of(nodes)
                .forEach(node -> IntStream.range(0, 3).forEach(pin -> read.add(gates.inputs[3 * node + pin] >> 1)));
        return nodes.length == 0
                ? Optional.empty()
                : Optional.of(new HardBlock(
                        isCarry,
                        IntStream.of(inputs)
                                .map(literal -> read.contains(literal >> 1) ? renamed.applyAsInt(literal) : 0)
                                .toArray(),
                        IntStream.of(outputs)
                                .map(literal ->
                                        literal >> 1 >= from && live[literal >> 1] ? renamed.applyAsInt(literal) : -1)
                                .toArray(),
                        renamed.applyAsInt(2 * nodes[0]) >> 1,
                        (renamed.applyAsInt(2 * nodes[0]) >> 1) + nodes.length));
    }
}
