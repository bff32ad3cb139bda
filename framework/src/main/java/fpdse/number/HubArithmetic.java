package fpdse.number;

import java.util.List;
import java.util.Set;

/**
 * HUB arithmetic: the exact result, truncated. A tie, from which truncation drops nothing, goes up in magnitude unless
 * one of the rules sends it down.
 *
 * @param exactOne whether the word just above 1 means exactly 1, as in the FPHUB cores
 */
public record HubArithmetic(Format format, boolean exactOne, Set<TieRule> rules) implements Arithmetic {
    /** When a tie goes down. Here d is the difference of the exponents, and LSB* the last stored bit. */
    public enum TieRule {
        /** In an addition with d = 0, when the truncated result's LSB* is 1. */
        ALIGNED_ADD,
        /** In a subtraction with d = 1, when the difference's LSB* is 1 before normalising. */
        NEAR_SUBTRACT,
        /** In a subtraction with d = 0, when the difference's LSB* is 1 before normalising and not its only set bit. */
        ALIGNED_SUBTRACT,
        /** In a subtraction with d = 0 when |a| &lt; |b|, and in a fused one when |a × b| &lt; |c|. */
        NEGATIVE_DIFFERENCE,
        /** Reverses {@link #NEGATIVE_DIFFERENCE} when the LSB* of a is 1. */
        STEERED
    }

    public HubArithmetic {
        rules = Set.copyOf(rules);
    }

    @Override
    public Encoding encoding() {
        return new HubEncoding(format, exactOne);
    }

    @Override
    public List<Rounding> roundings() {
        return List.of();
    }

    @Override
    public double errorBound(Rounding mode) {
        // The word for exactly 1 stands at the bottom of its ULP, not in the middle.
        return exactOne ? 1 : 0.5;
    }

    @Override
    public Result apply(Operation operation, Rounding mode, long a, long b, long c) {
        HubEncoding words = new HubEncoding(format, exactOne);
        Terms terms = Terms.of(operation, words, a, b, c);
        if (terms.infinite()) {
            return new Result(format.code(terms.infinityIsNegative(), words.infinity()), 0);
        }
        Exact sum = terms.sum();
        if (sum.signum() == 0) {
            return new Result(
                    format.code(terms.left().negative() && terms.right().negative(), 0), 0);
        }
        boolean down = sum.isMultipleOf(words.ulp(sum)) && goesDown(operation, terms, sum, a, b);
        return new Result(words.truncate(sum, down), 0);
    }

    private boolean goesDown(Operation operation, Terms terms, Exact sum, long a, long b) {
        if (terms.left().isZero() || terms.right().isZero()) {
            return false;
        }
        boolean rightIsLarger =
                terms.opposed() && (sum.signum() < 0) == terms.right().negative();
        if (operation == Operation.FMA) {
            return rules.contains(TieRule.NEGATIVE_DIFFERENCE) && rightIsLarger;
        }
        int distance = Math.abs(format.exponentField(a) - format.exponentField(b));
        if (!terms.opposed()) {
            return distance == 0
                    && rules.contains(TieRule.ALIGNED_ADD)
                    && sum.wholeUnits(sum.binade() - format.fraction()) % 2 == 1;
        }
        int largerBinade =
                Math.max(terms.left().value().binade(), terms.right().value().binade());
        long difference = sum.wholeUnits(largerBinade - format.fraction());
        if (distance != 0) {
            return distance == 1 && rules.contains(TieRule.NEAR_SUBTRACT) && difference % 2 == 1;
        }
        if (rules.contains(TieRule.NEGATIVE_DIFFERENCE)) {
            return rightIsLarger != (rules.contains(TieRule.STEERED) && (a & 1) == 1);
        }
        return rules.contains(TieRule.ALIGNED_SUBTRACT) && difference % 2 == 1 && difference != 1;
    }
}
