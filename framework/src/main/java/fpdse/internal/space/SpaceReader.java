package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import fpdse.internal.catalog.Absence;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.hdl.ModuleFiles;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.Binding;
import fpdse.internal.yaml.YamlNode;
import fpdse.internal.yaml.YamlReader;
import fpdse.plugin.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a space file into a {@link Space}, or says where and why it is wrong. */
public final class SpaceReader {
    private final Catalog catalog;

    private final List<String> library;
    private final Optional<TargetEntry> target;

    public SpaceReader(Catalog catalog) {
        this(catalog, List.of(), null);
    }

    /** Unless the list is empty, its files or its built-in name replace the library of every space that is read. */
    public SpaceReader(Catalog catalog, List<String> library) {
        this(catalog, library, null);
    }

    /** A target likewise replaces that of every space. */
    public SpaceReader(Catalog catalog, List<String> library, @Nullable String target) {
        this.catalog = catalog;
        this.target = Optional.ofNullable(target).map(catalog::target);
        InputFiles here = new InputFiles(relativeTo(Path.of("").toAbsolutePath()), true);
        this.library = library.size() == 1 && here.namesBuiltIn(library.get(0), catalog)
                ? List.of(Names.choose(
                        library.get(0),
                        "Liberty file or built-in library",
                        catalog.libraries().keySet()))
                : library.stream()
                        .map(file -> here.resolve(file, "It was given with --library"))
                        .distinct()
                        .toList();
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The target that replaces that of every space, if any does. */
    public Optional<TargetEntry> target() {
        return target;
    }

    public boolean replacesLibrary() {
        return !library.isEmpty();
    }

    public Space read(Path file) {
        if (ModuleFiles.isModule(file.toString())) {
            throw new InputException(
                    file + ": this is a module, and no space. \"fpdse init " + file + "\" writes a space for it");
        }
        List<String> notes = new ArrayList<>();
        YamlNode root = YamlReader.read(file, notes::add);
        String name = file.getFileName().toString().replaceFirst("(?i)\\.ya?ml$", "");
        return read(
                root,
                isPlain(name) ? name : "space",
                new InputFiles(relativeTo(file.toAbsolutePath().getParent()), true),
                notes);
    }

    /** Reads text whose paths are relative to the working folder. */
    public Space parse(String text, String label) {
        return parse(text, label, relativeTo(Path.of("").toAbsolutePath()));
    }

    public Space parse(String text, String label, Function<String, Path> paths) {
        return read(YamlReader.parse(text, label), "space", new InputFiles(paths, true), List.of());
    }

    /** Reads the space of a stored run, for comparing. It gets today's defaults, and its files need not be there. */
    public Space stored(Map<String, Object> tree, String label) {
        return read(YamlReader.parse(Binding.write(tree), label), "space", new InputFiles(Path::of, false), List.of());
    }

    /**
     * Reads a design file for what it builds on a target, whose defaults fill the slots that it leaves out. Its own target,
     * workload and library are not used, so their files need not be there.
     */
    public Space readDesign(Path file, TargetEntry builtOn) {
        List<String> notes = new ArrayList<>();
        return read(
                YamlReader.read(file, notes::add),
                "space",
                new InputFiles(relativeTo(file.toAbsolutePath().getParent()), false),
                notes,
                Optional.of(builtOn));
    }

    private static Function<String, Path> relativeTo(@Nullable Path folder) {
        return text -> requireNonNull(folder).resolve(text).normalize();
    }

    private Space read(YamlNode root, String defaultName, InputFiles files, List<String> fileNotes) {
        return read(root, defaultName, files, fileNotes, Optional.empty());
    }

    private Space read(
            YamlNode root,
            String defaultName,
            InputFiles files,
            List<String> fileNotes,
            Optional<TargetEntry> builtOn) {
        ComponentsReader.refuseStraySlots(root, Binding.keys(SpaceFile.class), catalog);
        SpaceFile file = root.bind(SpaceFile.class);
        YamlNode unitNode = file.unit();
        if (unitNode == null) {
            throw root.error("\"unit\" is missing. Choices: "
                    + Names.list(catalog.units().keySet()));
        }
        ImportReader imports = new ImportReader(
                catalog,
                files,
                Duration.ofSeconds(MeasurementConditionsReader.toolTimeoutS(file)),
                files.mustExist() || builtOn.isPresent());
        UnitReader unitReader = new UnitReader(catalog, unitNode, file.operation(), imports);
        List<Entry> units = unitReader.units();
        TargetEntry on = TargetReader.read(file, catalog, target, replacesLibrary());
        List<MetricEntry> objectives = objectives(file.objectives(), on);
        List<Constraint> constraints = constraints(file.constraints(), on);
        Set<String> used = new HashSet<>();
        objectives.forEach(metric -> used.add(metric.name()));
        constraints.forEach(constraint -> used.add(constraint.metric()));
        List<String> notes = new ArrayList<>(fileNotes);
        Set<String> widened = new HashSet<>();
        Map<String, String> references = new LinkedHashMap<>();
        if (file.references() != null) {
            file.references()
                    .fields()
                    .forEach(field -> references.put(field.key().text(), files.resolve(field.value())));
        }
        Map<String, List<Choice>> components =
                ComponentsReader.read(file.components(), catalog, builtOn.orElse(on), units, imports, notes, widened);
        notes.addAll(catalog.imports().notes());
        Space space = new Space(
                catalog,
                file.name() == null ? defaultName : name(file.name()),
                (file.components() == null ? unitNode : file.components()).place(),
                units,
                Formats.read(file.format()),
                components,
                widened,
                Settings.read(file, unitReader),
                new MeasurementConditionsReader(catalog, files, units, file.formatB() != null)
                        .read(file, unitNode, used, on, library),
                objectives,
                constraints,
                references,
                search(file.search()),
                notes);
        unitReader.checkWidths(space.types());
        return space;
    }

    private static String name(YamlNode node) {
        if (!isPlain(node.text())) {
            throw node.error(
                    "the name " + Names.quote(node.text())
                            + " cannot name a run folder. Use 1 to 100 characters, without /, \\, control characters or a leading dot");
        }
        return node.text();
    }

    private static boolean isPlain(String name) {
        return name.matches("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]{0,99}") && !name.isBlank();
    }

    private List<MetricEntry> objectives(@Nullable YamlNode node, TargetEntry on) {
        List<String> names = node == null
                ? catalog.metrics().values().stream()
                        .filter(metric -> metric.usual() && on.has(metric.hardware()))
                        .map(MetricEntry::name)
                        .toList()
                : node.distinct(item -> List.of(metric(item, on).name()));
        return names.stream()
                .map(name -> requireNonNull(catalog.metrics().get(name)))
                .toList();
    }

    private MetricEntry metric(YamlNode node, TargetEntry on) {
        Optional<String> absent = Absence.ofMetric(node.text(), catalog, on);
        if (absent.isPresent()) {
            throw node.error(absent.get());
        }
        List<String> names = catalog.metrics().values().stream()
                .filter(metric -> on.has(metric.hardware()))
                .map(MetricEntry::name)
                .toList();
        return requireNonNull(catalog.metrics().get(node.oneOf("metric", names)));
    }

    private List<Constraint> constraints(@Nullable YamlNode node, TargetEntry on) {
        List<Constraint> constraints = new ArrayList<>();
        for (YamlNode.Field field : node == null ? List.<YamlNode.Field>of() : node.fields()) {
            MetricEntry metric = metric(field.key(), on);
            SpaceFile.Bounds bounds = field.value().isMap()
                    ? field.value().bind(SpaceFile.Bounds.class)
                    : new SpaceFile.Bounds(null, null);
            double min = Objects.requireNonNullElse(bounds.min(), Double.NEGATIVE_INFINITY);
            double max = Objects.requireNonNullElse(bounds.max(), Double.POSITIVE_INFINITY);
            if (bounds.min() == null && bounds.max() == null) {
                throw field.key()
                        .error("the constraint on " + metric.name() + " needs a max or a min, as in {max: 12}");
            }
            if (min > max) {
                throw field.key().error("no " + metric.name() + " can meet this constraint: min is above max");
            }
            constraints.add(new Constraint(metric.name(), metric.column(), min, max));
        }
        return constraints;
    }

    private static SearchSettings search(@Nullable YamlNode node) {
        SearchSettings base = SearchSettings.DEFAULT;
        if (node == null) {
            return base;
        }
        SpaceFile.Search given = node.bind(SpaceFile.Search.class);
        int population = given.population() == null
                ? base.population()
                : given.population().intValue();
        return new SearchSettings(base.strategy(), base.budget(), base.seed(), population, base.stall())
                .override(
                        given.strategy() == null ? null : given.strategy().oneOf("strategy", Strategy.values()),
                        given.budget(),
                        given.seed(),
                        given.stall());
    }
}
