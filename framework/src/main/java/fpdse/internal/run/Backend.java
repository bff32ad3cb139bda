package fpdse.internal.run;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.space.Design;
import fpdse.internal.space.Space;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Where designs are evaluated: on this machine's threads, or on a cluster. */
public interface Backend extends AutoCloseable {
    /** Opens back ends on clusters. Found by {@link java.util.ServiceLoader}. */
    interface Factory {
        Backend open(Space space, String master);
    }

    /**
     * Hands each result to the sink as it arrives, in any order, on the calling thread. Returns early, with some designs
     * unanswered, once {@code stopping} holds.
     */
    void evaluate(List<Design> batch, Consumer<Evaluation> sink, BooleanSupplier stopping);

    @Override
    void close();
}
