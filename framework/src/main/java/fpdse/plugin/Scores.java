package fpdse.plugin;

import java.util.Map;
import java.util.OptionalDouble;

/** Takes an evaluator's findings on one design. */
public interface Scores {
    /** Reports a finite figure under a declared {@link Metric#column}. */
    void put(String column, double value);

    /** Reports a named table, such as a figure's share for each part. Its order is kept. */
    void detail(String name, Map<String, Double> table);

    /** The design is sound but cannot do the job. */
    void infeasible(String reason);

    /** The design computes wrong results. */
    void faulty(String reason);

    /** A figure of this design should not be taken at face value. Designs with the same text share one warning. */
    default void warn(String text) {}

    /**
     * The figure that has been reported under a column so far, if any. The built-in evaluators run before those of a jar that
     * {@code --plugin} names. On the class path, its order decides.
     */
    default OptionalDouble figure(String column) {
        return OptionalDouble.empty();
    }
}
