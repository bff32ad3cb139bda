package fpdse.internal.search;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Ranks candidates by the hypervolume that they promise to add, or by their chance of being feasible while no design is. */
final class Acquisition {
    /** What is hoped for from the objectives, and what the front dominates already. Both are in the front's own box. */
    record Outlook(Function<Features, double[]> hope, DominatedVolume dominated) {}

    private record Prospect(int index, ImmutableDoubleArray hope, double chance, double promise) {}

    /** With no better chance than this of being feasible, a design comes after those that would only come near the front. */
    private static final double HOPELESS = 0.1;

    /** With a better chance than this, a chosen design keeps others from aiming at the same part of the front. */
    private static final double LIKELY = 0.5;

    private final Feasibility feasibility;
    private final Optional<Outlook> outlook;

    /** There is no outlook until there is a front. */
    Acquisition(Feasibility feasibility, Optional<Outlook> outlook) {
        this.feasibility = feasibility;
        this.outlook = outlook;
    }

    /** The indices of up to {@code count} candidates, best first. */
    List<Integer> best(List<Features> candidates, int count) {
        double[] logChances =
                candidates.stream().mapToDouble(feasibility::logChance).toArray();
        return outlook.map(known -> mostPromising(known, candidates, logChances, count))
                .orElseGet(() -> IntStream.range(0, logChances.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(index -> -logChances[index]))
                        .limit(count)
                        .toList());
    }

    /** Each is chosen as if those before it had come out as hoped, which spreads them along the front. */
    private static List<Integer> mostPromising(
            Outlook outlook, List<Features> candidates, double[] logChances, int count) {
        DominatedVolume believed = new DominatedVolume(outlook.dominated());
        PriorityQueue<Prospect> prospects =
                new PriorityQueue<>(Comparator.comparingDouble(prospect -> -prospect.promise()));
        for (int index = 0; index < candidates.size(); index++) {
            prospects.add(assess(
                    index, outlook.hope().apply(candidates.get(index)), StrictMath.exp(logChances[index]), believed));
        }
        List<Integer> chosen = new ArrayList<>();
        while (chosen.size() < count && !prospects.isEmpty()) {
            // A promise can only shrink as others are chosen, so the head alone needs working out again.
            Prospect stale = prospects.remove();
            Prospect head = assess(stale.index(), stale.hope().toArray(), stale.chance(), believed);
            if (prospects.isEmpty() || head.promise() >= prospects.element().promise()) {
                chosen.add(head.index());
                if (head.chance() > LIKELY) {
                    believed.add(head.hope().toArray());
                }
            } else {
                prospects.add(head);
            }
        }
        return chosen;
    }

    private static Prospect assess(int index, double[] hope, double chance, DominatedVolume believed) {
        double gain = believed.gain(hope);
        double promise = gain > 0 && chance > HOPELESS ? gain * chance * chance : Math.min(0, gain) - (1 - chance);
        return new Prospect(index, ImmutableDoubleArray.copyOf(hope), chance, promise);
    }
}
