package fpdse.components.internal.ieee;

import fpdse.netlist.Wire;

/** The findings of the special-case detector. A NaN wins over an infinity, and both over a zero. */
record Special(Wire nan, Wire invalid, Wire infinite, Wire zero) {
    static Special of(IeeeOperand operand) {
        return new Special(operand.nan(), operand.signalling(), operand.infinite(), operand.zero());
    }

    static Special ofProduct(IeeeOperand a, IeeeOperand b) {
        Wire undefined = a.zero().and(b.infinite()).or(a.infinite().and(b.zero()));
        return new Special(
                a.nan().or(b.nan()).or(undefined),
                a.signalling().or(b.signalling()).or(undefined),
                a.infinite().or(b.infinite()),
                a.zero().or(b.zero()));
    }

    /** For the sum of two terms. The datapath deals with their zeros. */
    Special plus(Special other, Wire opposed) {
        Wire anyNan = nan.or(other.nan);
        Wire undefined = infinite.and(other.infinite).and(opposed).andNot(anyNan);
        return new Special(
                anyNan.or(undefined), invalid.or(other.invalid).or(undefined), infinite.or(other.infinite), Wire.ZERO);
    }

    Wire any() {
        return nan.or(infinite).or(zero);
    }
}
