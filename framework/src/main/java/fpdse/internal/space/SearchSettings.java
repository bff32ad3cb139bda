package fpdse.internal.space;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How to search.
 *
 * @param population the number of new designs in a generation
 * @param stall if above 0, stop once so many evaluations in a row have barely raised the hypervolume
 */
public record SearchSettings(Strategy strategy, long budget, long seed, int population, long stall) {
    public static final long MAX_BUDGET = 2_000_000;
    static final SearchSettings DEFAULT = new SearchSettings(Strategy.GENETIC, 2000, 1, 32, 0);

    /** These settings, with those that are given in place of their own. */
    public SearchSettings override(
            @Nullable Strategy newStrategy, @Nullable Long newBudget, @Nullable Long newSeed, @Nullable Long newStall) {
        return new SearchSettings(
                Objects.requireNonNullElse(newStrategy, strategy),
                Objects.requireNonNullElse(newBudget, budget),
                Objects.requireNonNullElse(newSeed, seed),
                population,
                Objects.requireNonNullElse(newStall, stall));
    }
}
