package fpdse.internal.search;

import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Formats;
import fpdse.number.NumberType;
import java.util.List;

/** The values that each part of a format takes in a space, so that a search can vary them one at a time. Widths are in order. */
record FormatAxes(List<Integer> exponents, List<Integer> fractions, List<String> encodings) {
    static FormatAxes of(DesignSpace designs) {
        List<NumberType> formats = designs.space().formats();
        return new FormatAxes(
                formats.stream()
                        .map(type -> type.format().exponent())
                        .distinct()
                        .sorted()
                        .toList(),
                formats.stream()
                        .map(type -> type.format().fraction())
                        .distinct()
                        .sorted()
                        .toList(),
                formats.stream().map(Formats::encoding).distinct().toList());
    }
}
