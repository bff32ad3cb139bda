package fpdse.benchmarks;

import fpdse.internal.search.Fitness;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Point;
import fpdse.internal.space.Space;
import fpdse.number.FloatType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.problem.AbstractProblem;

/** A space as a problem for MOEA Framework's NSGA-II, with its default operators. Repeats and illegal designs cost it nothing. */
final class Nsga2Peer extends AbstractProblem {
    private static final int MAX_GENERATIONS = 3000;

    private final DesignSpace designs;
    private final Map<String, Fitness> table;
    private final List<Integer> exponents;
    private final List<Integer> fractions;
    private final Set<String> asked = new LinkedHashSet<>();

    /** The variables are the genes, and then the unit, the exponent and the fraction. */
    Nsga2Peer(Space space, Map<String, Fitness> table) {
        super(space.components().size() + 3, space.objectives().size(), 1);
        this.designs = new DesignSpace(space);
        this.table = table;
        this.exponents = space.formats().stream()
                .map(type -> type.format().exponent())
                .distinct()
                .sorted()
                .toList();
        this.fractions = space.formats().stream()
                .map(type -> type.format().fraction())
                .distinct()
                .sorted()
                .toList();
    }

    List<String> search(int budget, int population, long seed) {
        PRNG.setSeed(seed);
        NSGAII algorithm = new NSGAII(this);
        algorithm.setInitialPopulationSize(population);
        for (int generation = 0; asked.size() < budget && generation < MAX_GENERATIONS; generation++) {
            algorithm.step();
        }
        return asked.stream().limit(budget).toList();
    }

    @Override
    public Solution newSolution() {
        int[] options = IntStream.concat(
                        IntStream.range(0, designs.geneCount()).map(designs::optionCount),
                        IntStream.of(designs.space().units().size(), exponents.size(), fractions.size()))
                .toArray();
        Solution solution = new Solution(options.length, numberOfObjectives, 1);
        for (int i = 0; i < options.length; i++) {
            solution.setVariable(i, new BinaryIntegerVariable(0, options[i] - 1));
        }
        return solution;
    }

    @Override
    public void evaluate(Solution solution) {
        int[] genes = BinaryIntegerVariable.getInt(solution);
        int count = designs.geneCount();
        FloatType format = FloatType.ieee(exponents.get(genes[count + 1]), fractions.get(genes[count + 2]));
        Optional<String> id = designs.families().stream()
                .filter(family -> family.unit() == genes[count]
                        && IntStream.range(0, count)
                                .allMatch(gene -> family.options().get(gene) < 0
                                        || family.options().get(gene) == genes[gene]))
                .map(family -> designs.design(new Point(
                                family,
                                format,
                                IntStream.of(genes).limit(count).boxed().toList()))
                        .id())
                .filter(table::containsKey)
                .findFirst();
        id.ifPresent(asked::add);
        Optional<Fitness> fitness = id.map(table::get);
        solution.setConstraintValue(
                0, Math.min(1e9, fitness.map(Fitness::violation).orElse(1e9)));
        for (int i = 0; i < numberOfObjectives; i++) {
            int objective = i;
            solution.setObjectiveValue(
                    i,
                    fitness.filter(Fitness::isFeasible)
                            .map(found -> Math.log(found.objective(objective) + 1e-12))
                            .orElse(0.0));
        }
    }
}
