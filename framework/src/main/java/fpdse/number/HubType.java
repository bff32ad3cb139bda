package fpdse.number;

/**
 * Half-unit-biased numbers, which have an implicit 1 below their last stored bit.
 *
 * @param format the widths of a word's fields
 */
public record HubType(Format format) implements NumberType {
    @Override
    public int width() {
        return format.width();
    }

    /** Such as {@code e8m23hub}. */
    @Override
    public String toString() {
        return "e" + format.exponent() + "m" + format.fraction() + "hub";
    }
}
