package fpdse.internal.search;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Breeds many more mutants than a generation has room for, and lets the {@link Screening} choose. A few places go to plain
 * mutation, for what the surrogate gets wrong.
 */
record SurrogateMutator(
        Genome genome,
        Surrogate surrogate,
        Screening screening,
        Proposals proposals,
        NoveltyMutator mutator,
        boolean evolves)
        implements Alterer<DesignGene, Fitness> {
    /** More mutants reach further from the parents, and each costs a prediction. */
    private static final int MUTANTS_PER_PLACE = 32;

    /** While few designs are known, each one counts, and a wider look pays. */
    private static final int EARLY_MUTANTS_PER_PLACE = 48;

    /** One place in this many is filled without the surrogate, once it knows many designs. */
    private static final int PLACES_PER_UNSCREENED = 16;

    @Override
    public AltererResult<DesignGene, Fitness> alter(Seq<Phenotype<DesignGene, Fitness>> children, long generation) {
        RandomGenerator random = RandomRegistry.random();
        int size = surrogate.generation(children.size());
        int places = surrogate.knowsFew() ? size : size - size / PLACES_PER_UNSCREENED;

        List<Proposals.Draft> mutants = new ArrayList<>();
        for (int i = 0; i < places * (surrogate.knowsFew() ? EARLY_MUTANTS_PER_PLACE : MUTANTS_PER_PLACE); i++) {
            Optional<Proposals.Proposal> elder = i % 2 == 0 ? Optional.empty() : surrogate.anyOfFront(random);
            Genotype<DesignGene> parent = elder.map(one -> genome.encode(one.point(), one.structures()))
                    .orElse(children.get(i / 2 % children.size()).genotype());
            mutants.add(new Proposals.Draft(
                    mutator.neighbour(parent, random),
                    Proposals.inheriting(Genome.structures(parent.chromosome()), proposals.fork(random))));
        }
        List<Proposals.Draft> restructured = new ArrayList<>();
        for (int i = 0; evolves && i < Screening.BUILT_PER_PLACE * places; i++) {
            Phenotype<DesignGene, Fitness> child = children.get(i % children.size());
            restructured.add(mutator.vary(child.genotype(), child.fitnessOptional(), 1 + random.nextInt(2), random));
        }
        ISeq<Phenotype<DesignGene, Fitness>> chosen = screening.choose(mutants, restructured, places).stream()
                .map(proposal -> mutator.conceive(proposal, generation))
                .collect(ISeq.toISeq());
        ISeq<Phenotype<DesignGene, Fitness>> rest =
                mutator.mutate(children.subSeq(chosen.size(), size), generation, random);
        return new AltererResult<>(chosen.append(rest).append(children.subSeq(size)), size);
    }
}
