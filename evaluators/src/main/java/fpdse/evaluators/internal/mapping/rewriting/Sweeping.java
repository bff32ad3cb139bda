package fpdse.evaluators.internal.mapping.rewriting;

import com.google.common.primitives.ImmutableLongArray;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.sim.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Merges the nodes that compute the same function, and removes those that are constant. Random simulation proposes the pairs, and
 * a {@link WindowProof} decides. Nodes are taken from the inputs up, so each merge makes the later ones more local.
 */
public final class Sweeping {
    private static final int WORDS = 32;

    /** The words take turns at so many densities of ones and of zeros, which tells apart the signals that seldom switch. */
    private static final int DENSITIES = 4;

    private final LogicGraph built;
    private final WindowProof proof;
    private final RandomGenerator random = new SplittableRandom(1);

    /** By node of the new graph: its simulated values, and the literal that stands for it. */
    private final List<long[]> values = new ArrayList<>();

    private final List<Integer> replacements = new ArrayList<>();

    /** The first literal that had these values, in the phase that starts with a 0. */
    private final Map<ImmutableLongArray, Integer> firsts = new HashMap<>();

    private Sweeping(int capacity) {
        built = new LogicGraph(capacity);
        proof = new WindowProof(built);
    }

    public static LogicGraph apply(LogicGraph source) {
        Sweeping sweeping = new Sweeping(source.size());
        return source.rebuild(sweeping.built, sweeping::settle);
    }

    private int settle(int literal) {
        while (values.size() < built.size()) {
            int node = values.size();
            values.add(simulate(node));
            replacements.add(classify(node));
        }
        return replacements.get(literal >> 1) ^ (literal & 1);
    }

    private long[] simulate(int node) {
        long[] row = new long[WORDS];
        if (built.kind(node) != LogicGraph.Kind.INPUT) {
            built.evaluate(node, values::get, row, WORDS);
        } else if (node > 0) {
            Arrays.setAll(row, this::noise);
        }
        return row;
    }

    private long noise(int word) {
        long bits = random.nextLong();
        for (int i = 0; i < word / 2 % DENSITIES; i++) {
            bits &= random.nextLong();
        }
        return bits ^ -(word & 1L);
    }

    private int classify(int node) {
        long[] row = values.get(node).clone();
        int phase = (int) row[0] & 1;
        Kernels.copy(row, row, -phase, WORDS);
        Integer alike = firsts.putIfAbsent(ImmutableLongArray.copyOf(row), 2 * node + phase);
        return alike != null && proof.holds(2 * node + phase, alike) ? alike ^ phase : 2 * node;
    }
}
