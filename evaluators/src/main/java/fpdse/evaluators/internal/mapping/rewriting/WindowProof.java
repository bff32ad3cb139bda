package fpdse.evaluators.internal.mapping.rewriting;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Proves two literals equal by trying every value of a few signals beneath both. Where no such window shows it, it gives up. */
final class WindowProof {
    /** The sizes of the windows that are tried in turn. Each leaf more doubles the time. */
    private static final int[] LEAVES = {6, 11, 16};

    /** The walk toward the inputs ends after so many nodes, or when its edge has become so wide. */
    private static final int MAX_NODES = 200;

    private static final int MAX_EDGE = 32;

    /** The values are tried in blocks of so many words, so that a difference shows early. */
    private static final int BLOCK = 32;

    private final LogicGraph graph;

    /** The nodes of the walk from the last to the first, and the signals that they read from outside. */
    private final int[] walked = new int[MAX_NODES];

    private final BitSet edge = new BitSet();

    private final List<long[]> rows = new ArrayList<>();

    WindowProof(LogicGraph graph) {
        this.graph = graph;
    }

    boolean holds(int first, int second) {
        int[] depths = walk(first >> 1, second >> 1);
        for (int i = 0; i < depths.length; i++) {
            if (depths[i] > (i == 0 ? 0 : depths[i - 1]) && agree(first, second, depths[i])) {
                return true;
            }
        }
        return false;
    }

    /** Opens the latest signal again and again. For each size of window, returns the most nodes that it can hold. */
    private int[] walk(int first, int second) {
        int[] depths = new int[LEAVES.length];
        edge.clear();
        int width = reach(first) + reach(second);
        int count = 0;
        for (int node = edge.length() - 1;
                node > 0 && count < MAX_NODES && width <= MAX_EDGE;
                node = edge.previousSetBit(node - 1)) {
            if (graph.kind(node) != LogicGraph.Kind.INPUT) {
                walked[count++] = node;
                width += open(node) - 1;
                for (int i = 0; i < depths.length; i++) {
                    depths[i] = width <= LEAVES[i] ? count : depths[i];
                }
            }
        }
        return depths;
    }

    /** Returns how many of a node's inputs are new to the edge. */
    @CanIgnoreReturnValue
    private int open(int node) {
        edge.clear(node);
        int gate = graph.gateOf(node);
        int added = 0;
        for (int pin = 0; pin < graph.arity(gate); pin++) {
            added += reach(graph.fanin(gate, pin) >> 1);
        }
        return added;
    }

    @CanIgnoreReturnValue
    private int reach(int node) {
        boolean isNew = node > 0 && !edge.get(node);
        edge.set(node, node > 0);
        return isNew ? 1 : 0;
    }

    private boolean agree(int first, int second, int count) {
        edge.clear();
        reach(first >> 1);
        reach(second >> 1);
        for (int i = 0; i < count; i++) {
            open(walked[i]);
        }
        int[] leaves = edge.stream().toArray();
        while (rows.size() < graph.size()) {
            rows.add(new long[BLOCK]);
        }
        int words = 1 << Math.max(0, leaves.length - SumOfProducts.MAX_VARIABLES);
        int size = Math.min(BLOCK, words);
        for (int start = 0; start < words; start += size) {
            simulate(leaves, count, start, size);
            for (int word = 0; word < size; word++) {
                if ((rows.get(first >> 1)[word] ^ rows.get(second >> 1)[word]) != -((first ^ second) & 1L)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void simulate(int[] leaves, int count, int start, int size) {
        for (int leaf = 0; leaf < leaves.length; leaf++) {
            long[] row = rows.get(leaves[leaf]);
            for (int word = 0; word < size; word++) {
                row[word] = SumOfProducts.variable(leaf, start + word);
            }
        }
        for (int i = count - 1; i >= 0; i--) {
            graph.evaluate(walked[i], rows::get, rows.get(walked[i]), size);
        }
    }
}
