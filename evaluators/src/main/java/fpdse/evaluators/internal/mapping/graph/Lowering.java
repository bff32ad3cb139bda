package fpdse.evaluators.internal.mapping.graph;

import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a netlist into a {@link LogicGraph}. Cuts find the multiplexers and the complex gates again. */
public final class Lowering {
    public final LogicGraph graph;

    /** The literal that each node of the netlist became. */
    public final int[] literals;

    private final Netlist netlist;
    private final CanonicalOrder order;
    private final int[] partners;
    private final boolean[] cells;
    private final boolean hasXor;

    /** For a pair of nodes that some AND reads, that AND's two literals. */
    private final Map<Long, Integer> ands = new HashMap<>();

    /** The stretch is that of {@link FullAdders#cells}. */
    public Lowering(Netlist netlist, Technology technology, double stretch) {
        this.netlist = netlist;
        this.hasXor = technology.matches().hasXor();
        order = new CanonicalOrder(netlist);
        FullAdders adders = new FullAdders(netlist);
        partners = adders.partners;
        cells = technology.fullAdder().isPresent() ? adders.cells(stretch) : new boolean[netlist.size()];
        graph = new LogicGraph(3 * netlist.size());
        literals = new int[netlist.size()];
        findSharedAnds();
        for (int rank = 1; rank < netlist.size(); rank++) {
            int node = order.nodes[rank];
            if (partners[node] == 0 || order.ranks[partners[node]] > rank) {
                graph.part = netlist.part(node);
                lower(node);
            }
        }
        graph.inputs = ports(netlist.inputs());
        graph.outputs = ports(netlist.outputs());
    }

    private int[] ports(List<Port> ports) {
        return ports.stream()
                .flatMapToInt(port -> IntStream.range(0, port.width()).map(bit -> literal(port.literal(bit))))
                .toArray();
    }

    private int literal(int source) {
        return literals[source >> 1] ^ (source & 1);
    }

    private long pair(int node) {
        return (long) (netlist.fanin(node, 0) >> 1) * netlist.size() + (netlist.fanin(node, 1) >> 1);
    }

    private void findSharedAnds() {
        for (int node = 1; node < netlist.size(); node++) {
            if (netlist.gate(node) == Gate.XOR) {
                ands.put(pair(node), 0);
            }
        }
        for (int rank = netlist.size() - 1; rank > 0 && !ands.isEmpty(); rank--) {
            int node = order.nodes[rank];
            if (netlist.gate(node) == Gate.AND) {
                ands.replace(pair(node), node);
            }
        }
    }

    private void lower(int node) {
        int a = literal(netlist.fanin(node, 0));
        int b = literal(netlist.fanin(node, 1));
        int c = literal(netlist.fanin(node, 2));
        switch (netlist.gate(node)) {
            case ZERO, INPUT -> literals[node] = graph.input();
            case AND -> literals[node] = graph.and(a, b);
            case XOR -> {
                int and = ands.getOrDefault(pair(node), 0);
                // Beside an AND of the same signals, an XOR is one small gate more.
                int parity = and == 0 ? 0 : (netlist.fanin(and, 0) ^ netlist.fanin(and, 1)) & 1;
                literals[node] = and == 0
                        ? xor(a, b)
                        : graph.xorByAnd(literal(netlist.fanin(and, 0)), literal(netlist.fanin(and, 1))) ^ parity;
            }
            case MUX -> literals[node] = graph.or(graph.and(a, b), graph.and(a ^ 1, c));
            case XOR3, MAJORITY -> lowerAdder(node);
        }
    }

    private int xor(int a, int b) {
        return hasXor ? graph.xor(a, b) : graph.xorByAnd(a, b);
    }

    /** Lowers a sum, a carry, or both of a pair. The input that is expected last passes the fewest gates. */
    private void lowerAdder(int node) {
        boolean isCarry = netlist.gate(node) == Gate.MAJORITY;
        int carry = isCarry ? node : partners[node];
        int sum = isCarry ? partners[node] : node;
        int source = carry != 0 ? carry : sum;
        int[] pins = {netlist.fanin(source, 0), netlist.fanin(source, 1), netlist.fanin(source, 2)};
        for (int pass = 0; pass < 3; pass++) {
            int at = pass % 2;
            if (order.ranks[pins[at] >> 1] > order.ranks[pins[at + 1] >> 1]) {
                int later = pins[at];
                pins[at] = pins[at + 1];
                pins[at + 1] = later;
            }
        }
        int a = literal(pins[0]);
        int b = literal(pins[1]);
        int c = literal(pins[2]);
        int parity = (pins[0] ^ pins[1] ^ pins[2]) & 1;
        if (carry == 0) {
            literals[sum] = xor(xor(a, b), c);
        } else if (sum == 0) {
            literals[carry] = graph.or(graph.and(a, b), graph.and(graph.or(a, b), c));
        } else {
            int[] adder = cells[carry] ? graph.fullAdder(a, b, c) : graph.adderOfGates(a, b, c);
            literals[carry] = adder[0];
            literals[sum] = adder[1] ^ parity;
        }
    }
}
