package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Truth;

/**
 * Every way to compute each literal with one cell. Those of a literal are numbered from {@code first[literal]} up to
 * {@code first[literal + 1]}. Each has four inputs; those that its cell lacks are literal 0, with no delay.
 */
final class Options {
    final int[] first;
    final Match[] matches;
    final float[] areas;
    final int[] inputs;
    final float[] delays;

    Options(Technology technology, SubjectGraph subject, Cuts cuts) {
        int literals = 2 * subject.netlist.size();
        // Counting first costs far less than growing these arrays would.
        first = new int[literals + 1];
        for (int literal = 0; literal < literals; literal++) {
            int count = first[literal];
            for (int cut = cuts.first[literal >> 1] + 1; cut < cuts.first[(literal >> 1) + 1]; cut++) {
                count += technology.matches(truth(cuts, cut, literal)).length;
            }
            first[literal + 1] = count;
        }
        matches = new Match[first[literals]];
        areas = new float[matches.length];
        inputs = new int[4 * matches.length];
        delays = new float[inputs.length];
        int option = 0;
        for (int literal = 0; literal < literals; literal++) {
            for (int cut = cuts.first[literal >> 1] + 1; cut < cuts.first[(literal >> 1) + 1]; cut++) {
                for (Match match : technology.matches(truth(cuts, cut, literal))) {
                    set(option++, match, cuts.leaves, 4 * cut);
                }
            }
        }
    }

    private static int truth(Cuts cuts, int cut, int literal) {
        return cuts.truths[cut] ^ (-(literal & 1) & Truth.TRUE);
    }

    private void set(int option, Match match, int[] leaves, int firstLeaf) {
        matches[option] = match;
        areas[option] = match.area;
        for (int leaf = 0; leaf < match.pins.length; leaf++) {
            inputs[4 * option + leaf] = 2 * leaves[firstLeaf + leaf] + ((match.inverted >> leaf) & 1);
            delays[4 * option + leaf] = match.delays[leaf];
        }
    }
}
