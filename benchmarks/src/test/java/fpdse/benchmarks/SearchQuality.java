package fpdse.benchmarks;

import fpdse.cli.internal.text.TextTable;
import fpdse.internal.assembly.Assemblies;
import fpdse.internal.run.ParallelBuilder;
import fpdse.internal.run.StoredRun;
import fpdse.internal.search.Archive;
import fpdse.internal.search.DesignBuilder;
import fpdse.internal.search.Fitness;
import fpdse.internal.search.Front;
import fpdse.internal.search.LogBox;
import fpdse.internal.search.Search;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.Strategy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.WFGHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.Problem;

/** Each strategy's share of the exhaustive front's hypervolume, with 3% of the evaluations. MOEA Framework computes the volumes exactly. */
final class SearchQuality {
    private static final int SEEDS = 10;

    /** The surrogate's constants were chosen on other spaces than these, and on other seeds. */
    private static final int FIRST_SEED = 101;

    private static final List<String> SPACES = List.of(
            "benchmarks/spaces/hub-adders.yaml",
            "benchmarks/spaces/bfloat16-multipliers.yaml",
            "benchmarks/spaces/staged-adders.yaml");

    private final DesignBuilder builder;
    private final Space space;
    private final Map<String, Fitness> table = new HashMap<>();
    private final LogBox box;
    private final double whole;

    /** The exhaustive run stays in the build folder, and is resumed rather than repeated. */
    private SearchQuality(Space space, DesignBuilder builder) {
        this.builder = builder;
        this.space = space;
        Path folder = Harness.ROOT.resolve("benchmarks/target/exhaustive").resolve(space.name());
        Harness.run(space.with(space.search().override(Strategy.EXHAUSTIVE, null, null, null)), folder);
        try (StoredRun run = StoredRun.open(folder)) {
            run.forEach(found -> table.put(found.design().id(), Fitness.of(found, space)));
        }
        box = new LogBox(front(table.keySet()));
        whole = volume(table.keySet());
    }

    static void run(List<String> arguments) {
        try (ParallelBuilder builder = new ParallelBuilder(
                Harness.CATALOG,
                Harness.CATALOG.target("cells"),
                new Assemblies(Harness.CATALOG),
                Runtime.getRuntime().availableProcessors(),
                () -> false)) {
            compare(arguments, builder);
        }
    }

    private static void compare(List<String> arguments, DesignBuilder builder) {
        TextTable results = new TextTable();
        results.row("space", "designs", "objectives", "front", "genetic", "its worst seed", "NSGA-II", "random");
        for (String file : arguments.isEmpty() ? SPACES : arguments) {
            SearchQuality quality = new SearchQuality(Harness.space(Path.of(file)), builder);
            int budget = quality.table.size() * 3 / 100;
            double[] genetic = quality.shares(seed -> quality.search(Strategy.GENETIC, budget, seed));
            // The peer gets the better of two population sizes: ours, and its own default.
            double peer = IntStream.of(32, 100)
                    .mapToDouble(population -> Harness.median(DoubleStream.of(quality.shares(
                            seed -> new Nsga2Peer(quality.space, quality.table).search(budget, population, seed)))))
                    .max()
                    .orElseThrow();
            results.row(
                    file,
                    quality.table.size(),
                    quality.space.objectives().size(),
                    quality.front(quality.table.keySet()).size(),
                    Harness.percent(Harness.median(DoubleStream.of(genetic))),
                    Harness.percent(DoubleStream.of(genetic).min().orElseThrow()),
                    Harness.percent(peer),
                    Harness.percent(Harness.median(
                            DoubleStream.of(quality.shares(seed -> quality.search(Strategy.RANDOM, budget, seed))))));
        }
        Harness.print(results);
    }

    private double[] shares(LongFunction<Collection<String>> strategy) {
        return LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
                .mapToDouble(seed -> volume(strategy.apply(seed)) / whole)
                .toArray();
    }

    private List<String> search(Strategy strategy, long budget, long seed) {
        List<String> asked = new ArrayList<>();
        Archive unused = Search.run(
                new DesignSpace(space.with(space.search().override(strategy, budget, seed, null))),
                builder,
                (designs, first) -> {
                    designs.forEach(design -> asked.add(design.id()));
                    return designs.stream()
                            .map(design -> table.get(design.id()))
                            .toList();
                },
                List.of());
        return asked;
    }

    private List<Fitness> front(Collection<String> ids) {
        Front<String> front = new Front<>();
        ids.forEach(id -> front.add(id, table.get(id)));
        return front.points();
    }

    /** Up to 1.1 in each objective, on the logarithmic scale on which the exhaustive front spans 0 to 1. */
    private double volume(Collection<String> ids) {
        int dimension = space.objectives().size();
        NondominatedPopulation points = new NondominatedPopulation();
        for (Fitness point : front(ids)) {
            Solution solution = new Solution(0, dimension);
            solution.setObjectiveValues(box.scale(point));
            if (DoubleStream.of(solution.getObjectiveValues()).allMatch(value -> value < 1.1)) {
                points.add(solution);
            }
        }
        Problem problem = new Nsga2Peer(space, table);
        return new WFGHypervolume(
                        problem,
                        DoubleStream.generate(() -> 1.1).limit(dimension).toArray())
                .evaluate(points);
    }
}
