package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Truth;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import java.util.Arrays;

/**
 * For each node, some small sets of earlier nodes that it is a function of. A node's cuts are numbered from
 * {@code first[node]} up to {@code first[node + 1]}, and the first of them is the node itself.
 */
final class Cuts {
    private static final int MAX_PER_NODE = 9;

    /** For exchanging inputs i and i + 1 of a truth table: the bits that stay, and those that move up. */
    private static final int[] STAY = {0x9999, 0xC3C3, 0xF00F};

    private static final int[] RISE = {0x2222, 0x0C0C, 0x00F0};

    final int[] first;
    final int[] truths;
    final byte[] sizes;

    /** Four places for each cut, in rising order. */
    final int[] leaves;

    /** A bit for each leaf, modulo 64. It rules out most unions that are too large without a look at the leaves. */
    private final long[] signatures;

    private final Technology technology;
    private int count;

    Cuts(SubjectGraph subject, Technology technology) {
        this.technology = technology;
        Netlist netlist = subject.netlist;
        first = new int[netlist.size() + 1];
        truths = new int[netlist.size() * MAX_PER_NODE + 1];
        sizes = new byte[truths.length];
        signatures = new long[truths.length];
        leaves = new int[4 * truths.length];
        for (int node = 0; node < netlist.size(); node++) {
            leaves[4 * count] = node;
            signatures[count] = 1L << (node & 63);
            sizes[count] = 1;
            truths[count++] = Truth.input(0);
            if (subject.isLogic(node)) {
                enumerate(node, netlist.fanin(node, 0), netlist.fanin(node, 1), netlist.gate(node) == Gate.XOR);
            }
            first[node + 1] = count;
        }
    }

    private void enumerate(int node, int left, int right, boolean xor) {
        int limit = first[node] + MAX_PER_NODE;
        for (int x = first[left >> 1]; x < first[(left >> 1) + 1]; x++) {
            for (int y = first[right >> 1]; y < first[(right >> 1) + 1] && count < limit; y++) {
                int places = Long.bitCount(signatures[x] | signatures[y]) > 4 ? 0 : merge(x, y);
                if (places == 0) {
                    continue;
                }
                int a = spread(truths[x], sizes[x], places & 0xF) ^ (-(left & 1) & Truth.TRUE);
                int b = spread(truths[y], sizes[y], places >> 4) ^ (-(right & 1) & Truth.TRUE);
                truths[count] = xor ? a ^ b : a & b;
                signatures[count] = signatures[x] | signatures[y];
                // A full cut that no cell computes seldom grows into one that a cell does.
                if ((sizes[count] < 4
                                || technology.matches(truths[count]).length
                                                + technology.matches(truths[count] ^ Truth.TRUE).length
                                        > 0)
                        && isNew(node)) {
                    count++;
                }
            }
        }
    }

    /** Writes the union of two cuts as the next one. Returns where each one's leaves went, 4 bits each, or 0 if too many. */
    private int merge(int x, int y) {
        int i = 4 * x;
        int j = 4 * y;
        int endI = i + sizes[x];
        int endJ = j + sizes[y];
        int size = 0;
        int places = 0;
        while (i < endI || j < endJ) {
            if (size == 4) {
                return 0;
            }
            int a = i < endI ? leaves[i] : Integer.MAX_VALUE;
            int b = j < endJ ? leaves[j] : Integer.MAX_VALUE;
            int takeA = a <= b ? 1 : 0;
            int takeB = b <= a ? 1 : 0;
            leaves[4 * count + size] = Math.min(a, b);
            places |= (takeA | (takeB << 4)) << size++;
            i += takeA;
            j += takeB;
        }
        sizes[count] = (byte) size;
        return places;
    }

    /** Moves a function's inputs up to the set bits of {@code places}. */
    private static int spread(int truth, int size, int places) {
        int moved = truth;
        int remaining = places;
        for (int input = size - 1; input >= 0; input--) {
            int place = 31 - Integer.numberOfLeadingZeros(remaining);
            remaining ^= 1 << place;
            for (int at = input; at < place; at++) {
                moved = (moved & STAY[at]) | ((moved & RISE[at]) << (1 << at)) | ((moved >> (1 << at)) & RISE[at]);
            }
        }
        return moved;
    }

    private boolean isNew(int node) {
        int size = sizes[count];
        for (int cut = first[node] + 1; cut < count; cut++) {
            if (truths[cut] == truths[count]
                    && Arrays.equals(leaves, 4 * cut, 4 * cut + sizes[cut], leaves, 4 * count, 4 * count + size)) {
                return false;
            }
        }
        return true;
    }
}
