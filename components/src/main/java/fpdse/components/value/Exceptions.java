package fpdse.components.value;

import fpdse.netlist.Wire;

/**
 * The special cases that overrule a datapath's result. A NaN wins over an infinity, and both over a zero.
 *
 * @param nan whether the result is NaN
 * @param invalid whether to raise the invalid flag
 * @param infinite whether an operand makes the result infinite. The back end finds overflows itself
 * @param zero whether the result is zero whatever the datapath gives
 */
public record Exceptions(Wire nan, Wire invalid, Wire infinite, Wire zero) {
    /** Those of an operand on its own. */
    public static Exceptions of(IeeeOperand operand) {
        return new Exceptions(operand.nan(), operand.signalling(), operand.infinite(), operand.zero());
    }

    /** Those of a × b, where 0 × ∞ is invalid. */
    public static Exceptions ofProduct(IeeeOperand a, IeeeOperand b) {
        Wire undefined =
                a.zero().and(b.infinite()).or(a.infinite().and(b.zero())).named("zero_times_infinity");
        return new Exceptions(
                a.nan().or(b.nan()).or(undefined),
                a.signalling().or(b.signalling()).or(undefined),
                a.infinite().or(b.infinite()),
                a.zero().or(b.zero()));
    }

    /**
     * Those of a sum of two terms. The datapath deals with their zeros.
     *
     * @param opposed whether their signs differ, which makes a sum of infinities invalid
     */
    public Exceptions plus(Exceptions other, Wire opposed) {
        Wire anyNan = nan.or(other.nan).named("any_nan");
        Wire undefined =
                infinite.and(other.infinite).and(opposed).andNot(anyNan).named("infinities_cancel");
        return new Exceptions(
                anyNan.or(undefined), invalid.or(other.invalid).or(undefined), infinite.or(other.infinite), Wire.ZERO);
    }

    /** With one more cause of NaN, such as a scale. */
    public Exceptions orNan(Wire cause) {
        return new Exceptions(nan.or(cause), invalid, infinite, zero);
    }

    /** Whether any case overrules the datapath. */
    public Wire any() {
        return nan.or(infinite).or(zero).named("special_case");
    }
}
