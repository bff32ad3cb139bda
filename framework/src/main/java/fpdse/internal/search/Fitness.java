package fpdse.internal.search;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.space.Constraint;
import fpdse.internal.space.Space;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the search knows of a design: its objectives if it is feasible, and otherwise how far it is from being so. */
public final class Fitness implements Comparable<Fitness> {
    /** For a design that is faulty or failed, or that the budget did not reach. */
    static final Fitness WORST = new Fitness(new double[0], Double.POSITIVE_INFINITY);

    /** Infeasible for a reason that has no size, such as overflow. */
    private static final double UNMEASURED = 1e300;

    private final double[] objectives;
    private final double violation;

    /** The parts that the design's critical path passes through. */
    private final Set<String> criticalParts;

    Fitness(double[] objectives, double violation) {
        this(objectives, violation, Set.of());
    }

    private Fitness(double[] objectives, double violation, Set<String> criticalParts) {
        this.criticalParts = criticalParts;
        this.objectives = objectives;
        this.violation = violation;
    }

    public static Fitness feasible(double... objectives) {
        return new Fitness(objectives.clone(), 0);
    }

    public static Fitness of(Evaluation evaluation, Space space) {
        if (evaluation.status() == Status.FAULTY || evaluation.status() == Status.FAILED) {
            return WORST;
        }
        Map<String, Double> figures = evaluation.figures();
        double[] objectives = space.objectives().stream()
                .mapToDouble(metric -> figures.getOrDefault(metric.column(), Double.NaN))
                .toArray();
        Set<String> critical = Set.copyOf(
                evaluation.details().getOrDefault("critical_path_ns", Map.of()).keySet());
        if (evaluation.status() == Status.OK) {
            return new Fitness(objectives, 0, critical);
        }
        double clock = space.conditions().clockMhz();
        double lateness = Math.max(0, figures.getOrDefault("delay_ns", 0.0) * clock / 1000 - 1);
        // A design that was ruled out before it was mapped is as far off as the figures that it has say.
        double excess = lateness
                + space.constraints().stream()
                        .mapToDouble(constraint -> constraint.excess(figures))
                        .sum();
        boolean sized = lateness > 0 || evaluation.reason().equals(Constraint.breaches(space.constraints(), figures));
        return new Fitness(objectives, sized && excess > 0 ? excess : UNMEASURED, critical);
    }

    /** Whether the critical path passes through a place, such as {@code adder@product}. */
    boolean isCritical(String place) {
        return criticalParts.stream().anyMatch(part -> ("/" + part).endsWith("/" + place));
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    public double violation() {
        return violation;
    }

    public int dimension() {
        return objectives.length;
    }

    public double objective(int index) {
        return objectives[index];
    }

    /** Positive if this dominates the other, negative if the other dominates, and otherwise 0. Jenetics maximises. */
    @Override
    public int compareTo(Fitness other) {
        if (violation > 0 || other.violation > 0) {
            return Double.compare(other.violation, violation);
        }
        boolean better = false;
        boolean worse = false;
        for (int i = 0; i < objectives.length; i++) {
            better |= objectives[i] < other.objectives[i];
            worse |= objectives[i] > other.objectives[i];
        }
        return Boolean.compare(better, worse);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fitness fitness
                && violation == fitness.violation
                && Arrays.equals(objectives, fitness.objectives);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(objectives);
    }

    /** Whether it was measured, as an infeasible design may have been. */
    boolean hasObjectives() {
        return objectives.length > 0 && Arrays.stream(objectives).noneMatch(Double::isNaN);
    }
}
