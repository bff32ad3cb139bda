package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.hdl.Import;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.Binding;
import fpdse.number.Operation;
import fpdse.plugin.Imported;
import fpdse.plugin.Parameter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Lays spaces and designs out as maps that, written as YAML, read back to the same thing. */
public final class SpaceWriter {
    private SpaceWriter() {}

    public static String yaml(Space space) {
        Map<String, Object> tree = tree(space, UnaryOperator.identity());
        if (!space.references().isEmpty()) {
            tree.put("references", space.references());
        }
        return Binding.write(tree);
    }

    /** The space without its references, with its defaults filled in, and each file's path put through {@code paths}. */
    public static Map<String, Object> tree(Space space, UnaryOperator<String> paths) {
        return tree(space, paths, module -> module.keys(paths));
    }

    /** The same, with the keys of each imported module as the last function gives them. */
    public static Map<String, Object> tree(
            Space space, UnaryOperator<String> paths, Function<Import, Map<String, Object>> modules) {
        MeasurementConditions conditions = space.conditions();
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("name", space.name());
        Settings.write(space.units().stream().map(Entry::name).toList(), space.settings(), tree);
        tree.put(
                "operation",
                conditions.dot()
                        ? MeasurementConditions.DOT
                        : conditions.operation().toString());
        tree.put("format", Formats.tree(space.formats()));
        Map<String, Object> components = new LinkedHashMap<>();
        space.components()
                .forEach((key, options) -> components.put(
                        key,
                        Values.bare(options.stream().map(SpaceWriter::choice).toList())));
        tree.put("components", components);
        ImportKeys.expand(
                tree,
                source -> space.catalog()
                        .imports()
                        .find(source)
                        .map(module -> ImmutableMap.<String, Object>builder()
                                .putAll(modules.apply(module))
                                .put(Imported.SOURCE, source)
                                .buildOrThrow()));
        tree.put(
                "workload",
                conditions.workloads().stream()
                        .map(workload -> workload(space, workload, paths))
                        .toList());
        if (!space.target().name().equals(TargetEntry.CELLS)) {
            tree.put("target", space.target().name());
        }
        boolean cells = !space.target().isFpga();
        if (cells) {
            tree.put(
                    "library",
                    Values.bare(conditions.library().stream()
                            .map(name -> space.catalog().libraries().containsKey(name) ? name : paths.apply(name))
                            .toList()));
        }
        // On an FPGA only a plug-in could report power, so the keys for it are written only if they were given.
        if (cells
                || (conditions.clockMhz() == 0
                        && conditions.frequencyMhz() != MeasurementConditions.DEFAULT_FREQUENCY_MHZ)) {
            tree.put("frequency_mhz", number(conditions.frequencyMhz()));
        }
        if (conditions.clockMhz() > 0) {
            tree.put("clock_mhz", number(conditions.clockMhz()));
        }
        tree.putAll(conditions.timing().keys());
        if (cells || conditions.powerSamples() != MeasurementConditions.DEFAULT_POWER_SAMPLES) {
            tree.put("power_samples", conditions.powerSamples());
        }
        tree.put("evaluators", conditions.evaluators());
        tree.put("tool_timeout_s", conditions.toolTimeoutS());
        tree.put(
                "objectives", space.objectives().stream().map(MetricEntry::name).toList());
        Map<String, Object> constraints = new LinkedHashMap<>();
        space.constraints().forEach(constraint -> constraints.put(constraint.metric(), bounds(constraint)));
        tree.put("constraints", constraints);
        SearchSettings search = space.search();
        tree.put(
                "search",
                ImmutableMap.of(
                        "strategy",
                        search.strategy().toString(),
                        "budget",
                        search.budget(),
                        "seed",
                        search.seed(),
                        "population",
                        search.population(),
                        "stall",
                        search.stall()));
        return tree;
    }

    /** A design file: one point, under the conditions of the space that it came from. */
    public static String designFile(Map<String, Object> space, Design design) {
        Map<String, Object> tree = new LinkedHashMap<>(space);
        tree.put("name", design.id());
        Settings.write(List.of(design.unit()), Maps.transformValues(design.settings(), List::of), tree);
        tree.put("format", Formats.tree(List.of(design.type())));
        Map<String, Object> components = new LinkedHashMap<>();
        design.distinctChoices().forEach((key, choice) -> components.put(key, choice(choice)));
        tree.put("components", components);
        ImportKeys.expand(tree, source -> ImportKeys.in(space, source));
        tree.keySet().removeAll(List.of("objectives", "constraints", "search", "evaluators", "tool_timeout_s"));
        return Binding.write(tree);
    }

    private static Object choice(Choice choice) {
        return choice.parameters().isEmpty()
                ? choice.type()
                : ImmutableMap.builder()
                        .put("type", choice.type())
                        .putAll(choice.parameters())
                        .buildOrThrow();
    }

    private static Map<String, Object> workload(Space space, WorkloadSpec workload, UnaryOperator<String> paths) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("kind", workload.choice().type());
        Entry entry =
                requireNonNull(space.catalog().workloads().get(workload.choice().type()));
        workload.choice()
                .parameters()
                .forEach((name, value) -> tree.put(
                        name,
                        entry.parameter(name).orElseThrow().kind() == Parameter.Kind.FILE
                                ? paths.apply(value)
                                : value));
        tree.values().removeIf(""::equals);
        if (workload.samples() != WorkloadSpec.AS_MANY_AS_ARE_QUICK) {
            tree.put("samples", workload.samples() == 0 ? "all" : workload.samples());
        }
        tree.put("seed", workload.seed());
        if (space.conditions().offered().contains(Operation.SQUARE)) {
            tree.put("square_share", number(workload.squareShare()));
        }
        tree.put("rounding", workload.rounding().toString());
        if (workload.length() > 0) {
            tree.put("length", workload.length());
        }
        return tree;
    }

    private static Map<String, Object> bounds(Constraint constraint) {
        Map<String, Object> bounds = new LinkedHashMap<>();
        if (Double.isFinite(constraint.min())) {
            bounds.put("min", number(constraint.min()));
        }
        if (Double.isFinite(constraint.max())) {
            bounds.put("max", number(constraint.max()));
        }
        return bounds;
    }

    /** As text, which YAML writes without quotes, and which is spelled the same on every JDK. */
    private static String number(double value) {
        return Numbers.print(value);
    }
}
