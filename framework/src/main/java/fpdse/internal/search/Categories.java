package fpdse.internal.search;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import fpdse.internal.catalog.Entry;
import fpdse.internal.space.Choice;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Formats;
import fpdse.internal.space.Point;
import fpdse.internal.text.Numbers;
import fpdse.number.NumberType;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A point as a model sees it: a small number for its unit, each of its widths and each of its genes. */
final class Categories {
    /** Two numbers that are this share of their range apart are still 1/e alike. */
    private static final double REACH = 0.6;

    /** What two different numbers never share, however near. */
    private static final double OWN = 0.1;

    private final FormatAxes axes;
    private final double[][][] likeness;

    Categories(DesignSpace designs) {
        axes = FormatAxes.of(designs);
        likeness = Stream.concat(
                        Stream.of(
                                        designs.space().units().stream()
                                                .map(Entry::name)
                                                .toList(),
                                        axes.exponents(),
                                        axes.fractions(),
                                        axes.encodings())
                                .map(values -> values.stream()
                                        .map(value -> new Choice(value.toString(), new TreeMap<>()))
                                        .toList()),
                        IntStream.range(0, designs.geneCount()).mapToObj(designs::options))
                .map(Categories::likeness)
                .toArray(double[][][]::new);
    }

    int[] of(Point point) {
        NumberType format = point.format();
        int[] head = {
            point.family().unit(),
            axes.exponents().indexOf(format.format().exponent()),
            axes.fractions().indexOf(format.format().fraction()),
            axes.encodings().indexOf(Formats.encoding(format))
        };
        return Ints.concat(head, Ints.toArray(point.options()));
    }

    /** How many values each category has. */
    int[] levels() {
        return Stream.of(likeness).mapToInt(values -> values.length).toArray();
    }

    /** By category and two of its values. Those that differ in numbers alone are alike by how near the numbers are. */
    double[][][] likeness() {
        return likeness;
    }

    private static double[][] likeness(List<Choice> options) {
        List<List<String>> words = options.stream()
                .map(option -> Stream.concat(Stream.of(option.type()), option.parameters().values().stream())
                        .toList())
                .toList();
        List<List<String>> kinds = words.stream()
                .map(own -> Lists.transform(own, word -> Numbers.parse(word).isPresent() ? "" : word))
                .toList();
        double[][] likeness = new double[options.size()][options.size()];
        for (List<String> kind : new LinkedHashSet<>(kinds)) {
            int[] members = IntStream.range(0, options.size())
                    .filter(option -> kinds.get(option).equals(kind))
                    .toArray();
            double[][] places = IntStream.range(0, kind.size())
                    .filter(word -> kind.get(word).isEmpty())
                    .mapToObj(word -> spread(Arrays.stream(members)
                            .mapToDouble(
                                    option -> Numbers.parse(words.get(option).get(word))
                                            .map(Number::doubleValue)
                                            .orElse(0.0))
                            .toArray()))
                    .toArray(double[][]::new);
            for (int i = 0; i < members.length; i++) {
                for (int j = 0; j < members.length; j++) {
                    double distance = 0;
                    for (double[] place : places) {
                        distance += (place[i] - place[j]) * (place[i] - place[j]);
                    }
                    likeness[members[i]][members[j]] =
                            i == j ? 1 : (1 - OWN) * StrictMath.exp(-distance / (REACH * REACH));
                }
            }
        }
        return likeness;
    }

    /** From 0 at the least to 1 at the most. */
    private static double[] spread(double[] values) {
        double least = Doubles.min(values);
        double range = Doubles.max(values) - least;
        return Arrays.stream(values)
                .map(value -> range == 0 ? 0 : (value - least) / range)
                .toArray();
    }
}
