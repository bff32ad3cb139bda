package fpdse.evaluators.internal.sim;

import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A netlist as a list of kernel calls over numbered rows. A row is used again once its wire is dead, so that few are live.
 * The inputs have the first rows, after row 0 for the constant.
 */
final class Program {
    /** One pass over some rows. There is a mask for each source, and one for an inner AND. */
    interface Kernel {
        void run(long[] out, long[] a, long[] b, long[] c, long maskA, long maskB, long maskC, long inner, int words);
    }

    /** A table and no switch. Inlined beside the code that works their masks out, some loops are not vectorised. */
    static final Kernel[] KERNELS = {
        (out, a, b, c, ma, mb, mc, inner, words) -> Kernels.and(out, a, ma, b, mb, words),
        (out, a, b, c, ma, mb, mc, inner, words) -> Kernels.andAnd(out, a, ma, b, mb, inner, c, mc, words),
        (out, a, b, c, ma, mb, mc, inner, words) -> Kernels.xor(out, a, b, words),
        (out, a, b, c, ma, mb, mc, inner, words) -> Kernels.mux(out, a, b, mb, c, words),
        (out, a, b, c, ma, mb, mc, inner, words) -> Kernels.xor3(out, a, b, c, words),
        (out, a, b, c, ma, mb, mc, inner, words) -> Kernels.majority(out, a, ma, b, mb, c, mc, words)
    };

    private static final int AND = 0;
    private static final int AND_AND = 1;
    private static final int XOR = 2;
    private static final int MUX = 3;
    private static final int XOR3 = 4;
    private static final int MAJORITY = 5;

    /** An instruction is its kernel, its target row, three source rows, and a bit for each mask. */
    static final int STRIDE = 6;

    final int[] code;
    final int[] rowOf;
    final int firstFreeRow;
    final int rows;

    /** Of two orders, the one that keeps fewer rows live: as built suits rows of multiplexers, and depth first suits trees. */
    static Program of(Netlist netlist) {
        Program asBuilt =
                new Program(netlist, IntStream.range(1, netlist.size()).toArray());
        Program depthFirst = new Program(netlist, depthFirst(netlist));
        return depthFirst.rows < asBuilt.rows ? depthFirst : asBuilt;
    }

    private Program(Netlist netlist, int[] order) {
        int[] uses = uses(netlist);
        boolean[] absorbed = new boolean[netlist.size()];
        int[] absorbs = fuse(netlist, uses, absorbed);
        rowOf = new int[netlist.size()];
        int next = 1;
        for (Port port : netlist.inputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                rowOf[port.literal(bit) >> 1] = next++;
            }
        }
        firstFreeRow = next;
        int[] free = new int[netlist.size()];
        int freeCount = 0;
        int[] out = new int[STRIDE * netlist.size()];
        int at = 0;
        int[] sources = new int[3];
        for (int node : order) {
            if (netlist.gate(node) == Gate.INPUT || absorbed[node]) {
                continue;
            }
            int masks = 0;
            for (int pin = 0; pin < 3; pin++) {
                sources[pin] = netlist.fanin(node, pin);
            }
            if (absorbs[node] >= 0) {
                int inner = sources[absorbs[node]];
                sources[2] = sources[1 - absorbs[node]];
                sources[0] = netlist.fanin(inner >> 1, 0);
                sources[1] = netlist.fanin(inner >> 1, 1);
                masks = (inner & 1) << 3;
            }
            for (int pin = 0; pin < 3; pin++) {
                int source = sources[pin] >> 1;
                out[at + 2 + pin] = rowOf[source];
                masks |= (sources[pin] & 1) << pin;
                if (--uses[source] == 0 && rowOf[source] >= firstFreeRow) {
                    free[freeCount++] = rowOf[source];
                }
            }
            rowOf[node] = freeCount > 0 ? free[--freeCount] : next++;
            out[at] = absorbs[node] >= 0 ? AND_AND : kernel(netlist.gate(node));
            out[at + 1] = rowOf[node];
            out[at + 5] = masks;
            at += STRIDE;
        }
        code = Arrays.copyOf(out, at);
        rows = next;
    }

    /** The nodes, depth first from the outputs. A row is then mostly read soon after it is written, while it is in the nearest cache. */
    private static int[] depthFirst(Netlist netlist) {
        int[] order = new int[netlist.size()];
        int count = 0;
        boolean[] reached = new boolean[netlist.size()];
        reached[0] = true;
        int[] stack = new int[netlist.size()];
        for (Port port : netlist.outputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                int root = port.literal(bit) >> 1;
                int depth = reached[root] ? 0 : 1;
                stack[0] = root;
                reached[root] = true;
                while (depth > 0) {
                    int node = stack[depth - 1];
                    int latest = 0;
                    for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                        int source = netlist.fanin(node, pin) >> 1;
                        latest = reached[source] ? latest : Math.max(latest, source);
                    }
                    if (latest > 0) {
                        reached[latest] = true;
                        stack[depth++] = latest;
                    } else {
                        order[count++] = stack[--depth];
                    }
                }
            }
        }
        return Arrays.copyOf(order, count);
    }

    /** How often each node is read. Outputs count, and are never read off, so their rows stay. */
    private static int[] uses(Netlist netlist) {
        int[] uses = new int[netlist.size()];
        for (int node = 1; node < netlist.size(); node++) {
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                uses[netlist.fanin(node, pin) >> 1]++;
            }
        }
        for (Port port : netlist.outputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                uses[port.literal(bit) >> 1]++;
            }
        }
        return uses;
    }

    /** For each AND, the pin whose own AND it computes in the same pass, or -1. */
    private static int[] fuse(Netlist netlist, int[] uses, boolean[] absorbed) {
        int[] absorbs = new int[netlist.size()];
        Arrays.fill(absorbs, -1);
        for (int node = 1; node < netlist.size(); node++) {
            for (int pin = 1; pin >= 0 && netlist.gate(node) == Gate.AND && absorbs[node] < 0; pin--) {
                int inner = netlist.fanin(node, pin) >> 1;
                if (netlist.gate(inner) == Gate.AND && uses[inner] == 1 && absorbs[inner] < 0) {
                    absorbs[node] = pin;
                    absorbed[inner] = true;
                }
            }
        }
        return absorbs;
    }

    private static int kernel(Gate gate) {
        return switch (gate) {
            case AND -> AND;
            case XOR -> XOR;
            case MUX -> MUX;
            case XOR3 -> XOR3;
            case MAJORITY -> MAJORITY;
            case ZERO, INPUT -> throw new IllegalArgumentException("not a gate");
        };
    }
}
