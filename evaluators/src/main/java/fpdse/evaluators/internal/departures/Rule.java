package fpdse.evaluators.internal.departures;

import com.google.common.collect.ImmutableList;
import fpdse.number.Allowed;
import fpdse.number.Rounding;
import java.util.function.Function;

/** A way to round that a module may turn out to have. */
record Rule(String name, Function<Case, Allowed> allowed) {
    /** The modes of IEEE 754, and the rules that hardware most often has instead. */
    static final ImmutableList<Rule> KNOWN = ImmutableList.of(
            of("to nearest, ties to even (rne)", one -> Rounding.RNE),
            of("toward zero (rtz)", one -> Rounding.RTZ),
            of("upward (rup)", one -> Rounding.RUP),
            of("downward (rdn)", one -> Rounding.RDN),
            of("to nearest, ties away from zero (rna)", one -> Rounding.RNA),
            of("away from zero", one -> one.isNegative() ? Rounding.RDN : Rounding.RUP),
            of("to odd", Rule::toOdd),
            atTies("toward zero", one -> Rounding.RTZ),
            atTies("upward", one -> Rounding.RUP),
            atTies("to odd", Rule::toOdd));

    private static Rule of(String name, Function<Case, Rounding> mode) {
        return new Rule(name, one -> one.allowed(mode.apply(one)));
    }

    private static Rule atTies(String name, Function<Case, Rounding> mode) {
        return of("to nearest, ties " + name, one -> one.isTie() ? mode.apply(one) : Rounding.RNE);
    }

    private static Rounding toOdd(Case one) {
        return (one.word(Rounding.RUP) & 1) == 1 ? Rounding.RUP : Rounding.RDN;
    }

    long word(Case one) {
        return allowed.apply(one).word();
    }
}
