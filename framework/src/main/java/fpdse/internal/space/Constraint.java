package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import fpdse.internal.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Bounds on one metric. An absent bound is infinite. */
public record Constraint(String metric, String column, double min, double max) {
    /** How far a value lies outside, as a share of the bound that it breaks; 0 inside. */
    private double excess(double value) {
        double bound = value > max ? max : min;
        return value >= min && value <= max ? 0 : Math.abs(value - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }

    /** Words the breach by a value outside. */
    private String breach(double value) {
        return metric + " " + Numbers.print(value)
                + (value > max ? " is above max " + Numbers.print(max) : " is below min " + Numbers.print(min));
    }

    /** Words every breach among the figures that were measured. Empty if there is none. */
    public static String breaches(List<Constraint> constraints, Map<String, Double> figures) {
        return constraints.stream()
                .filter(constraint -> constraint.excess(figures) > 0)
                .map(constraint -> constraint.breach(requireNonNull(figures.get(constraint.column()))))
                .collect(Collectors.joining("; "));
    }

    /** That of a design's figure; 0 if it was not measured. */
    public double excess(Map<String, Double> figures) {
        Double value = figures.get(column);
        return value == null ? 0 : excess(value);
    }
}
