package fpdse.internal.space;

import fpdse.number.NumberType;
import java.util.List;

/**
 * A legal design by its coordinates, before any evolved structure is filled in.
 *
 * @param options an index for each gene; 0 where the gene does not apply
 */
public record Point(Family family, NumberType format, List<Integer> options) {}
