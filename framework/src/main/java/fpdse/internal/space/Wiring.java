package fpdse.internal.space;

import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Rule;
import fpdse.internal.catalog.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Follows a unit's constructors through the components chosen for it, to find which slots and places it really uses. */
public final class Wiring {
    private Wiring() {}

    /**
     * The uses that apply, in the order of the constructors.
     *
     * @param chosen the component under a slot's or a place's key
     */
    public static List<Use> of(Entry unit, Function<String, Entry> chosen) {
        List<Use> uses = new ArrayList<>();
        collect(unit, chosen, uses);
        return uses;
    }

    private static void collect(Entry entry, Function<String, Entry> chosen, List<Use> uses) {
        for (Use use : entry.uses()) {
            if (use.when().map(rule -> rule.admits(chosen.apply(rule.slot()))).orElse(true)) {
                uses.add(use);
                collect(chosen.apply(use.key()), chosen, uses);
            }
        }
    }

    /** The first rule between choices that these uses break. */
    static Optional<String> brokenRule(Entry unit, List<Use> uses, Function<String, Entry> chosen) {
        Map<String, Entry> entries = new LinkedHashMap<>(Map.of("unit: " + unit.name(), unit));
        uses.forEach(
                use -> entries.put(use.slot() + ": " + chosen.apply(use.key()).name(), chosen.apply(use.key())));
        for (Map.Entry<String, Entry> entry : entries.entrySet()) {
            for (Rule rule : entry.getValue().needs()) {
                for (Use use : uses) {
                    Entry choice = chosen.apply(use.key());
                    if (use.slot().equals(rule.slot()) && !rule.admits(choice)) {
                        return Optional.of(entry.getKey() + " needs " + rule
                                + (choice.isBuiltIn() ? "" : ", or a choice that keeps the same promises"));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
