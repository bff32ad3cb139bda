package fpdse.internal.search;

import fpdse.internal.assembly.Structures;
import fpdse.internal.space.Point;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Mutates each child until it is a legal design that nobody has evaluated, so that no budget goes on repeats. */
final class NoveltyMutator {
    private static final int ATTEMPTS = 40;

    /** After so many attempts without a new design, each makes one change more. */
    private static final int ATTEMPTS_PER_CHANGE = 12;

    /** One restructuring in so many takes a classic instead of a neighbour, and one in so many ignores the timing. */
    private static final int PER_CLASSIC = 8;

    private static final int PER_BLIND = 3;

    private final Genome genome;
    private final Proposals proposals;
    private final Map<Genotype<DesignGene>, Proposals.Proposal> unborn;

    /** Each new child is left in {@code unborn} for the evaluator. */
    NoveltyMutator(Genome genome, Proposals proposals, Map<Genotype<DesignGene>, Proposals.Proposal> unborn) {

        this.genome = genome;
        this.proposals = proposals;
        this.unborn = unborn;
    }

    /** A new design for each child. Once the space is used up, a child stays as it is. */
    ISeq<Phenotype<DesignGene, Fitness>> mutate(
            Seq<Phenotype<DesignGene, Fitness>> children, long generation, RandomGenerator random) {
        List<Phenotype<DesignGene, Fitness>> mutants = new ArrayList<>(children.asList());
        List<Integer> waiting = IntStream.range(0, children.size()).boxed().toList();
        for (int attempt = 0; attempt < ATTEMPTS && !waiting.isEmpty(); attempt++) {
            List<Proposals.Draft> drafts = new ArrayList<>();
            for (int child : waiting) {
                // Crossover may have made a child new already, so half of them are first tried unchanged.
                int changes = attempt == 0 ? random.nextInt(2) : 1 + attempt / ATTEMPTS_PER_CHANGE;
                drafts.add(
                        vary(children.get(child).genotype(), children.get(child).fitnessOptional(), changes, random));
            }
            List<Optional<Proposals.Proposal>> found = proposals.claimEach(drafts);
            List<Integer> repeated = new ArrayList<>();
            for (int i = 0; i < found.size(); i++) {
                int child = waiting.get(i);
                found.get(i)
                        .ifPresentOrElse(
                                proposal -> mutants.set(child, conceive(proposal, generation)),
                                () -> repeated.add(child));
            }
            waiting = repeated;
        }
        List<Proposals.Proposal> drawn = proposals.draw(waiting.size(), random);
        for (int i = 0; i < drawn.size(); i++) {
            mutants.set(waiting.get(i), conceive(drawn.get(i), generation));
        }
        return ISeq.of(mutants);
    }

    /** A legal point a few steps from this one. */
    Point neighbour(Genotype<DesignGene> parent, RandomGenerator random) {
        List<DesignGene> traits = new ArrayList<>(parent.chromosome().stream().toList());
        Point point = genome.repair(traits, -1, random);
        for (int steps = 1 + random.nextInt(3); steps > 0; steps--) {
            point = step(traits, genome.mutable(traits, point), point, random);
        }
        return point;
    }

    private Point step(List<DesignGene> traits, List<Integer> mutable, Point from, RandomGenerator random) {
        if (mutable.isEmpty()) {
            return from;
        }
        int at = mutable.get(random.nextInt(mutable.size()));
        traits.set(at, traits.get(at).mutate(random));
        return genome.repair(traits, at, random);
    }

    Phenotype<DesignGene, Fitness> conceive(Proposals.Proposal proposal, long generation) {
        Genotype<DesignGene> genotype = genome.encode(proposal.point(), proposal.structures());
        unborn.put(genotype, proposal);
        return Phenotype.of(genotype, generation);
    }

    /** A parent with some changes, each to a gene or to an evolved structure. It may not be new. */
    Proposals.Draft vary(Genotype<DesignGene> parent, Optional<Fitness> measured, int changes, RandomGenerator random) {
        List<DesignGene> traits = new ArrayList<>(parent.chromosome().stream().toList());
        List<String> loci = traits.stream()
                .flatMap(trait -> trait.structures().keySet().stream())
                .toList();
        Set<String> restructured = new HashSet<>();
        Point point = genome.repair(traits, -1, random);
        for (int change = 0; change < changes; change++) {
            List<Integer> mutable = genome.mutable(traits, point);
            if (!loci.isEmpty() && (mutable.isEmpty() || random.nextBoolean())) {
                restructured.add(loci.get(random.nextInt(loci.size())));
            } else {
                point = step(traits, mutable, point, random);
            }
        }
        return new Proposals.Draft(
                point, restructuring(Genome.structures(traits), restructured, measured, proposals.fork(random)));
    }

    /** Keeps a parent's structures, and mutates those at the loci in {@code restructured}. */
    private static Structures.Filler restructuring(
            Map<String, String> parents, Set<String> restructured, Optional<Fitness> measured, RandomGenerator random) {
        Structures.Filler inherited = Proposals.inheriting(parents, random);
        return (locus, structure, size) -> {
            String genes = inherited.genes(locus, structure, size);
            if (!restructured.contains(locus)) {
                return genes;
            }
            List<String> classics = random.nextInt(PER_CLASSIC) == 0 ? structure.classics(size) : List.of();
            if (!classics.isEmpty()) {
                return classics.get(random.nextInt(classics.size()));
            }
            return measured.isEmpty() || random.nextInt(PER_BLIND) == 0
                    ? structure.mutate(structure.fit(genes, size), size, random)
                    : structure.mutate(
                            structure.fit(genes, size),
                            size,
                            measured.get().isCritical(locus.substring(0, locus.indexOf('.'))),
                            random);
        };
    }
}
