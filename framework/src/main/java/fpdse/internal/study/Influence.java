package fpdse.internal.study;

import com.google.common.primitives.Ints;
import fpdse.internal.search.Fitness;
import fpdse.internal.search.LogBox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the choices that decide a figure, by how much of the variance of its logarithm they explain. */
public final class Influence {
    /** A choice must explain this share of the variance, beyond those before it, to count as deciding. */
    private static final double LEAST_SHARE = 0.04;

    private final double[] values;

    /** The figure of each design. There is at least one. */
    public Influence(double[] figures) {
        List<Fitness> points =
                Arrays.stream(figures).mapToObj(Fitness::feasible).toList();
        LogBox box = new LogBox(points);
        values = points.stream().mapToDouble(point -> box.scale(point)[0]).toArray();
    }

    /**
     * The deciding choices, the one that matters most first.
     *
     * @param choices for each choice, every design's value
     * @param mostGroups a further choice is left out if, with those before it, it would split the designs into more groups
     */
    public <K> List<K> deciding(Map<K, ? extends List<?>> choices, int mostGroups) {
        List<K> taken = new ArrayList<>();
        int[] groups = new int[values.length];
        double total = unexplained(groups);
        double left = total;
        while (true) {
            K best = null;
            int[] bestGroups = groups;
            double least = left - LEAST_SHARE * total;
            for (Map.Entry<K, ? extends List<?>> choice : choices.entrySet()) {
                int[] split = split(groups, choice.getValue());
                boolean fits = taken.isEmpty() || Ints.max(split) < Math.min(mostGroups, values.length / 2);
                if (fits && unexplained(split) < least) {
                    best = choice.getKey();
                    bestGroups = split;
                    least = unexplained(split);
                }
            }
            if (best == null) {
                return taken;
            }
            taken.add(best);
            groups = bestGroups;
            left = least;
        }
    }

    /** The share of the variance that one choice explains by itself. */
    public double of(List<?> choice) {
        int[] whole = new int[values.length];
        double total = unexplained(whole);
        return total == 0 ? 0 : 1 - unexplained(split(whole, choice)) / total;
    }

    private static int[] split(int[] groups, List<?> choice) {
        Map<List<?>, Integer> numbers = new HashMap<>();
        int[] split = new int[groups.length];
        Arrays.setAll(
                split, row -> numbers.computeIfAbsent(List.of(groups[row], choice.get(row)), key -> numbers.size()));
        return split;
    }

    /** The variance within the groups. Each group uses up a degree of freedom, so many small ones earn nothing. */
    private double unexplained(int[] groups) {
        int count = Ints.max(groups) + 1;
        double[] sums = new double[count];
        int[] sizes = new int[count];
        for (int row = 0; row < values.length; row++) {
            sums[groups[row]] += values[row];
            sizes[groups[row]]++;
        }
        return IntStream.range(0, values.length)
                        .mapToDouble(row -> values[row] - sums[groups[row]] / sizes[groups[row]])
                        .map(gap -> gap * gap)
                        .sum()
                / Math.max(1, values.length - count);
    }
}
