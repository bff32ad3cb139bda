package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Truth;
import java.util.Arrays;

/**
 * Every way to compute each literal with one cell. Those of a literal are numbered from {@code first[literal]} up to
 * {@code first[literal + 1]}. Each has four inputs; those that its cell lacks are literal 0, with no delay.
 */
final class Options {
    final int[] first;
    Match[] matches;
    float[] areas;
    int[] inputs;
    float[] delays;
    private int count;

    Options(Technology technology, SubjectGraph subject, Cuts cuts) {
        int nodes = subject.netlist.size();
        first = new int[2 * nodes + 1];
        matches = new Match[12 * nodes];
        areas = new float[matches.length];
        inputs = new int[4 * matches.length];
        delays = new float[inputs.length];
        for (int literal = 0; literal < 2 * nodes; literal++) {
            for (int cut = cuts.first[literal >> 1] + 1; cut < cuts.first[(literal >> 1) + 1]; cut++) {
                for (Match match : technology.matches(cuts.truths[cut] ^ (-(literal & 1) & Truth.TRUE))) {
                    add(match, cuts.leaves, 4 * cut);
                }
            }
            first[literal + 1] = count;
        }
    }

    private void add(Match match, int[] leaves, int firstLeaf) {
        if (count == matches.length) {
            matches = Arrays.copyOf(matches, 2 * count);
            areas = Arrays.copyOf(areas, 2 * count);
            inputs = Arrays.copyOf(inputs, 8 * count);
            delays = Arrays.copyOf(delays, 8 * count);
        }
        matches[count] = match;
        areas[count] = match.area;
        for (int leaf = 0; leaf < match.pins.length; leaf++) {
            inputs[4 * count + leaf] = 2 * leaves[firstLeaf + leaf] + ((match.inverted >> leaf) & 1);
            delays[4 * count + leaf] = match.delays[leaf];
        }
        count++;
    }
}
