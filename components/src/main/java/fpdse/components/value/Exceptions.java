package fpdse.components.value;

import fpdse.netlist.Wire;

/** The findings of the special-case detector. A NaN wins over an infinity, and both over a zero. */
public record Exceptions(Wire nan, Wire invalid, Wire infinite, Wire zero) {
    public static Exceptions of(IeeeOperand operand) {
        return new Exceptions(operand.nan(), operand.signalling(), operand.infinite(), operand.zero());
    }

    public static Exceptions ofProduct(IeeeOperand a, IeeeOperand b) {
        Wire undefined = a.zero().and(b.infinite()).or(a.infinite().and(b.zero()));
        return new Exceptions(
                a.nan().or(b.nan()).or(undefined),
                a.signalling().or(b.signalling()).or(undefined),
                a.infinite().or(b.infinite()),
                a.zero().or(b.zero()));
    }

    /** For the sum of two terms. The datapath deals with their zeros. */
    public Exceptions plus(Exceptions other, Wire opposed) {
        Wire anyNan = nan.or(other.nan);
        Wire undefined = infinite.and(other.infinite).and(opposed).andNot(anyNan);
        return new Exceptions(
                anyNan.or(undefined), invalid.or(other.invalid).or(undefined), infinite.or(other.infinite), Wire.ZERO);
    }

    /** With one more cause of NaN, such as a scale. */
    public Exceptions orNan(Wire cause) {
        return new Exceptions(nan.or(cause), invalid, infinite, zero);
    }

    public Wire any() {
        return nan.or(infinite).or(zero);
    }
}
