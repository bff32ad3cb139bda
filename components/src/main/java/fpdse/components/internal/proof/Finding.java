package fpdse.components.internal.proof;

/**
 * The verdict on one call of a component.
 *
 * @param part the slot, or the place in it, as in {@code adder@product}
 * @param width in bits, as in {@code 48}, or {@code 24x24} for a multiplier
 */
public record Finding(String part, String width, Verdict verdict) {}
