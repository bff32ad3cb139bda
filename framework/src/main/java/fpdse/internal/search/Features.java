package fpdse.internal.search;

import java.util.List;

/**
 * A design as a {@link Model} sees it.
 *
 * @param categories as {@link Categories} numbers them
 * @param facts the values of its {@link NetlistFacts}, or none. All that one model sees have equally many
 */
@SuppressWarnings("ArrayRecordComponent") // Read in the models' inner loops, and never compared.
record Features(int[] categories, double[] facts) {
    static final double[] NO_FACTS = {};

    /** Each fact's mean over some designs, of which there is at least one. */
    static double[] meanFacts(List<Features> samples) {
        double[] means = new double[samples.get(0).facts.length];
        for (Features sample : samples) {
            for (int fact = 0; fact < means.length; fact++) {
                means[fact] += sample.facts[fact] / samples.size();
            }
        }
        return means;
    }

    /** The facts, less their means. */
    double[] factsAbout(double[] means) {
        double[] centred = new double[means.length];
        for (int fact = 0; fact < centred.length; fact++) {
            centred[fact] = facts[fact] - means[fact];
        }
        return centred;
    }
}
