package fpdse.number;

import java.util.Arrays;
import java.util.List;

/**
 * IEEE 754 binary arithmetic at any width. Every NaN result is the canonical quiet NaN, tininess is detected after
 * rounding, and underflow is raised only with inexact.
 *
 * @param flush whether subnormal operands count as zero, and tiny results become zero with underflow and inexact
 */
public record IeeeArithmetic(Format format, boolean flush, List<Rounding> roundings) implements Arithmetic {
    public IeeeArithmetic {
        roundings = List.copyOf(roundings);
    }

    @Override
    public Encoding encoding() {
        return new IeeeEncoding(format, flush);
    }

    @Override
    public double errorBound(Rounding mode) {
        return mode == Rounding.RNE || mode == Rounding.RNA ? 0.5 : 1;
    }

    @Override
    public Result apply(Operation operation, Rounding mode, long a, long b, long c) {
        IeeeEncoding words = new IeeeEncoding(format, flush);
        Terms terms = Terms.of(operation, words, a, b, c);
        boolean anyNan = false;
        boolean invalid = terms.zeroTimesInfinity() && !words.isNan(a) && !words.isNan(b);
        for (long operand : Arrays.copyOf(new long[] {a, b, c}, operation.operands())) {
            anyNan |= words.isNan(operand);
            invalid |= words.isNan(operand) && (operand & words.quietBit()) == 0;
        }
        invalid |= !anyNan && terms.opposedInfinities();
        if (anyNan || invalid) {
            return new Result(words.infinity() | words.quietBit(), invalid ? Result.INVALID : 0);
        }
        if (terms.infinite()) {
            return new Result(format.code(terms.infinityIsNegative(), words.infinity()), 0);
        }
        Exact sum = terms.sum();
        if (sum.signum() == 0) {
            return new Result(
                    format.code(
                            terms.opposed()
                                    ? mode == Rounding.RDN
                                    : terms.left().negative(),
                            0),
                    0);
        }
        return words.round(sum, mode);
    }
}
