package fpdse.internal.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps each CSV column where the release that brought it put it. The first release's columns lead, with those of plug-ins
 * among them, and each later release's follow in turn.
 */
public final class ColumnOrder {
    private final Catalog catalog;
    private final List<Entry> units;
    private final Collection<String> settingColumns;

    public ColumnOrder(Catalog catalog, List<Entry> units, Collection<String> settingColumns) {
        this.catalog = catalog;
        this.units = units;
        this.settingColumns = settingColumns;
    }

    /** Those of these columns that came after the first release, the oldest first. Those of one release keep their order. */
    public List<String> late(Stream<String> columns) {
        return columns.filter(column -> release(column) > Releases.FIRST)
                .sorted(Comparator.comparingInt(this::release))
                .toList();
    }

    private int release(String column) {
        int dot = column.indexOf('.');
        String key = dot < 0 ? column : column.substring(0, dot);
        if (settingColumns.contains(column)) {
            // The second release brought the settings, among them the parameters of a plug-in's unit.
            return dot >= 0 && !catalog.unit(key).isBuiltIn()
                    ? Releases.SECOND
                    : Releases.of("setting", builtInName(column));
        }
        if (!catalog.slots().containsKey(Use.slotOf(key))) {
            return ofMetric(column);
        }
        return dot < 0 ? ofKey(key) : Math.max(ofKey(key), ofParameter(catalog.slot(key), column.substring(dot + 1)));
    }

    private int ofMetric(String column) {
        return catalog.evaluators().values().stream()
                .filter(Entry::isBuiltIn)
                .flatMap(evaluator -> evaluator.metrics().stream())
                .filter(metric -> metric.column().equals(column))
                .mapToInt(metric -> Releases.of("column", metric.declared()))
                .findFirst()
                .orElse(Releases.FIRST);
    }

    private int ofKey(String key) {
        boolean aPlugInAsksForIt = Stream.concat(
                        units.stream(),
                        catalog.slots().values().stream().flatMap(slot -> slot.choices().values().stream()))
                .filter(entry -> !entry.isBuiltIn())
                .flatMap(entry -> entry.uses().stream())
                .anyMatch(use -> use.key().equals(key) || use.slot().equals(key));
        if (aPlugInAsksForIt) {
            return Releases.FIRST;
        }
        // A plug-in's unit can also reach a key through a built-in component, as it could since the second release.
        return units.stream()
                .filter(unit -> catalog.keysOf(List.of(unit)).contains(key))
                .mapToInt(unit -> unit.isBuiltIn()
                        ? Releases.of("keys " + builtInName(unit.name()), builtInName(key))
                        : catalog.keysOf(List.of(unit), choice -> !choice.imports())
                                        .contains(key)
                                ? Math.max(Releases.SECOND, Releases.ofKey(builtInName(key)))
                                : Releases.NEXT)
                .min()
                .orElse(Releases.NEXT);
    }

    /** Plug-ins' parameters, and those of the first two releases, count as old as their slot. */
    private static int ofParameter(SlotEntry slot, String name) {
        int release = Releases.of("parameter", builtInName(slot.name()) + "." + name);
        boolean ofPlugIn = slot.choices().values().stream()
                .anyMatch(
                        choice -> !choice.isBuiltIn() && choice.parameter(name).isPresent());
        return ofPlugIn || release == Releases.SECOND ? Releases.FIRST : release;
    }

    /** The name that a built-in had before it gave way to a plug-in. */
    private static String builtInName(String name) {
        return name.startsWith(Naming.PREFIX) ? name.substring(Naming.PREFIX.length()) : name;
    }
}
