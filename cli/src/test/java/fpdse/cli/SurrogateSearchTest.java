package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.internal.assembly.Assemblies;
import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.assembly.Structures;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.ParallelBuilder;
import fpdse.internal.search.Archive;
import fpdse.internal.search.DesignBuilder;
import fpdse.internal.search.Fitness;
import fpdse.internal.search.NetlistFacts;
import fpdse.internal.search.Search;
import fpdse.internal.space.Constraint;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.netlist.Netlist;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the search on real netlists, with made-up figures that follow from them, so that nothing is simulated or mapped. */
class SurrogateSearchTest {
    private static final Catalog CATALOG = Catalog.load(List.of());

    /** Every design that is built for a search, and every one that it then asks to have scored. */
    private static final class Trial implements DesignBuilder {
        private final Space space;
        private final ParallelBuilder builder;
        private final Map<String, NetlistFacts> built = new HashMap<>();
        private final List<Design> scored = new ArrayList<>();
        private final List<Fitness> scores = new ArrayList<>();

        Trial(String yaml, int threads, BiFunction<Design, NetlistFacts, Map<String, Double>> figures) {
            this(yaml, threads, figures, List.of());
        }

        Trial(
                String yaml,
                int threads,
                BiFunction<Design, NetlistFacts, Map<String, Double>> figures,
                List<Design> seeds) {
            space = new SpaceReader(CATALOG).parse(yaml, "test");
            builder = new ParallelBuilder(CATALOG, space.target(), new Assemblies(CATALOG), threads, () -> false);
            try (builder) {
                Archive unused = Search.run(
                        new DesignSpace(space),
                        this,
                        (designs, first) -> {
                            scored.addAll(designs);
                            designs.forEach(design ->
                                    scores.add(score(design, figures.apply(design, built.get(design.id())))));
                            return List.copyOf(scores.subList((int) first, scores.size()));
                        },
                        seeds);
            }
        }

        private Fitness score(Design design, Map<String, Double> figures) {
            String breaches = Constraint.breaches(space.constraints(), figures);
            return Fitness.of(
                    new Evaluation(
                            design,
                            breaches.isEmpty() ? Status.OK : Status.INFEASIBLE,
                            breaches,
                            figures,
                            Map.of(),
                            List.of()),
                    space);
        }

        @Override
        public List<Design> complete(List<Skeleton> skeletons) {
            return builder.complete(skeletons);
        }

        @Override
        public List<Optional<NetlistFacts>> preview(List<Design> designs) {
            List<Optional<NetlistFacts>> facts = builder.preview(designs);
            for (int i = 0; i < designs.size(); i++) {
                assertNull(built.put(designs.get(i).id(), facts.get(i).orElseThrow()), "a design is built twice");
            }
            return facts;
        }
    }

    private static final String EVOLVING = """
        unit: hub-adder
        format: {exponent: 4, fraction: 9}
        components: {adder: prefix, shifter: [barrel, radix4]}
        objectives: [area]
        search: {budget: 48, population: 16}
        """;

    private static Map<String, Double> byGates(Design design, NetlistFacts facts) {
        return Map.of("area_um2", Math.exp(facts.values().get(0)));
    }

    /** Their graphs differ only in columns that the adder lacks, as after a release that made it narrower. */
    @Test
    void seedsKeepTheirIdsThoughTheyNowHaveTheSameGates() {
        String yaml = EVOLVING.replace("48", "4");
        Design found = new Trial(yaml, 1, SurrogateSearchTest::byGates).scored.get(0);
        List<Design> seeds = Stream.of("3:2 40:39", "3:2 41:40")
                .map(graph -> new Structures(CATALOG).withGenes(found, Map.of("adder@significand.graph", graph)))
                .toList();
        assertEquals(seeds, new Trial(yaml, 1, SurrogateSearchTest::byGates, seeds).scored.subList(0, 2));
    }

    @Test
    void evolvedStructuresAreChosenByTheirNetlists() {
        Trial trial = new Trial(EVOLVING, 1, SurrogateSearchTest::byGates);
        Set<String> chosen = trial.scored.stream().skip(16).map(Design::id).collect(Collectors.toSet());
        Set<String> passedOver = new HashSet<>(trial.built.keySet());
        // A design with the netlist of a scored one is passed over for that reason, and not for its size.
        trial.scored.forEach(
                design -> passedOver.removeIf(id -> trial.built.get(id).equals(trial.built.get(design.id()))));
        ToDoubleFunction<Set<String>> meanArea = ids -> ids.stream()
                .mapToDouble(id -> trial.built.get(id).values().get(0))
                .average()
                .orElseThrow();
        assertTrue(meanArea.applyAsDouble(chosen) < meanArea.applyAsDouble(passedOver));
        assertEquals(
                48,
                trial.scored.stream()
                        .map(design -> trial.built.get(design.id()).fingerprint())
                        .distinct()
                        .count());
        assertEquals(trial.scored, new Trial(EVOLVING, 4, SurrogateSearchTest::byGates).scored);
    }

    /** One format in 261 is feasible, and the others have no objectives, as when their accuracy spares them the mapping. */
    @Test
    void missesLeadTheWayToTheFeasibleDesigns() {
        Trial trial = new Trial("""
            unit: hub-adder
            format: {exponent: {min: 3, max: 11}, fraction: {min: 2, max: 30}}
            components: {adder: all, shifter: all, detector: all}
            objectives: [area]
            constraints: {error: {max: 3e-4}, width: {max: 16}}
            search: {budget: 56, population: 16}
            """, 2, (design, facts) -> {
            Map<String, Double> figures = new HashMap<>(
                    Map.of("error_rel", Math.scalb(1.0, -design.format().fraction()), "width_bits", (double)
                            design.format().width()));
            if (design.format().exponent() == 3 && design.format().fraction() == 12) {
                figures.putAll(byGates(design, facts));
            }
            return figures;
        });
        assertTrue(trial.scores.stream().limit(8).noneMatch(Fitness::isFeasible));
        long feasible = trial.scores.stream().filter(Fitness::isFeasible).count();
        assertTrue(feasible >= 12, feasible + " are feasible");
    }

    @Test
    void aPreviewedDesignIsEvaluatedOnTheSameNetlist() {
        DesignSpace designs = new DesignSpace(new SpaceReader(CATALOG)
                .parse("unit: hub-adder\nformat: e5m2\nworkload: {kind: uniform, samples: 64}", "test"));
        Design design = designs.design(designs.point(0));
        DesignEvaluator evaluator = new DesignEvaluator(designs.space(), List.of());
        Netlist first = evaluator.assemblies().preview(design).orElseThrow();
        assertSame(first, evaluator.assemblies().preview(design).orElseThrow());
        Evaluation unused = evaluator.evaluate(design);
        assertNotSame(
                first, evaluator.assemblies().preview(design).orElseThrow(), "the evaluation left the netlist untaken");
    }
}
