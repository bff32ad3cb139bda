package fpdse.cli.internal.summary;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.search.Fitness;
import fpdse.internal.search.LogBox;
import fpdse.internal.study.Noise;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few designs of a front that are worth naming or showing. */
public final class Highlights {
    /** For each title, the columns that can earn it. The first that is an objective counts, and else the last that the front has. */
    private static final ImmutableMap<String, List<String>> TITLES = ImmutableMap.of(
            "smallest",
            List.of("area_per_term_um2", "luts", "area_um2"),
            "fewest DSP blocks",
            List.of("dsps"),
            "fastest",
            List.of("delay_ns", "latency_ns"),
            "most accurate",
            List.of(
                    "datapath_error_rel",
                    "datapath_gain_error_rel",
                    "gain_error_rel",
                    "mred",
                    "error_p99_rel",
                    "max_error_ulp",
                    "error_rel"));

    private static final int SHORT_LIST = 10;

    private final List<Evaluation> front;
    private final List<String> objectives;

    /** By design, its objectives from 0 at the front's best to 1 at its worst. */
    private final Map<String, double[]> scaled = new HashMap<>();

    public Highlights(List<Evaluation> front, List<String> objectives) {
        this.front = front;
        this.objectives = objectives;
        LogBox box = new LogBox(front.stream().map(this::point).toList());
        front.forEach(found -> scaled.put(found.design().id(), box.scale(point(found))));
    }

    private Fitness point(Evaluation found) {
        return Fitness.feasible(objectives.stream().mapToDouble(found::figure).toArray());
    }

    private double[] scaled(Evaluation found) {
        return requireNonNull(scaled.get(found.design().id()));
    }

    private double distance(Evaluation found, double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.pow(scaled(found)[i] - point[i], 2))
                .sum();
    }

    double distanceFromIdeal(Evaluation found) {
        return distance(found, new double[objectives.size()]);
    }

    /** Errors within a percent of the least count as equal, and then the less biased wins. */
    private Comparator<Evaluation> order(String column) {
        boolean isError = column.contains("error") || column.equals("mred");
        double enough =
                front.stream().mapToDouble(found -> figure(found, column)).min().orElseThrow() * (isError ? 1.01 : 1);
        return Comparator.<Evaluation>comparingDouble(found -> Math.max(enough, figure(found, column)))
                .thenComparingDouble(found -> isError ? figure(found, "bias_ulp") : 0);
    }

    private static double figure(Evaluation found, String column) {
        return found.figures().getOrDefault(column, Double.POSITIVE_INFINITY);
    }

    /** Ties go to the better balance. */
    private Evaluation least(String column) {
        return Collections.min(front, order(column).thenComparingDouble(this::distanceFromIdeal));
    }

    /** Each named design with its titles. No title is given in which the whole front ties. */
    Map<Evaluation, List<String>> named() {
        Map<Evaluation, List<String>> named = new LinkedHashMap<>();
        TITLES.forEach((title, columns) -> {
            String column = columns.stream()
                    .filter(objectives::contains)
                    .findFirst()
                    .or(() -> Lists.reverse(columns).stream()
                            .filter(front.get(0).figures()::containsKey)
                            .findFirst())
                    .orElse(columns.get(0));
            Evaluation best = least(column);
            Comparator<Evaluation> order = order(column);
            if (order.compare(best, Collections.max(front, order)) < 0) {
                name(
                        named,
                        best,
                        column.contains("per_term") ? title + " per term" : title,
                        Stream.concat(objectives.stream(), Stream.of(column)).toList());
            }
        });
        name(
                named,
                Collections.min(front, Comparator.comparingDouble(this::distanceFromIdeal)),
                "best balance",
                objectives);
        return named;
    }

    /**
     * Those named, the best in each objective, and then again and again the design that is farthest from all those taken. Beyond
     * the named, a design is taken only if it is better than each of those in some objective, by more than noise.
     */
    public List<Evaluation> shortList() {
        Set<Evaluation> taken = new LinkedHashSet<>(named().keySet());
        Predicate<Evaluation> distinct =
                found -> taken.stream().allMatch(other -> Noise.winsAny(found, other, objectives));
        objectives.forEach(column -> Optional.of(least(column)).filter(distinct).ifPresent(taken::add));
        while (taken.size() < SHORT_LIST) {
            Optional<Evaluation> farthest = front.stream()
                    .filter(distinct)
                    .max(Comparator.comparingDouble(found -> taken.stream()
                            .mapToDouble(other -> distance(found, scaled(other)))
                            .min()
                            .orElse(0)));
            if (farthest.isEmpty()) {
                break;
            }
            taken.add(farthest.get());
        }
        return front.stream().filter(taken::contains).toList();
    }

    /** A design that is the same but for noise as one named before gives its title to that one. */
    private void name(Map<Evaluation, List<String>> named, Evaluation found, String title, List<String> columns) {
        Evaluation holder = named.keySet().stream()
                .filter(other -> !Noise.winsAny(found, other, columns))
                .findFirst()
                .orElse(found);
        named.computeIfAbsent(holder, key -> new ArrayList<>()).add(title);
    }
}
