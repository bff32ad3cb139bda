package fpdse.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.math.Quantiles;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.catalog.Rule;
import fpdse.internal.space.Choice;
import fpdse.internal.space.Design;
import fpdse.internal.space.Space;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The choices that decide a space's first objective, and an evaluated design for each set of their values. */
record Rules(List<Factor> deciding, List<Design> examples) {
    /** A table of more rows is no longer read at a glance. */
    private static final int MOST = 16;

    /** The designs all have the first objective, and those of the front come first. */
    static Rules of(Space space, List<Evaluation> designs) {
        String objective = space.objectives().get(0).column();
        Comparator<Evaluation> order = Comparator.comparingDouble(found -> found.figure(objective));
        if (!Noise.isBetter(Collections.min(designs, order), Collections.max(designs, order), objective)) {
            return new Rules(List.of(), List.of());
        }
        Map<Factor, List<Choice>> varying = new LinkedHashMap<>();
        Factor.of(space)
                .forEach(factor -> varying.put(
                        factor,
                        designs.stream().map(found -> factor.in(found.design())).toList()));
        varying.values().removeIf(values -> Set.copyOf(values).size() == 1);

        Set<Factor> chosen = new HashSet<>(new Influence(designs.stream()
                        .mapToDouble(found -> found.figure(objective))
                        .toArray())
                .deciding(varying, MOST));
        if (chosen.isEmpty()) {
            return new Rules(List.of(), List.of());
        }
        // What a choice needs is part of its price, and no design can take on another's unit.
        Set<String> needed =
                chosen.stream().flatMap(factor -> neededBy(factor, space)).collect(Collectors.toSet());
        List<Factor> deciding = varying.keySet().stream()
                .filter(factor ->
                        chosen.contains(factor) || factor.equals(Factor.UNIT) || needed.contains(factor.key()))
                .toList();

        Map<List<Choice>, List<Evaluation>> groups = designs.stream()
                .collect(Collectors.groupingBy(
                        found -> values(deciding, found.design()), LinkedHashMap::new, Collectors.toList()));
        List<Design> examples = groups.values().stream()
                .sorted(Comparator.comparingDouble(group -> Quantiles.median()
                        .compute(group.stream()
                                .map(found -> found.figure(objective))
                                .toList())))
                .map(group -> group.get(0).design())
                .toList();
        return new Rules(deciding, evenly(examples, MOST));
    }

    private static Stream<String> neededBy(Factor factor, Space space) {
        return factor.kind() != Factor.Kind.COMPONENT
                ? Stream.empty()
                : requireNonNull(space.components().get(factor.key())).stream()
                        .flatMap(option -> space.catalog().slot(factor.key()).choice(option.type()).needs().stream())
                        .map(Rule::slot);
    }

    static List<Choice> values(List<Factor> factors, Design design) {
        return factors.stream().map(factor -> factor.in(design)).toList();
    }

    /** At most this many, spread from the first to the last. */
    static <T> List<T> evenly(List<T> items, int most) {
        int count = Math.min(most, items.size());
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / Math.max(1, count - 1))))
                .toList();
    }
}
