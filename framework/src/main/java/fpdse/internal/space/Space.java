package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.ColumnOrder;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.catalog.Use;
import fpdse.internal.hdl.Import;
import fpdse.number.NumberType;
import fpdse.number.PortTypes;
import fpdse.plugin.Imported;
import fpdse.plugin.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A checked space file, with its defaults filled in.
 *
 * @param place the line to blame when the choices leave no design
 * @param components the options for every slot of the units, and for each place that the file sets apart
 * @param widened the keys of those that say {@code all}, and so may take in more choices in a later release
 * @param settings the values of the other genes; see {@link Settings}
 * @param references design files to mark on the report, by label
 * @param notes what the user should know of how the file was read
 */
public record Space(
        Catalog catalog,
        String name,
        String place,
        List<Entry> units,
        List<NumberType> formats,
        Map<String, List<Choice>> components,
        Set<String> widened,
        Map<String, List<String>> settings,
        MeasurementConditions conditions,
        List<MetricEntry> objectives,
        List<Constraint> constraints,
        Map<String, String> references,
        SearchSettings search,
        List<String> notes) {
    public Space with(SearchSettings changed) {
        return with(components, conditions, changed);
    }

    public Space with(MeasurementConditions changed) {
        return with(components, changed, search);
    }

    /** Where this says {@code all}, it keeps to the choices that an earlier space had there. It keeps that space's defaults too. */
    public Space narrowedTo(Space earlier) {
        Map<String, List<Choice>> kept = new LinkedHashMap<>(components);
        kept.replaceAll((key, options) -> {
            List<Choice> before = earlier.components.getOrDefault(key, options);
            return widened.contains(key) && options.containsAll(before) ? before : options;
        });
        return with(kept, conditions.following(earlier.conditions), search);
    }

    private Space with(Map<String, List<Choice>> choices, MeasurementConditions measured, SearchSettings searched) {
        return new Space(
                catalog,
                name,
                place,
                units,
                formats,
                choices,
                widened,
                settings,
                measured,
                objectives,
                constraints,
                references,
                searched,
                notes);
    }

    /** Other choices under the same conditions. */
    public Space at(Entry unit, NumberType format, Map<String, List<Choice>> choices, Map<String, List<String>> genes) {
        return new Space(
                catalog,
                name,
                place,
                List.of(unit),
                List.of(format),
                choices,
                Set.of(),
                genes,
                conditions,
                objectives,
                constraints,
                references,
                search,
                notes);
    }

    public TargetEntry target() {
        return conditions.target();
    }

    /** All the types that a design of the space can have. */
    public List<PortTypes> types() {
        List<List<String>> values = Lists.transform(Settings.OF_TYPES, key -> settings.getOrDefault(key, List.of("")));
        Set<PortTypes> all = new LinkedHashSet<>();
        for (List<String> some : Lists.cartesianProduct(values)) {
            for (Entry unit : units) {
                Map<String, String> given = new HashMap<>();
                Streams.forEachPair(Settings.OF_TYPES.stream(), some.stream(), given::put);
                given.entrySet()
                        .removeIf(gene -> gene.getValue().isEmpty() || !Settings.appliesTo(gene.getKey(), unit));
                Settings.implyTerms(unit, given);
                formats.forEach(format -> all.add(Settings.types(format, given)));
            }
        }
        return List.copyOf(all);
    }

    /** Whether the hardware of some design may have a loop. */
    public boolean hasLoops() {
        return settings.containsKey(Settings.STEPS_PER_CYCLE)
                || units.stream().anyMatch(unit -> unit.offers().accumulates());
    }

    /** The modules that its units and its choices import. */
    public List<Import> imports() {
        Stream<String> ofUnits = units.stream()
                .filter(Entry::imports)
                .flatMap(unit -> settings.getOrDefault(unit.name() + "." + Imported.SOURCE, List.of()).stream());
        Stream<String> ofChoices = components.entrySet().stream()
                .flatMap(gene -> gene.getValue().stream()
                        .filter(choice -> catalog.slot(gene.getKey())
                                .choice(choice.type())
                                .imports())
                        .map(choice -> choice.parameters().getOrDefault(Imported.SOURCE, "")));
        return Stream.concat(ofUnits, ofChoices)
                .distinct()
                .map(catalog.imports()::get)
                .toList();
    }

    /** The evaluators that score every design. */
    public List<Entry> evaluators() {
        return catalog.evaluators().values().stream()
                .filter(evaluator -> !catalog.isOptional(evaluator)
                        || conditions.evaluators().contains(evaluator.name()))
                .toList();
    }

    /** The CSV columns that describe a design. */
    public List<String> designColumns() {
        List<String> columns = new ArrayList<>(List.of("id", "unit", "exponent", "fraction"));
        Set<String> parameters = new LinkedHashSet<>();
        for (String key : catalog.keysOf(units, target())) {
            String slot = Use.slotOf(key);
            if (key.equals(slot) || differsByPlace(slot)) {
                columns.add(key);
                for (Choice option : optionsUnder(key)) {
                    catalog.slot(slot)
                            .choice(option.type())
                            .parameters()
                            .forEach(p -> parameters.add(key + "." + p.name()));
                }
            }
        }
        columns.addAll(parameters);
        columns.addAll(settingColumns());
        return columns;
    }

    /** The number of stages is a figure, since a design may leave it open. */
    private List<String> settingColumns() {
        boolean encoded = formats.stream()
                .anyMatch(format -> !Formats.encoding(format).equals(Settings.fallback(Settings.ENCODING, false)));
        return Stream.concat(encoded ? Stream.of(Settings.ENCODING) : Stream.empty(), settings.keySet().stream())
                .filter(key -> !key.equals(Settings.STAGES))
                .map(catalog::settingColumn)
                .toList();
    }

    public ColumnOrder columnOrder() {
        return new ColumnOrder(catalog, units, settingColumns());
    }

    /** Whatever can stand in a key's column. A slot's column shows its first place, which may be set apart. */
    private List<Choice> optionsUnder(String key) {
        return components.entrySet().stream()
                .filter(e -> e.getKey().equals(key)
                        || e.getKey().equals(Use.slotOf(key))
                        || Use.slotOf(e.getKey()).equals(key))
                .flatMap(e -> e.getValue().stream())
                .toList();
    }

    private boolean differsByPlace(String slot) {
        return components.keySet().stream().anyMatch(key -> key.startsWith(slot + "@"))
                || optionsUnder(slot).stream()
                        .anyMatch(option -> catalog.slot(slot).choice(option.type()).parameters().stream()
                                .anyMatch(p -> p.kind() == Parameter.Kind.STRUCTURE));
    }

    /** The files that the figures depend on, by what the space calls them, such as "library file 1". */
    public Map<String, Path> files() {
        Map<String, Path> files = new LinkedHashMap<>();
        for (String file : conditions.library()) {
            if (!catalog.libraries().containsKey(file)) {
                files.put("library file " + (files.size() + 1), Path.of(file));
            }
        }
        for (int i = 0; i < conditions.workloads().size(); i++) {
            Choice workload = conditions.workloads().get(i).choice();
            for (Parameter parameter :
                    requireNonNull(catalog.workloads().get(workload.type())).parameters()) {
                if (parameter.kind() == Parameter.Kind.FILE) {
                    String role = workload.type() + " " + parameter.name() + " of workload " + (i + 1);
                    Path file = Path.of(workload.parameters().get(parameter.name()));
                    files.put(role, file);
                    ShardIndex.read(file).stream()
                            .flatMap(index ->
                                    index.neededFor(workload.parameters().values()).stream())
                            .forEach(shard -> files.put("shard " + shard.getFileName() + " of " + role, shard));
                }
            }
        }
        List<Import> modules = imports();
        for (int module = 0; module < modules.size(); module++) {
            List<Path> read = modules.get(module)
                    .loaded()
                    .map(loaded -> loaded.elaborated().files())
                    .orElse(List.of());
            for (int file = 0; file < read.size(); file++) {
                files.put("file " + (file + 1) + " of imported module " + (module + 1), read.get(file));
            }
        }
        return files;
    }
}
