package fpdse.evaluators.internal.mapping.covering;

import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.technology.MatchIndex;

/**
 * For each node, the best few sets of up to four earlier nodes that it is a function of: the priority cuts of Mishchenko,
 * Cho, Chatterjee and Brayton, 2007. A node's first cut is the node itself.
 */
final class Cuts {
    /** For exchanging inputs i and i + 1 of a truth table: the bits that stay, and those that move up. */
    private static final int[] STAY = {0x9999, 0xC3C3, 0xF00F};

    private static final int[] RISE = {0x2222, 0x0C0C, 0x00F0};

    /** A cut's rank is the sum of these over what it has. The lowest are kept. */
    private static final int PER_LEAF = 2;

    private static final int PER_SHARED_NODE = 3;
    private static final int UNMATCHED = 2;

    private final int[] firsts;
    private final int[] truths;
    private final byte[] sizes;

    /** Four places for each cut, in rising order. */
    private final int[] leaves;

    /** A bit for each leaf, modulo 64. It rules out most unions that are too large without a look at the leaves. */
    private final long[] signatures;

    /** How many nodes within the cut have other readers too. */
    private final byte[] shared;

    private final int[] ranks;
    private final MatchIndex matches;
    private final int[] fanouts;
    private final Effort effort;
    private final int firstHold;
    private int count;

    Cuts(LogicGraph graph, int[] fanouts, MatchIndex matches, Effort effort) {
        this.matches = matches;
        this.fanouts = fanouts;
        this.effort = effort;
        firstHold = graph.firstHold;
        firsts = new int[graph.size() + 1];
        truths = new int[graph.size() * (effort.cuts() + 1) + 1];
        sizes = new byte[truths.length];
        shared = new byte[truths.length];
        signatures = new long[truths.length];
        leaves = new int[4 * truths.length];
        ranks = new int[effort.cuts() + 1];
        for (int node = 0; node < graph.size(); node++) {
            leaves[4 * count] = node;
            signatures[count] = 1L << (node & 63);
            sizes[count] = 1;
            shared[count] = 0;
            truths[count++] = Truth.input(0);
            if (graph.isLogic(node) && fanouts[node] > 0) {
                enumerate(node, graph.fanin(node, 0), graph.fanin(node, 1), graph.kind(node) == LogicGraph.Kind.XOR);
            }
            firsts[node + 1] = count;
        }
    }

    /** The first cut that is not the node itself. */
    int first(int node) {
        return firsts[node] + 1;
    }

    int end(int node) {
        return firsts[node + 1];
    }

    int truth(int cut) {
        return truths[cut];
    }

    int size(int cut) {
        return sizes[cut];
    }

    int leaf(int cut, int place) {
        return leaves[4 * cut + place];
    }

    private int usableEnd(int node, int reader) {
        return fanouts[node] > effort.sharing() || (node < firstHold && reader >= firstHold) ? first(node) : end(node);
    }

    private int sharedWithin(int node, int cut) {
        return cut == firsts[node] ? 0 : shared[cut] + (fanouts[node] > 1 ? 1 : 0);
    }

    private void enumerate(int node, int left, int right, boolean xor) {
        int endLeft = usableEnd(left >> 1, node);
        int endRight = usableEnd(right >> 1, node);
        for (int x = firsts[left >> 1]; x < endLeft; x++) {
            for (int y = firsts[right >> 1]; y < endRight; y++) {
                int places = Long.bitCount(signatures[x] | signatures[y]) > 4 ? 0 : merge(x, y);
                if (places != 0) {
                    int a = spread(truths[x], sizes[x], places & 0xF) ^ (-(left & 1) & Truth.TRUE);
                    int b = spread(truths[y], sizes[y], places >> 4) ^ (-(right & 1) & Truth.TRUE);
                    truths[count] = xor ? a ^ b : a & b;
                    signatures[count] = signatures[x] | signatures[y];
                    shared[count] = (byte) (sharedWithin(left >> 1, x) + sharedWithin(right >> 1, y));
                    admit(first(node));
                }
            }
        }
    }

    /** Keeps the cut that was just written, in the place of the worst if there is no room. The two fanins always stay. */
    private void admit(int first) {
        boolean matched = matches.hasEitherPhase(truths[count]);
        // A full cut that no cell computes seldom grows into one that a cell does.
        if (!matched && sizes[count] == 4) {
            return;
        }
        int worst = first;
        for (int cut = first; cut < count; cut++) {
            if (truths[cut] == truths[count] && signatures[cut] == signatures[count]) {
                return;
            }
            worst = worst == first || ranks[cut - first] >= ranks[worst - first] ? cut : worst;
        }
        int rank = PER_LEAF * sizes[count] + PER_SHARED_NODE * shared[count] + (matched ? 0 : UNMATCHED);
        if (count - first < effort.cuts()) {
            ranks[count++ - first] = rank;
        } else if (rank < ranks[worst - first]) {
            ranks[worst - first] = rank;
            truths[worst] = truths[count];
            sizes[worst] = sizes[count];
            shared[worst] = shared[count];
            signatures[worst] = signatures[count];
            System.arraycopy(leaves, 4 * count, leaves, 4 * worst, 4);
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
}
