package fpdse.components.internal.hub;

import fpdse.netlist.Wire;

/** The sign of a HUB sum, with the rules for zeros and infinities. */
final class Signs {
    /** One term of a sum. */
    record Term(Wire sign, Wire zero, Wire infinite) {
        static Term of(HubOperand operand) {
            return new Term(operand.sign(), operand.isZero(), operand.isInfinite());
        }

        static Term select(Wire choose, Term set, Term clear) {
            return new Term(
                    choose.select(set.sign, clear.sign),
                    choose.select(set.zero, clear.zero),
                    choose.select(set.infinite, clear.infinite));
        }
    }

    private Signs() {}

    /**
     * A sum of zeros or of infinities is negative only if both are, and x - x is +0.
     *
     * @param ordinary the sign that the datapath found
     */
    static Wire ofSum(Term a, Term b, Wire ordinary, Wire cancelled) {
        Wire special = a.infinite().or(b.infinite()).or(a.zero().and(b.zero())).named("special_case");
        Wire aAllows = a.sign().or(b.infinite().andNot(a.infinite()));
        Wire bAllows = b.sign().or(a.infinite().andNot(b.infinite()));
        return special.select(aAllows.and(bAllows).named("special_sign"), ordinary.andNot(cancelled));
    }
}
