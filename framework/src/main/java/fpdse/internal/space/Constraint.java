package fpdse.internal.space;

import fpdse.internal.text.Numbers;

/** Bounds on one metric. An absent bound is infinite. */
public record Constraint(String metric, String column, double min, double max) {
    /** How far a value lies outside, as a share of the bound that it breaks; 0 inside. */
    public double excess(double value) {
        double bound = value > max ? max : min;
        return value >= min && value <= max ? 0 : Math.abs(value - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }

    /** Words the breach by a value outside. */
    public String breach(double value) {
        return metric + " " + Numbers.print(value)
                + (value > max ? " is above max " + Numbers.print(max) : " is below min " + Numbers.print(min));
    }
}
