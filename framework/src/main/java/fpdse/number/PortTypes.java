package fpdse.number;

/**
 * The number type of each port, as a space chose them for one design. A unit or a component may inject it. {@link Precision} is
 * the simple form, for one floating-point type on both operands.
 *
 * @param a that of the first operand
 * @param b that of the second operand
 * @param result that of {@code c} and {@code y}
 * @param terms the pairs of a dot product; 1 for a scalar unit
 */
public record PortTypes(NumberType a, NumberType b, NumberType result, int terms) {
    /** The same types in the general form. */
    public static PortTypes of(Precision precision) {
        return new PortTypes(precision.operand(), precision.operand(), precision.result(), precision.terms());
    }

    /** Whether the simple form says all that there is to say. */
    public boolean isPlain() {
        return a.equals(b) && a instanceof FloatType && result instanceof FloatType;
    }

    /** The simple form, with the type of {@code a} for both operands. Other types become those of {@link #nearestFloat}. */
    public Precision precision() {
        return new Precision(nearestFloat(a), nearestFloat(result), terms);
    }

    /** A floating-point type itself; for a HUB type, one with its fields; and for an integer, one with its significand's width. */
    public static FloatType nearestFloat(NumberType type) {
        if (type instanceof FloatType floating) {
            return floating;
        }
        return type instanceof HubType
                ? new FloatType(type.format(), FloatType.SpecialCodes.IEEE)
                : new FloatType(new Format(2, Math.min(52, type.width() - 1)), FloatType.SpecialCodes.FINITE);
    }
}
