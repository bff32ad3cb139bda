package fpdse.evaluators.internal.mapping.graph;

import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import java.util.HashMap;
import java.util.Map;

/** Finds the sums and carries that share their inputs, and which of those pairs have the time to be an adder cell. */
final class FullAdders {
    /** Rough delays, in halves of a simple gate's. A cell is smaller than its gates, but takes far longer from its last input. */
    private static final int SIMPLE = 2;

    private static final int COMPOUND = 3;
    private static final int CELL = 8;

    private final Netlist netlist;

    /** For a sum or a carry, the other of the two; otherwise 0. */
    final int[] partners;

    FullAdders(Netlist netlist) {
        this.netlist = netlist;
        partners = new int[netlist.size()];
        Map<Long, Integer> sums = new HashMap<>();
        for (int node = 1; node < netlist.size(); node++) {
            if (netlist.gate(node) == Gate.XOR3) {
                sums.put(key(node), node);
            }
        }
        for (int node = 1; node < netlist.size() && !sums.isEmpty(); node++) {
            Integer sum = netlist.gate(node) == Gate.MAJORITY ? sums.remove(key(node)) : null;
            if (sum != null) {
                partners[node] = sum;
                partners[sum] = node;
            }
        }
    }

    private long key(int node) {
        long size = netlist.size();
        return ((netlist.fanin(node, 0) >> 1) * size + (netlist.fanin(node, 1) >> 1)) * size
                + (netlist.fanin(node, 2) >> 1);
    }

    /**
     * Marks both nodes of each pair that is to be a cell.
     *
     * @param stretch how much longer than with gates alone the longest path may become, as a factor
     */
    boolean[] cells(double stretch) {
        int size = netlist.size();
        int[] tails = new int[size];
        int longest = 0;
        for (int node = size - 1; node > 0; node--) {
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                int source = netlist.fanin(node, pin) >> 1;
                tails[source] = Math.max(tails[source], tails[node] + delay(node, pin));
            }
            longest = Math.max(longest, tails[node]);
        }
        boolean[] cells = new boolean[size];
        int[] arrivals = new int[size];
        for (int node = 1; node < size; node++) {
            int latest = 0;
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                int arrival = arrivals[netlist.fanin(node, pin) >> 1];
                latest = Math.max(latest, arrival);
                arrivals[node] = Math.max(arrivals[node], arrival + delay(node, pin));
            }
            int partner = partners[node];
            if (partner > node) {
                cells[node] = latest + CELL + Math.max(tails[node], tails[partner]) <= stretch * longest;
                cells[partner] = cells[node];
            }
            arrivals[node] = cells[node] ? latest + CELL : arrivals[node];
        }
        return cells;
    }

    private int delay(int node, int pin) {
        return switch (netlist.gate(node)) {
            case XOR3 -> pin < 2 ? 2 * COMPOUND : COMPOUND;
            case MAJORITY -> pin < 2 ? COMPOUND + SIMPLE : SIMPLE;
            case XOR, MUX -> COMPOUND;
            default -> SIMPLE;
        };
    }
}
