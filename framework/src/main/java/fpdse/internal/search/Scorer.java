package fpdse.internal.search;

import fpdse.internal.space.Design;
import java.util.List;

/** Where a search gets its scores from. */
public interface Scorer {
    /**
     * Scores designs that this search has not asked about before, and answers in the same order.
     *
     * @param first how many designs came before these
     */
    List<Fitness> score(List<Design> designs, long first);

    /** Called after each batch. The hypervolume's steps from {@code changedFrom} on are new or have new values. */
    default void advanced(Archive archive, int changedFrom) {}
}
