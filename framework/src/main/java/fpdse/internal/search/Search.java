package fpdse.internal.search;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.SearchSettings;
import fpdse.internal.space.Space;
import fpdse.internal.space.Strategy;
import fpdse.plugin.InputException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;

/**
 * Runs a space's strategy. What it asks next depends only on the seed and on the scores so far, never on the budget or
 * on timing. So running it again over recorded scores retraces it exactly, which is how a run resumes.
 */
public final class Search {
    public static final long MAX_EXHAUSTIVE = 1_000_000;
    private static final int BATCH = 128;

    private Search() {}

    /** The most designs that a search of this space will evaluate. Refuses a strategy that cannot cover the space. */
    public static long planned(DesignSpace designs) {
        Space space = designs.space();
        if (space.search().strategy() != Strategy.EXHAUSTIVE) {
            return designs.evolves()
                    ? space.search().budget()
                    : Math.min(space.search().budget(), designs.size());
        }
        if (designs.evolves()) {
            throw new InputException(
                    space.place()
                            + ": an exhaustive search cannot list evolved structures. Fix their genes, or use the genetic strategy");
        }
        if (designs.size() > MAX_EXHAUSTIVE) {
            throw new InputException(
                    space.place() + ": the space has " + designs.size() + " designs, past the limit of "
                            + MAX_EXHAUSTIVE + " for an exhaustive search. Narrow it, or use the genetic strategy");
        }
        return designs.size();
    }

    /** The seeds are designs of an earlier run to evaluate first. An exhaustive search meets them anyway. */
    public static Archive run(DesignSpace designs, DesignBuilder builder, Scorer scorer, List<Design> seeds) {
        SearchSettings settings = designs.space().search();
        long stall = settings.strategy() == Strategy.EXHAUSTIVE ? 0 : settings.stall();
        Archive archive = new Archive(scorer, designs.space().objectives().size(), planned(designs), stall);
        Proposals proposals = new Proposals(designs, builder);
        RandomGenerator random = new SplittableRandom(settings.seed());
        switch (settings.strategy()) {
            case GENETIC -> new GeneticSearch(designs, proposals, archive).run(random, seeds);
            case RANDOM -> {
                Lists.partition(proposals.adopt(seeds, random), BATCH).forEach(batch -> score(archive, batch));
                while (!archive.isDone() && !proposals.isUsedUp()) {
                    score(archive, proposals.draw(BATCH, random));
                }
            }
            case EXHAUSTIVE -> {
                for (long first = 0; first < designs.size(); first += BATCH) {
                    score(
                            archive,
                            proposals.claimAll(LongStream.range(first, Math.min(first + BATCH, designs.size()))
                                    .mapToObj(index ->
                                            new Proposals.Draft(designs.point(index), (locus, structure, size) -> ""))
                                    .toList()));
                }
            }
        }
        return archive;
    }

    @CanIgnoreReturnValue
    static List<Fitness> score(Archive archive, List<Proposals.Proposal> batch) {
        return archive.score(batch.stream().map(Proposals.Proposal::design).toList());
    }
}
