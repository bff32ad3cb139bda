package fpdse.number;

import java.util.List;

/**
 * IEEE 754 binary arithmetic at any width. Every NaN result is the canonical quiet NaN, tininess is detected after
 * rounding, and underflow is raised only with inexact.
 *
 * @param format that of the operands and the result
 * @param flush whether subnormal operands count as zero, and tiny results become zero with underflow and inexact
 * @param roundings the modes that can be asked for, the default first
 */
public record IeeeArithmetic(Format format, boolean flush, List<Rounding> roundings) implements Arithmetic {
    /** Copies the modes. */
    public IeeeArithmetic {
        roundings = List.copyOf(roundings);
    }

    @Override
    public Encoding encoding() {
        return contract().operands();
    }

    @Override
    public double errorBound(Rounding mode) {
        return contract().errorBound(mode);
    }

    @Override
    public Result apply(Operation operation, Rounding mode, long a, long b, long c) {
        Allowed allowed = contract().allowed(Request.of(operation, mode, a, b, c));
        return new Result(allowed.word(), allowed.flags());
    }

    IeeeContract contract() {
        Precision precision = Precision.of(new FloatType(format, FloatType.SpecialCodes.IEEE));
        return new IeeeContract(precision, flush, false, RoundingRule.of(roundings), CoreError.NONE);
    }
}
