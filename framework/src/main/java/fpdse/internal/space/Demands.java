package fpdse.internal.space;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Use;
import fpdse.number.PortTypes;
import fpdse.plugin.Demand;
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
        List<PortTypes> allTypes = all.isEmpty() ? List.of() : space.types();
        return space.components().entrySet().stream()
                .filter(gene ->
                        all.stream().anyMatch(demand -> rulesOutAny(demand, gene.getKey(), gene.getValue(), allTypes)))
                .map(gene -> Use.slotOf(gene.getKey()))
                .collect(Collectors.toSet());
    }

    private boolean rulesOutAny(Demand<?> demand, String key, List<Choice> choices, List<PortTypes> allTypes) {
        return demand.slot() == catalog.slot(key).type()
                && choices.stream()
                        .anyMatch(choice -> allTypes.stream()
                                .anyMatch(types ->
                                        ruleOut(demand, key, choice, types).isPresent()));
    }

    /** Why one of the space's entries cannot be built with this choice under this key. */
    Optional<String> ruleOut(Entry owner, String key, Choice choice, PortTypes types) {
        return byOwner.getOrDefault(owner.type(), List.of()).stream()
                .filter(demand -> demand.slot() == catalog.slot(key).type())
                .flatMap(demand -> ruleOut(demand, key, choice, types).stream())
                .findFirst();
    }

    private <T> Optional<String> ruleOut(Demand<T> demand, String key, Choice choice, PortTypes types) {
        Optional<T> specimen = catalog.specimens()
                .of(catalog.slot(key).choice(choice.type()), choice.parameters(), types)
                .map(demand.slot()::cast);
        try {
            return specimen.flatMap(built -> demand.ruleOutTypes(built, types));
        } catch (RuntimeException | AssertionError | LinkageError e) {
            // Either the choice's own limit rules these types out, or the design will fail with the same exception.
            return Optional.empty();
        }
    }
}
