package fpdse.plugin;

/**
 * Measures designs. Its class carries {@link Component} and a {@link Metric} for each figure. One instance serves a whole
 * run, from several threads, and gives the same figures for the same design every time. Its constructor runs before the
 * search, and is the place to throw {@link InputException}.
 */
public interface Evaluator {
    /** An exception marks this design as failed, and the search goes on. */
    void evaluate(Candidate candidate, Scores scores);
}
