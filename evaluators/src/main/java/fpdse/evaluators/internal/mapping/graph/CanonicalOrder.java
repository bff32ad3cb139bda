package fpdse.evaluators.internal.mapping.graph;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Arrays;

/**
 * Orders a netlist's nodes by their depth, and then by a hash of the logic beneath them. Every tie in the mapper is broken by
 * this order, so its result does not depend on the order in which ports were declared or gates were made.
 */
final class CanonicalOrder {
    private static final int NODE_BITS = 22;
    private static final int HASH_BITS = 24;

    /** The nodes, from the first to the last. */
    final int[] nodes;

    /** Each node's place among those. */
    final int[] ranks;

    CanonicalOrder(Netlist netlist) {
        int size = netlist.size();
        checkArgument(size < 1 << NODE_BITS, "the netlist has more than %s gates", 1 << NODE_BITS);
        long[] hashes = new long[size];
        int[] depths = new int[size];
        for (Port port : netlist.inputs()) {
            for (int bit = 0; bit < port.width(); bit++) {
                hashes[port.literal(bit) >> 1] = mix(((long) port.name().hashCode() << 20) + bit);
                depths[port.literal(bit) >> 1] = 1;
            }
        }
        long[] keys = new long[size];
        for (int node = 1; node < size; node++) {
            Gate gate = netlist.gate(node);
            for (int pin = 0; pin < gate.arity(); pin++) {
                int literal = netlist.fanin(node, pin);
                // Only a multiplexer tells its pins apart.
                hashes[node] += mix(hashes[literal >> 1]
                        + (literal & 1)
                        + 2L * gate.name().length()
                        + (gate == Gate.MUX ? 64L * (pin + 1) : gate == Gate.XOR ? 32 : 0));
                depths[node] = Math.max(depths[node], depths[literal >> 1] + (gate == Gate.AND ? 1 : 2));
            }
            keys[node] = ((long) depths[node] << (HASH_BITS + NODE_BITS))
                    | ((hashes[node] >>> -HASH_BITS) << NODE_BITS)
                    | node;
        }
        Arrays.sort(keys);
        nodes = new int[size];
        ranks = new int[size];
        for (int rank = 0; rank < size; rank++) {
            nodes[rank] = (int) (keys[rank] & ((1 << NODE_BITS) - 1));
            ranks[nodes[rank]] = rank;
        }
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 31)) * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    }
}
