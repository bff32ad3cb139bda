package fpdse.internal.catalog;

import fpdse.internal.registration.Registration;
import fpdse.plugin.Component;
import fpdse.plugin.Metric;
import fpdse.plugin.Slot;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets a plug-in keep a name that a later built-in took. The built-in one then goes by that name after {@link #PREFIX}. The
 * kind of a choice's name is its slot, and a slot's own name is of the kind "column".
 */
public final class Naming {
    public static final String PREFIX = "fpdse-";

    private final Set<List<String>> taken = new HashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** Notes the names in what a user's plug-in registers. The catalog refuses what is malformed later. */
    void reserve(Registration registration) {
        if (registration instanceof Registration.OfLibrary library) {
            taken.add(List.of("library", library.name()));
        } else if (registration instanceof Registration.OfClass added
                && added.type().isAnnotationPresent(Component.class)) {
            String name = added.type().getAnnotation(Component.class).name();
            switch (added.role()) {
                case UNIT -> taken.add(List.of("unit", name));
                case WORKLOAD -> taken.add(List.of("workload", name));
                case COMPONENT -> Entry.slotsOf(added.type()).forEach(slot -> reserveChoice(slot, name));
                case EVALUATOR, OPTIONAL_EVALUATOR -> taken.add(List.of("evaluator", name));
            }
            for (Metric metric : added.type().getAnnotationsByType(Metric.class)) {
                taken.add(List.of("metric", metric.name()));
                taken.add(List.of("column", metric.column()));
            }
        }
    }

    private void reserveChoice(Class<?> slot, String choice) {
        String name = slot.getAnnotation(Slot.class).name();
        taken.add(Releases.isBuiltIn(slot) ? List.of(name, choice) : List.of("column", name));
    }

    /** The name under which something that this class declares is known. */
    String of(Class<?> owner, String kind, String name) {
        return Releases.isBuiltIn(owner) ? ofBuiltIn(kind, name) : name;
    }

    synchronized String ofBuiltIn(String kind, String name) {
        if (name.isEmpty() || !taken.contains(List.of(kind, name)) || Releases.of(kind, name) == Releases.FIRST) {
            return name;
        }
        notes.add("a plug-in has the " + kind + " \"" + name + "\", so the built-in one is called \"" + PREFIX + name
                + "\"");
        return PREFIX + name;
    }

    String ofSlot(Class<?> slot) {
        return of(slot, "column", slot.getAnnotation(Slot.class).name());
    }

    Rule of(Class<?> owner, Rule rule) {
        return new Rule(
                of(owner, "column", rule.slot()),
                rule.choices().stream()
                        .map(choice -> of(owner, rule.slot(), choice))
                        .toList());
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }
}
