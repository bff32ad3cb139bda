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

    /** A figure under this share of its bound counts as no safer than one at it, so that a 0 has a logarithm. */
    private static final double SAFE_SHARE = 0.1;

    private final double[] objectives;
    private final double violation;

    /** The parts that the design's critical path passes through. */
    private final Set<String> criticalParts;

    /** See {@link #miss}. */
    private final double[] misses;

    Fitness(double[] objectives, double violation, double... misses) {
        this(objectives, violation, misses, Set.of());
    }

    private Fitness(double[] objectives, double violation, double[] misses, Set<String> criticalParts) {
        this.misses = misses;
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
        double[] misses = new double[1 + space.constraints().size()];
        for (int i = 1; i < misses.length; i++) {
            misses[i] = miss(space.constraints().get(i - 1), figures);
        }
        if (evaluation.status() == Status.OK) {
            misses[0] = -1;
            return new Fitness(objectives, 0, misses, critical);
        }
        double clock = space.conditions().clockMhz();
        double lateness = Math.max(0, figures.getOrDefault("delay_ns", 0.0) * clock / 1000 - 1);
        // A design that was ruled out before it was mapped is as far off as the figures that it has say.
        double excess = lateness
                + space.constraints().stream()
                        .mapToDouble(constraint -> constraint.excess(figures))
                        .sum();
        boolean sized = lateness > 0 || evaluation.reason().equals(Constraint.breaches(space.constraints(), figures));
        if (!sized || lateness > 0) {
            misses[0] = 1 + (sized ? StrictMath.log1p(lateness) : 0);
        } else {
            // One that was never mapped says nothing of the clock.
            misses[0] = clock > 0 && !figures.containsKey("delay_ns") ? Double.NaN : -1;
        }
        return new Fitness(objectives, sized && excess > 0 ? excess : UNMEASURED, misses, critical);
    }

    /** For a maximum above 0, the logarithm of the figure over it. Other bounds are scaled alike. */
    private static double miss(Constraint constraint, Map<String, Double> figures) {
        double value = figures.getOrDefault(constraint.column(), Double.NaN);
        double beyond = Math.max(
                share(value - constraint.max(), constraint.max()), share(constraint.min() - value, constraint.min()));
        return StrictMath.log(Math.max(SAFE_SHARE, 1 + beyond));
    }

    private static double share(double excess, double bound) {
        return Double.isInfinite(bound) || bound == 0 ? excess : excess / Math.abs(bound);
    }

    /**
     * How far the design misses one requirement: above 0 if it does, and NaN if that is not known. Requirement 1 and those after it
     * are the space's constraints. Requirement 0 is all else: the clock, no overflow and no fault. It is -1 if met, and else 1 or more.
     */
    double miss(int requirement) {
        if (requirement < misses.length) {
            return misses[requirement];
        }
        return requirement > 0 ? Double.NaN : isFeasible() ? -1 : 1;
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
