package fpdse.number;

import java.util.List;

/**
 * One signed term of a sum. Its value is 0 where it is infinite or NaN.
 *
 * @param flags those that making it raised: invalid for a signalling NaN or 0 × ∞, and division by zero
 */
record Term(boolean negative, boolean infinite, boolean nan, int flags, Exact value) {
    static Term finite(Exact value) {
        return new Term(value.signum() < 0, false, false, 0, value);
    }

    boolean isFinite() {
        return !infinite && !nan;
    }

    boolean isZero() {
        return isFinite() && value.signum() == 0;
    }

    Term negate() {
        return new Term(!negative, infinite, nan, flags, value.negate());
    }

    Term times(Term other) {
        boolean undefined = (infinite && other.isZero()) || (isZero() && other.infinite);
        return new Term(
                negative != other.negative,
                infinite || other.infinite,
                nan || other.nan || undefined,
                flags | other.flags | (undefined ? Result.INVALID : 0),
                value.times(other.value));
    }

    private Term over(Term divisor) {
        boolean sign = negative != divisor.negative;
        boolean undefined = (infinite && divisor.infinite) || (isZero() && divisor.isZero());
        if (nan || divisor.nan || undefined) {
            return new Term(sign, false, true, flags | divisor.flags | (undefined ? Result.INVALID : 0), Exact.ZERO);
        }
        if (infinite || divisor.isZero()) {
            return new Term(sign, true, false, infinite ? 0 : Result.DIVISION_BY_ZERO, Exact.ZERO);
        }
        return new Term(sign, false, false, 0, divisor.infinite ? Exact.ZERO : value.dividedBy(divisor.value));
    }

    private Term root() {
        return negative && !nan && !isZero()
                ? new Term(false, false, true, Result.INVALID, Exact.ZERO)
                : new Term(negative, infinite, nan, flags, value.squareRoot());
    }

    /**
     * Any scalar operation as a sum. A product or a quotient alone is a sum of one term. Empty where a plug-in's operation does
     * not say what it gives: on special operands, and where it has no ideal result.
     */
    private static List<Term> sum(Operator operator, Term a, Term b, Term c) {
        if (operator instanceof Operation operation) {
            return switch (operation) {
                case ADD -> List.of(a, b);
                case SUB -> List.of(a, b.negate());
                case MUL -> List.of(a.times(b));
                case SQUARE -> List.of(a.times(a));
                case FMA -> List.of(a.times(b), c);
            };
        }
        if (operator.equals(Operators.DIV)) {
            return List.of(a.over(b));
        }
        if (operator.equals(Operators.SQRT)) {
            return List.of(a.root());
        }
        if (operator.equals(Operators.CONVERT)) {
            return List.of(a);
        }
        return a.isFinite() && b.isFinite() && c.isFinite()
                ? operator.ideal(a.value, b.value, c.value).map(Term::finite).stream()
                        .toList()
                : List.of();
    }

    /** The terms of a request. Operands that its operation lacks are 0. */
    static List<Term> sum(Request request, Words a, Words b, Words c) {
        Operator operator = request.operator();
        Term zero = finite(Exact.ZERO);
        return sum(
                operator,
                a.term(request.a(0)),
                operator.operands() > 1 ? b.term(request.b(0)) : zero,
                operator.operands() > 2 ? c.term(request.c()) : zero);
    }

    static Exact total(List<Term> terms) {
        Exact total = Exact.ZERO;
        for (Term term : terms) {
            total = total.plus(term.value);
        }
        return total;
    }
}
