package fpdse.evaluators.internal.departures;

/**
 * What a module does with one kind of case.
 *
 * @param example operands that show a departure, with what they give. Empty if it does as its format asks
 */
public record Departure(String kind, String finding, String example) {}
