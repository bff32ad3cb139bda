package fpdse.components.internal.proof;

import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.stream.IntStream;

/**
 * Proves a shifter one amount at a time. With the amount fixed, its gates and its reference's fold to the same wires. SAT takes
 * seconds to find that out for a wide shifter.
 */
final class CaseSplit {
    /** The most wires to split on. Each further one doubles the time. */
    private static final int MOST_WIRES = 12;

    private CaseSplit() {}

    /** Whether the miter folds to 0 for every value of this operand. If it does not, the component may still be right. */
    static boolean proves(Cone miter, String operand) {
        int[] split = IntStream.of(miter.bus(operand))
                .map(literal -> literal >> 1)
                .filter(node -> node != 0)
                .distinct()
                .toArray();
        if (split.length > MOST_WIRES) {
            return false;
        }
        int[] wrong = miter.bus(Miter.WRONG);
        return IntStream.range(0, 1 << split.length).allMatch(value -> {
            Wire[] wires = fold(miter, split, value);
            return IntStream.of(wrong).allMatch(literal -> wire(wires, literal).equals(Wire.ZERO));
        });
    }

    /** Builds each node again in a new circuit, with the bits of a value in place of these leaves. */
    private static Wire[] fold(Cone cone, int[] split, int value) {
        Netlist netlist = cone.netlist();
        Bus free = new Circuit().input("leaves", Math.max(1, cone.leafCount()));
        Wire[] wires = new Wire[netlist.size()];
        wires[0] = Wire.ZERO;
        for (int index = 0; index < cone.leafCount(); index++) {
            wires[cone.leaf(index)] = free.bit(index);
        }
        for (int bit = 0; bit < split.length; bit++) {
            wires[split[bit]] = Wire.of((value >> bit & 1) == 1);
        }
        for (int node = cone.firstGate(); node < wires.length; node++) {
            Wire a = wire(wires, netlist.fanin(node, 0));
            Wire b = wire(wires, netlist.fanin(node, 1));
            Wire c = wire(wires, netlist.fanin(node, 2));
            wires[node] = switch (netlist.gate(node)) {
                case AND -> a.and(b);
                case XOR -> a.xor(b);
                case MUX -> a.select(b, c);
                case MAJORITY -> a.majority(b, c);
                case XOR3 -> a.xor(b, c);
                case ZERO, INPUT -> throw new IllegalStateException("node " + node + " is no gate");
            };
        }
        return wires;
    }

    private static Wire wire(Wire[] wires, int literal) {
        return (literal & 1) == 0 ? wires[literal >> 1] : wires[literal >> 1].not();
    }
}
