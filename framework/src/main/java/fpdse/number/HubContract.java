package fpdse.number;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;

/**
 * HUB arithmetic: the exact result, truncated. A tie, from which truncation drops nothing, goes up in magnitude unless
 * one of the rules sends it down.
 *
 * @param format that of the operands and the result
 * @param exactOne whether the word just above 1 means exactly 1, as in the FPHUB cores
 * @param ties which ties go down
 * @param error how far the cores may be off
 */
public record HubContract(Format format, boolean exactOne, Set<Tie> ties, CoreError error) implements Contract {
    /** Copies the ties. */
    public HubContract {
        ties = Sets.immutableEnumSet(ties);
    }

    @Override
    public Signature signature() {
        return Signature.scalar(new HubEncoding(format, exactOne), List.of());
    }

    @Override
    public boolean isExact() {
        return !ties.contains(Tie.UNSTATED) && error.equals(CoreError.NONE);
    }

    @Override
    public double errorBound(Rounding mode) {
        // The word for exactly 1 stands at the bottom of its ULP, not in the middle.
        return !error.equals(CoreError.NONE) ? Double.POSITIVE_INFINITY : exactOne ? 1 : 0.5;
    }

    @Override
    public Allowed allowed(Request request) {
        HubEncoding words = new HubEncoding(format, exactOne);
        List<Term> terms = Term.sum(request, words, words, words);
        if (terms.isEmpty()) {
            return Allowed.anything(format);
        }
        Term left = terms.get(0);
        Term right = terms.get(terms.size() - 1);
        // With no NaN to give, 0 / 0 and the root of a negative number are infinite too.
        if (!left.isFinite() || !right.isFinite()) {
            boolean negative = (left.negative() || left.isFinite()) && (right.negative() || right.isFinite());
            return only(format.code(negative, words.infinity()));
        }
        Exact sum = Term.total(terms);
        Exact slack = slack(words, request);
        if (slack.signum() != 0) {
            return between(words, sum, slack);
        }
        if (sum.signum() == 0) {
            return only(format.code(left.negative() && right.negative(), 0));
        }
        boolean tie = terms.size() == 2 && !left.isZero() && !right.isZero() && sum.isMultipleOf(words.ulp(sum));
        return tie && ties.contains(Tie.UNSTATED)
                ? between(words, sum, Exact.ZERO)
                : only(words.truncate(sum, tie && goesDown(request, left, right, sum)));
    }

    /** How far an approximate core may put the unrounded result off. */
    private Exact slack(HubEncoding words, Request request) {
        if (error.equals(CoreError.NONE) || !(request.operator() instanceof Operation operation)) {
            return Exact.ZERO;
        }
        Exact a = words.term(request.a(0)).value();
        Exact b = operation == Operation.SQUARE ? a : words.term(request.b(0)).value();
        return a.signum() == 0 || b.signum() == 0 ? Exact.ZERO : error.of(operation, words.ulp(a) + words.ulp(b) - 2);
    }

    private static Allowed only(long code) {
        return Allowed.only(new Result(code, 0));
    }

    private Allowed between(HubEncoding words, Exact sum, Exact slack) {
        return new Allowed(
                sum.signum() == 0 ? 0 : words.truncate(sum, false),
                nearest(words, sum.minus(slack), -1),
                nearest(words, sum.plus(slack), 1),
                0,
                -1);
    }

    /** A tie goes toward this side. */
    private long nearest(HubEncoding words, Exact value, int side) {
        return value.signum() == 0
                ? format.code(side < 0, 0)
                : words.truncate(value, value.signum() != side && value.isMultipleOf(words.ulp(value)));
    }

    private boolean goesDown(Request request, Term left, Term right, Exact sum) {
        boolean opposed = left.negative() != right.negative();
        boolean rightIsLarger = opposed && (sum.signum() < 0) == right.negative();
        if (request.operator().equals(Operation.FMA)) {
            return ties.contains(Tie.NEGATIVE_DIFFERENCE) && rightIsLarger;
        }
        long a = request.a(0);
        long b = request.b(0);
        int distance = Math.abs(format.exponentField(a) - format.exponentField(b));
        if (!opposed) {
            return distance == 0
                    && ties.contains(Tie.ALIGNED_ADD)
                    && sum.wholeUnits(sum.binade() - format.fraction()) % 2 == 1;
        }
        int largerBinade = Math.max(left.value().binade(), right.value().binade());
        long difference = sum.wholeUnits(largerBinade - format.fraction());
        if (distance != 0) {
            return distance == 1 && ties.contains(Tie.NEAR_SUBTRACT) && difference % 2 == 1;
        }
        if (ties.contains(Tie.NEGATIVE_DIFFERENCE)) {
            return rightIsLarger != (ties.contains(Tie.STEERED) && (a & 1) == 1);
        }
        if (ties.contains(Tie.LARGER_ODD)) {
            return ((rightIsLarger ? b : a) & 1) == 1;
        }
        return ties.contains(Tie.ALIGNED_SUBTRACT) && difference % 2 == 1 && difference != 1;
    }
}
