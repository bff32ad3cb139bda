package fpdse.number;

/**
 * The types that a space chose for one design. A unit or a component may inject it.
 *
 * @param operand that of {@code a} and {@code b}
 * @param result that of {@code c} and {@code y}
 * @param terms the pairs of a dot product; 1 for a scalar unit
 */
public record Precision(FloatType operand, FloatType result, int terms) {
    /** One type throughout, and one term. */
    public static Precision of(FloatType type) {
        return new Precision(type, type, 1);
    }

    /** Whether the result has another type than the operands. */
    public boolean isMixed() {
        return !operand.equals(result);
    }
}
