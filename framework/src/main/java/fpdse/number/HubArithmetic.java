package fpdse.number;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * HUB arithmetic: the exact result, truncated. A tie, from which truncation drops nothing, goes up in magnitude unless
 * one of the rules sends it down.
 *
 * @param format that of the operands and the result
 * @param exactOne whether the word just above 1 means exactly 1, as in the FPHUB cores
 * @param rules which ties go down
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

    /** Copies the rules. */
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
        return contract().errorBound(mode);
    }

    @Override
    public Result apply(Operation operation, Rounding mode, long a, long b, long c) {
        return new Result(
                contract().allowed(Request.of(operation, mode, a, b, c)).word(), 0);
    }

    private HubContract contract() {
        Set<Tie> ties = EnumSet.noneOf(Tie.class);
        rules.forEach(rule -> ties.add(Tie.valueOf(rule.name())));
        return new HubContract(format, exactOne, ties, CoreError.NONE);
    }
}
