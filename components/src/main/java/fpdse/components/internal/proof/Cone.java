package fpdse.components.internal.proof;

import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A specimen's gates, from its leaves on. The leaves are the stand-ins, which are free variables whatever drives them. */
final class Cone {
    static final String LEAVES = "leaves";

    private final Netlist netlist;
    private final int[] leaves;
    private final int firstGate;

    Cone(Netlist netlist) {
        this.netlist = netlist;
        leaves = IntStream.of(bus(LEAVES)).map(literal -> literal >> 1).toArray();
        firstGate = IntStream.of(leaves).max().orElse(netlist.size() - 1) + 1;
    }

    Netlist netlist() {
        return netlist;
    }

    int leafCount() {
        return leaves.length;
    }

    /** The node of a leaf. */
    int leaf(int index) {
        return leaves[index];
    }

    /** Every node from this one on is a gate of the component or of its reference. */
    int firstGate() {
        return firstGate;
    }

    /** The literals of a bus that the specimen exposed. */
    int[] bus(String name) {
        Port port = netlist.outputs().stream()
                .filter(output -> output.name().equals(name))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, port.width() - 1).map(port::literal).toArray();
    }

    /** Simulates 64 inputs, one in each bit. It is given each leaf's values by the leaf's index, and fills in each node's. */
    void simulate(IntToLongFunction leafValues, long[] values) {
        for (int index = 0; index < leaves.length; index++) {
            values[leaves[index]] = leafValues.applyAsLong(index);
        }
        for (int node = firstGate; node < values.length; node++) {
            values[node] = output(
                    netlist.gate(node),
                    value(values, netlist.fanin(node, 0)),
                    value(values, netlist.fanin(node, 1)),
                    value(values, netlist.fanin(node, 2)));
        }
    }

    static long value(long[] values, int literal) {
        return values[literal >> 1] ^ -(literal & 1);
    }

    static long output(Gate gate, long a, long b, long c) {
        return switch (gate) {
            case AND -> a & b;
            case XOR -> a ^ b;
            case MUX -> (a & b) | (~a & c);
            case MAJORITY -> (a & b) | (c & (a | b));
            case XOR3 -> a ^ b ^ c;
            case ZERO, INPUT -> throw new IllegalArgumentException(gate + " is no gate");
        };
    }
}
