package fpdse.cli.internal.report;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import com.google.common.math.Quantiles;
import fpdse.internal.catalog.Use;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What one choice changes against its slot's commonest. Only pairs of designs that agree in all else are compared, since
 * a search tries some choices together far more often than others.
 *
 * @param ratios the median over the pairs, by column
 */
record Effect(String slot, String choice, String baseline, int pairs, Map<String, Double> ratios) {
    /** The effects among the rows from {@code first} on. */
    static List<Effect> of(DesignTable table, int first, Collection<String> columns) {
        List<Integer> rows = IntStream.range(first, table.ids.size()).boxed().toList();
        List<Effect> effects = new ArrayList<>();
        table.factors.forEach((slot, factor) -> {
            Map<Integer, List<Integer>> byChoice = rows.stream()
                    .collect(Collectors.groupingBy(factor.codes()::get, TreeMap::new, Collectors.toList()));
            byChoice.keySet().removeIf(code -> factor.labels().get(code).isEmpty());
            if (byChoice.size() < 2) {
                return;
            }
            Map.Entry<Integer, List<Integer>> baseline = Collections.max(
                    byChoice.entrySet(),
                    Comparator.comparingInt(entry -> entry.getValue().size()));
            Map<List<Integer>, Integer> partners = new HashMap<>();
            baseline.getValue().forEach(row -> partners.put(allBut(table, slot, row), row));
            byChoice.forEach((code, members) -> {
                Map<Integer, Integer> pairs = new HashMap<>();
                members.forEach(row -> Optional.ofNullable(partners.get(allBut(table, slot, row)))
                        .ifPresent(partner -> pairs.put(row, partner)));
                if (!code.equals(baseline.getKey()) && !pairs.isEmpty()) {
                    effects.add(new Effect(
                            slot,
                            factor.labels().get(code),
                            factor.labels().get(baseline.getKey()),
                            pairs.size(),
                            Maps.toMap(
                                    columns, column -> medianRatio(requireNonNull(table.figures.get(column)), pairs))));
                }
            });
        });
        effects.sort(Comparator.<Effect>comparingInt(
                        effect -> List.copyOf(table.factors.keySet()).indexOf(effect.slot()))
                .thenComparing(effect -> Strings.padStart(effect.choice(), 2, '0')));
        return effects;
    }

    private static List<Integer> allBut(DesignTable table, String slot, int row) {
        return table.factors.entrySet().stream()
                // Where a slot's places have columns, its own repeats the first of them.
                .filter(factor ->
                        !factor.getKey().equals(slot) && !factor.getKey().equals(Use.slotOf(slot)))
                .map(factor -> factor.getValue().codes().get(row))
                .toList();
    }

    private static double medianRatio(double[] values, Map<Integer, Integer> pairs) {
        return Quantiles.median()
                .computeInPlace(pairs.entrySet().stream()
                        .mapToDouble(pair -> values[pair.getKey()] == values[pair.getValue()]
                                ? 1
                                : values[pair.getKey()] / values[pair.getValue()])
                        .toArray());
    }
}
