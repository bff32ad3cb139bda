package fpdse.internal.search;

import com.google.common.collect.Lists;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import io.jenetics.Genotype;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionStart;
import io.jenetics.util.ISeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** An elitist multi-objective search on a Jenetics engine, in which every child is a new, legal design. */
final class GeneticSearch {
    private static final int SURVIVORS_PER_CHILD = 2;
    private static final double CROSSOVER_RATE = 0.5;

    private final DesignSpace designs;
    private final Proposals proposals;
    private final Archive archive;
    private final Genome genome;

    private final Surrogate surrogate;
    private final Screening screening;

    private final Map<Genotype<DesignGene>, Proposals.Proposal> unborn = new HashMap<>();

    GeneticSearch(DesignSpace designs, Proposals proposals, Archive archive) {
        this.designs = designs;
        this.proposals = proposals;
        this.archive = archive;
        this.genome = new Genome(designs);
        Categories categories = new Categories(designs);
        this.surrogate = new Surrogate(designs, categories);
        this.screening = new Screening(
                categories, proposals, surrogate, designs.space().target().isFpga());
    }

    void run(RandomGenerator seeded, List<Design> seeds) {
        RandomRegistry.using(seeded, random -> evolve(random, seeds));
    }

    private void evolve(RandomGenerator random, List<Design> seeds) {
        int children = designs.space().search().population();

        NoveltyMutator mutator = new NoveltyMutator(genome, proposals, unborn);
        Engine<DesignGene, Fitness> engine = new Engine.Builder<DesignGene, Fitness>(
                        this::evaluate, genome.encode(designs.point(0), Map.of()))
                .populationSize((1 + SURVIVORS_PER_CHILD) * children)
                .offspringSize(children)
                .survivorsSelector(ParetoSelectors.survivors())
                .offspringSelector(ParetoSelectors.parents())
                .alterers(
                        new UniformCrossover<>(CROSSOVER_RATE, 0.5),
                        new SurrogateMutator(genome, surrogate, screening, proposals, mutator, designs.evolves()))
                .maximalPhenotypeAge(Long.MAX_VALUE)
                // Parallelism lies inside the scorer. Here it would make the order of random draws a matter of timing.
                .executor(Runnable::run)
                .build();
        List<Proposals.Proposal> first = new ArrayList<>(proposals.adopt(seeds, random));
        first.addAll(proposals.classics(children - first.size(), random));
        first.addAll(proposals.draw(Math.max(0, surrogate.generation(children) - first.size()), random));
        ISeq<Phenotype<DesignGene, Fitness>> founders = ISeq.empty();
        for (List<Proposals.Proposal> batch : Lists.partition(first, children)) {
            founders = founders.append(evaluate(batch.stream()
                    .map(proposal -> mutator.conceive(proposal, 1))
                    .collect(ISeq.toISeq())));
            if (founders.size() > engine.populationSize()) {
                founders = ParetoSelectors.survivors().select(founders, engine.populationSize(), Optimize.MAXIMUM);
            }
        }
        EvolutionStart<DesignGene, Fitness> start = EvolutionStart.of(founders, 1);
        while (!archive.isDone() && !proposals.isUsedUp()) {
            start = engine.evolve(start).toEvolutionStart();
        }
    }

    private ISeq<Phenotype<DesignGene, Fitness>> evaluate(Seq<Phenotype<DesignGene, Fitness>> population) {
        List<Phenotype<DesignGene, Fitness>> scored = new ArrayList<>(population.asList());
        List<Integer> positions = new ArrayList<>();
        List<Proposals.Proposal> batch = new ArrayList<>();
        for (int i = 0; i < scored.size(); i++) {
            if (!scored.get(i).isEvaluated()) {
                Proposals.Proposal proposal = unborn.remove(scored.get(i).genotype());
                scored.set(i, scored.get(i).withFitness(Fitness.WORST));
                if (proposal != null) {
                    positions.add(i);
                    batch.add(proposal);
                }
            }
        }
        List<Features> features = screening.featuresOf(batch);
        List<Fitness> scores = Search.score(archive, batch);
        for (int i = 0; i < scores.size(); i++) {
            surrogate.learn(batch.get(i), features.get(i), scores.get(i));
            scored.set(positions.get(i), scored.get(positions.get(i)).withFitness(scores.get(i)));
        }
        return ISeq.of(scored);
    }
}
