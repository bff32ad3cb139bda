package fpdse.number;

/**
 * IEEE 754 arithmetic at any width, rounded once. Every NaN result is the canonical one, tininess is detected after
 * rounding, and underflow is raised only with inexact.
 *
 * @param precision the types of the operands and of the result
 * @param flush whether subnormal operands count as zero, and tiny results become zero with underflow and inexact
 * @param saturate whether overflows and infinities become the largest number
 * @param rounding which way an inexact result goes
 * @param error how far the cores may be off
 */
public record IeeeContract(Precision precision, boolean flush, boolean saturate, RoundingRule rounding, CoreError error)
        implements Contract {
    /** The same arithmetic on approximate cores. */
    public IeeeContract within(CoreError bound) {
        return new IeeeContract(precision, flush, saturate, rounding, bound);
    }

    IeeeEncoding operands() {
        return new IeeeEncoding(precision.operand(), flush, saturate);
    }

    IeeeEncoding results() {
        return new IeeeEncoding(precision.result(), flush, saturate);
    }

    @Override
    public Signature signature() {
        return new Signature(operands(), results(), 1, Signature.Scaling.NONE, rounding.randomBits(), rounding.modes());
    }

    @Override
    public boolean isExact() {
        return rounding.isExact() && error.equals(CoreError.NONE);
    }

    @Override
    public double errorBound(Rounding mode) {
        boolean nearest = rounding.kind() == RoundingRule.Kind.MODES
                ? mode == Rounding.RNE || mode == Rounding.RNA
                : rounding.kind() == RoundingRule.Kind.NEAREST;
        return !error.equals(CoreError.NONE) ? Double.POSITIVE_INFINITY : nearest ? 0.5 : 1;
    }

    @Override
    public Allowed allowed(Request request) {
        IeeeEncoding words = operands();
        return new IeeeSum(results(), rounding, false)
                .allowed(Term.sum(request, words, words, results()), slack(request), request);
    }

    /** How far an approximate core may put the unrounded result off. */
    private Exact slack(Request request) {
        if (error.equals(CoreError.NONE) || !(request.operator() instanceof Operation operation)) {
            return Exact.ZERO;
        }
        IeeeEncoding words = operands();
        Exact a = words.term(request.a(0)).value();
        Exact b = operation == Operation.SQUARE ? a : words.term(request.b(0)).value();
        return a.signum() == 0 || b.signum() == 0 ? Exact.ZERO : error.of(operation, words.ulp(a) + words.ulp(b));
    }
}
