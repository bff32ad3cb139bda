package fpdse.number;

import java.util.List;

/** Adds terms exactly and rounds once, with the rules of IEEE 754 for NaNs, infinities and zeros. */
record IeeeSum(IeeeEncoding words, RoundingRule rule, boolean alwaysOverflows) {
    /** The slack is how far the sum may be off before it is rounded. */
    Allowed allowed(List<Term> terms, Exact slack, Request request) {
        if (terms.isEmpty()) {
            return Allowed.anything(words.format());
        }
        boolean nan = false;
        int flags = 0;
        int infinities = 0; // A bit for each sign that occurs, as in signs.
        int signs = 0;
        for (Term term : terms) {
            int sign = term.negative() ? 2 : 1;
            nan |= term.nan();
            flags |= term.flags();
            infinities |= term.infinite() ? sign : 0;
            signs |= sign;
        }
        if (nan || infinities == 3) {
            return Allowed.only(new Result(words.nan(), nan && words.hasNan() ? flags : Result.INVALID));
        }
        Direction upper = Direction.of(rule, request, true);
        if (infinities != 0) {
            boolean negative = infinities == 2;
            return Allowed.only(new Result(flags == 0 ? words.infinite(negative) : words.pole(negative, upper), flags));
        }
        Exact sum = Term.total(terms);
        Result result = sum.signum() != 0
                ? words.round(sum, upper, alwaysOverflows)
                : new Result(words.zero(signs == 3 ? upper.mode() == Rounding.RDN : signs == 2), 0);
        if (slack.signum() == 0 && (rule.isExact() || (sum.signum() == 0 && signs != 3))) {
            return Allowed.only(result);
        }
        Exact least = sum.minus(slack);
        Exact most = sum.plus(slack);
        long low = least.signum() == 0
                ? words.zero(true)
                : words.round(least, Direction.of(rule, request, false), alwaysOverflows)
                        .code();
        long high = most.signum() == 0
                ? 0
                : words.round(most, upper, alwaysOverflows).code();
        int checked = Result.INVALID | (slack.signum() == 0 && !words.flush() ? Result.INEXACT : 0);
        return between(low, high, result, checked);
    }

    /** An overflow to NaN has no place in the order of values, so it stands beside the range. */
    private Allowed between(long low, long high, Result result, int checked) {
        if (words.isNan(low) == words.isNan(high)) {
            boolean spansAll = words.isNan(low) && !words.isNan(result.code());
            return spansAll
                    ? new Allowed(
                            low, words.format().code(true, words.largest()), words.largest(), result.flags(), checked)
                    : new Allowed(result.code(), low, high, result.flags(), checked);
        }
        return new Allowed(
                words.nan(),
                words.isNan(low) ? words.format().code(true, words.largest()) : low,
                words.isNan(high) ? words.largest() : high,
                result.flags(),
                checked);
    }
}
