package fpdse.evaluators.internal.mapping.rewriting;

import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Times and builds a sum of products as trees of two-input gates, with the late leaves nearest the output. A gate takes 1. */
final class SumTrees {
    /** By node. The caller keeps them up to date. */
    private final float[] arrivals;

    private final float[] factorTimes = new float[SumOfProducts.MAX_VARIABLES];
    private final float[] cubeTimes = new float[16];

    SumTrees(float[] arrivals) {
        this.arrivals = arrivals;
    }

    /** When its output settles. */
    float arrival(SumOfProducts sum, int[] leaves) {
        for (int cube = 0; cube < sum.cubeCount(); cube++) {
            int count = 0;
            for (int rest = sum.cube(cube); rest != 0; rest &= rest - 1) {
                factorTimes[count++] = arrivals[leaves[Integer.numberOfTrailingZeros(rest) >> 1]];
            }
            cubeTimes[cube] = tree(factorTimes, count);
        }
        return tree(cubeTimes, sum.cubeCount());
    }

    /** When a tree of two-input gates settles that always joins the two earliest signals. It uses the times up. */
    private static float tree(float[] times, int count) {
        for (int i = 1; i < count; i++) {
            sink(times, i, times[i]);
        }
        for (int left = count; left > 1; left--) {
            sink(times, left - 2, times[left - 2] + 1);
        }
        return times[0];
    }

    /** Puts a time among those before this place, which fall from the first to the last. */
    private static void sink(float[] times, int place, float time) {
        int at = place;
        for (; at > 0 && times[at - 1] < time; at--) {
            times[at] = times[at - 1];
        }
        times[at] = time;
    }

    /** The most gates between each leaf and the output of a sum of products. */
    int[] depths(SumOfProducts sum, int[] leaves) {
        int[][] inCubes = new int[sum.cubeCount()][];
        float[] products = new float[sum.cubeCount()];
        for (int cube = 0; cube < products.length; cube++) {
            float[] times = new float[Integer.bitCount(sum.cube(cube))];
            for (int rest = sum.cube(cube), at = 0; rest != 0; rest &= rest - 1) {
                times[at++] = arrivals[leaves[Integer.numberOfTrailingZeros(rest) >> 1]];
            }
            inCubes[cube] = depths(times.clone());
            products[cube] = tree(times, times.length);
        }
        int[] ofCubes = depths(products);
        int[] depths = new int[leaves.length];
        for (int cube = 0; cube < ofCubes.length; cube++) {
            for (int rest = sum.cube(cube), at = 0; rest != 0; rest &= rest - 1) {
                int leaf = Integer.numberOfTrailingZeros(rest) >> 1;
                depths[leaf] = Math.max(depths[leaf], inCubes[cube][at++] + ofCubes[cube]);
            }
        }
        return depths;
    }

    /** How deep each signal lies in such a {@link #tree}. It uses the times up. */
    private static int[] depths(float[] times) {
        int[] depths = new int[times.length];
        int[] members = new int[times.length];
        Arrays.setAll(members, i -> 1 << i);
        for (int left = times.length; left > 1; left--) {
            int first = earliest(times);
            times[first] = Cover.NEVER;
            int second = earliest(times);
            times[second]++;
            members[second] |= members[first];
            for (int rest = members[second]; rest != 0; rest &= rest - 1) {
                depths[Integer.numberOfTrailingZeros(rest)]++;
            }
        }
        return depths;
    }

    private static int earliest(float[] times) {
        int earliest = 0;
        for (int i = 1; i < times.length; i++) {
            earliest = times[i] < times[earliest] ? i : earliest;
        }
        return earliest;
    }

    private record Timed(int literal, float arrival) {}

    /** The literals are those that the nodes have in the new graph. */
    int build(LogicGraph built, SumOfProducts sum, int[] leaves, int[] literals) {
        List<Timed> complements = new ArrayList<>();
        for (int cube = 0; cube < sum.cubeCount(); cube++) {
            List<Timed> factors = new ArrayList<>();
            for (int rest = sum.cube(cube); rest != 0; rest &= rest - 1) {
                int literal = Integer.numberOfTrailingZeros(rest);
                factors.add(new Timed(literals[leaves[literal >> 1]] ^ (literal & 1), arrivals[leaves[literal >> 1]]));
            }
            Timed product = all(built, factors);
            complements.add(new Timed(product.literal() ^ 1, product.arrival()));
        }
        return all(built, complements).literal() ^ (sum.inverted ? 0 : 1);
    }

    private static Timed all(LogicGraph built, List<Timed> signals) {
        PriorityQueue<Timed> queue = new PriorityQueue<>(
                Comparator.<Timed>comparingDouble(Timed::arrival).thenComparingInt(Timed::literal));
        queue.addAll(signals);
        while (queue.size() > 1) {
            Timed first = queue.remove();
            Timed second = queue.remove();
            queue.add(new Timed(built.and(first.literal(), second.literal()), second.arrival() + 1));
        }
        return queue.remove();
    }
}
