package fpdse.internal.space;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Use;
import fpdse.number.FloatType;
import fpdse.number.Precision;
import fpdse.plugin.Demand;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts the {@link Demand}s of a space's units and components to its choices. */
final class Demands {
    private final Space space;
    private final Catalog catalog;
    private final Map<Class<?>, List<Demand<?>>> byOwner = new HashMap<>();

    /** The entries are the space's units and all its choices. */
    Demands(Space space, Collection<Entry> entries) {
        this.space = space;
        this.catalog = space.catalog();
        entries.forEach(entry -> byOwner.computeIfAbsent(entry.type(), type -> entry.demands()));
    }

    /** The slots in which some demand rules out some choice. Most spaces have none. */
    Set<String> contestedSlots() {
        List<Demand<?>> all = byOwner.values().stream().flatMap(List::stream).toList();
        List<Precision> precisions = all.isEmpty() ? List.of() : precisions();
        return space.components().entrySet().stream()
                .filter(gene -> all.stream()
                        .anyMatch(demand -> rulesOutAny(demand, gene.getKey(), gene.getValue(), precisions)))
                .map(gene -> Use.slotOf(gene.getKey()))
                .collect(Collectors.toSet());
    }

    private boolean rulesOutAny(Demand<?> demand, String key, List<Choice> choices, List<Precision> precisions) {
        return demand.slot() == catalog.slot(key).type()
                && choices.stream()
                        .anyMatch(choice -> precisions.stream()
                                .anyMatch(precision ->
                                        ruleOut(demand, key, choice, precision).isPresent()));
    }

    /** Every precision that a design of the space can have. */
    private List<Precision> precisions() {
        List<FloatType> results = space.settings().getOrDefault(Settings.RESULT_FORMAT, List.of()).stream()
                .map(Formats::named)
                .toList();
        List<Integer> counts = new ArrayList<>();
        space.settings().getOrDefault(Settings.TERMS, List.of()).forEach(terms -> counts.add(Integer.valueOf(terms)));
        if (space.units().stream().anyMatch(unit -> !unit.offers().dotProduct())) {
            counts.add(1);
        }
        List<Precision> precisions = new ArrayList<>();
        for (FloatType format : space.formats()) {
            for (FloatType result : results.isEmpty() ? List.of(format) : results) {
                counts.forEach(terms -> precisions.add(new Precision(format, result, terms)));
            }
        }
        return precisions;
    }

    /** Why one of the space's entries cannot be built with this choice under this key. */
    Optional<String> ruleOut(Entry owner, String key, Choice choice, Precision precision) {
        return byOwner.getOrDefault(owner.type(), List.of()).stream()
                .filter(demand -> demand.slot() == catalog.slot(key).type())
                .flatMap(demand -> ruleOut(demand, key, choice, precision).stream())
                .findFirst();
    }

    private <T> Optional<String> ruleOut(Demand<T> demand, String key, Choice choice, Precision precision) {
        Optional<T> specimen = catalog.specimens()
                .of(catalog.slot(key).choice(choice.type()), choice.parameters(), precision)
                .map(demand.slot()::cast);
        try {
            return specimen.flatMap(built -> demand.ruleOut(built, precision));
        } catch (RuntimeException | AssertionError | LinkageError e) {
            // Either the choice's own limit rules this precision out, or the design will fail with the same exception.
            return Optional.empty();
        }
    }
}
