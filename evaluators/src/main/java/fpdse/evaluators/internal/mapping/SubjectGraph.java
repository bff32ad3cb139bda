package fpdse.evaluators.internal.mapping;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * A netlist lowered for one library: to ANDs, to XORs if it has a cell for them, and to the sum and carry pairs that will
 * be adder cells. Cuts find the multiplexers and complex gates again.
 */
final class SubjectGraph {
    final Netlist netlist;

    /** For the sum or the carry of an adder cell, the other of the two; otherwise 0. */
    final int[] partner;

    SubjectGraph(Netlist source, Technology technology) {
        netlist = lower(source, technology);
        partner = pairs(netlist, Gate.XOR3, Gate.MAJORITY, new int[netlist.size()]);
        if (technology.halfAdder.isPresent()) {
            pairs(netlist, Gate.XOR, Gate.AND, partner);
        }
    }

    boolean isCarry(int node) {
        return netlist.gate(node) == Gate.MAJORITY || netlist.gate(node) == Gate.AND;
    }

    /** Whether a node is covered by matching cuts, as opposed to an input or an adder cell's output. */
    boolean isLogic(int node) {
        return netlist.gate(node).arity() > 0 && partner[node] == 0;
    }

    /** Pairs each sum gate with a carry gate on the same nodes. */
    @CanIgnoreReturnValue
    private static int[] pairs(Netlist netlist, Gate sum, Gate carry, int[] partner) {
        Map<Long, Integer> sums = new HashMap<>();
        for (int node = 1; node < netlist.size(); node++) {
            if (netlist.gate(node) == sum) {
                sums.put(faninKey(netlist, node), node);
            }
        }
        for (int node = 1; node < netlist.size() && !sums.isEmpty(); node++) {
            Integer other = netlist.gate(node) == carry ? sums.remove(faninKey(netlist, node)) : null;
            if (other != null) {
                partner[node] = other;
                partner[other] = node;
            }
        }
        return partner;
    }

    private static long faninKey(Netlist netlist, int node) {
        long size = netlist.size();
        return ((netlist.fanin(node, 0) >> 1) * size + (netlist.fanin(node, 1) >> 1)) * size
                + (netlist.fanin(node, 2) >> 1);
    }

    private static Netlist lower(Netlist source, Technology technology) {
        int[] paired = pairs(source, Gate.XOR3, Gate.MAJORITY, new int[source.size()]);
        Circuit circuit = new Circuit();
        Wire[] wires = new Wire[source.size()];
        wires[0] = Wire.ZERO;
        for (Port port : source.inputs()) {
            Bus bus = circuit.input(port.name(), port.width());
            for (int bit = 0; bit < port.width(); bit++) {
                wires[port.literal(bit) >> 1] = bus.bit(bit);
            }
        }
        BinaryOperator<Wire> xor =
                technology.hasXor() ? Wire::xor : (a, b) -> a.andNot(a.and(b)).or(b.andNot(a.and(b)));
        boolean adders = technology.fullAdder.isPresent();
        for (int next = 1; next < source.size(); ) {
            int first = next;
            next = circuit.part(source.parts().get(source.part(first)), () -> {
                int node = first;
                for (; node < source.size() && source.part(node) == source.part(first); node++) {
                    wires[node] = lower(source, node, wires, paired[node] != 0, adders, xor);
                }
                return node;
            });
        }
        for (Port port : source.outputs()) {
            circuit.output(port.name(), Bus.of(port.width(), bit -> wire(wires, port.literal(bit))));
        }
        Netlist lowered = circuit.build();
        // Lowering can fold one half of a pair away. What is left of it is lowered in turn.
        int[] left = pairs(lowered, Gate.XOR3, Gate.MAJORITY, new int[lowered.size()]);
        return IntStream.range(0, lowered.size())
                        .anyMatch(node -> lowered.gate(node).arity() == 3 && left[node] == 0)
                ? lower(lowered, technology)
                : lowered;
    }

    private static Wire lower(
            Netlist source, int node, Wire[] wires, boolean paired, boolean adders, BinaryOperator<Wire> xor) {
        Wire a = wire(wires, source.fanin(node, 0));
        Wire b = wire(wires, source.fanin(node, 1));
        Wire c = wire(wires, source.fanin(node, 2));
        return switch (source.gate(node)) {
            case ZERO, INPUT -> wires[node];
            case AND -> a.and(b);
            case XOR -> xor.apply(a, b);
            case MUX -> a.and(b).or(c.andNot(a));
            case XOR3 -> paired && adders ? a.xor(b, c) : xor.apply(xor.apply(a, b), c);
            case MAJORITY ->
                paired && adders ? a.majority(b, c) : a.and(b).or(c.and(paired ? xor.apply(a, b) : a.or(b)));
        };
    }

    private static Wire wire(Wire[] wires, int literal) {
        return (literal & 1) == 0 ? wires[literal >> 1] : wires[literal >> 1].not();
    }
}
