package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.Rounding;
import fpdse.plugin.DotWorkload;
import fpdse.plugin.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code workload} key. */
final class WorkloadReader {
    private static final int MAX_WORKLOADS = 64;

    private final Catalog catalog;
    private final InputFiles files;
    private final List<YamlNode> items;

    WorkloadReader(Catalog catalog, InputFiles files, @Nullable YamlNode node) {
        this.catalog = catalog;
        this.files = files;
        this.items = node == null ? List.of() : node.oneOrMore();
        if (items.size() > MAX_WORKLOADS) {
            throw items.get(MAX_WORKLOADS).error("a space may have at most " + MAX_WORKLOADS + " workloads");
        }
    }

    private Entry entry(YamlNode item) {
        YamlNode kind = !item.isMap()
                ? item
                : item.field("kind").orElseThrow(() -> item.error("a workload with settings needs a \"kind\""));
        return requireNonNull(catalog.workloads()
                .get(kind.oneOf("workload", catalog.workloads().keySet())));
    }

    private static boolean bringsDotProducts(Entry entry) {
        return DotWorkload.class.isAssignableFrom(entry.type());
    }

    /** The first workload that can only mean dot products. */
    Optional<YamlNode> askingForDot() {
        return items.stream()
                .filter(item -> bringsDotProducts(entry(item))
                        || (item.isMap()
                                && item.field("length").isPresent()
                                && entry(item).parameter("length").isEmpty()))
                .findFirst();
    }

    /** The share of squares is read by the function, from its key or from null. */
    List<WorkloadSpec> read(boolean dot, ToDoubleFunction<@Nullable YamlNode> squareShare, YamlNode blame) {
        if (items.isEmpty()) {
            Entry first = catalog.workloads().values().iterator().next();
            return List.of(new WorkloadSpec(
                    Choice.of(first),
                    0,
                    1,
                    squareShare.applyAsDouble(null),
                    Rounding.RNE,
                    dot ? WorkloadSpec.DEFAULT_LENGTH : 0,
                    blame.place()));
        }
        return items.stream().map(item -> workload(item, dot, squareShare)).toList();
    }

    private WorkloadSpec workload(YamlNode item, boolean dot, ToDoubleFunction<@Nullable YamlNode> squareShare) {
        Entry entry = entry(item);
        boolean ownLength =
                bringsDotProducts(entry) || entry.parameter("length").isPresent();
        List<String> keys = Stream.concat(
                        WorkloadSpec.KEYS.stream().filter(key -> !ownLength || !key.equals("length")),
                        entry.parameters().stream().map(Parameter::name))
                .toList();
        if (item.isMap()) {
            ComponentsReader.refuseStraySlots(item, keys, catalog);
        }
        Map<String, YamlNode> given =
                item.isMap() ? item.fields("setting of the " + entry.name() + " workload", keys) : Map.of();
        Choice choice = Choice.of(entry);
        for (Parameter parameter : entry.parameters()) {
            YamlNode node = given.get(parameter.name());
            if (node != null) {
                choice = choice.with(
                        parameter.name(),
                        parameter.kind() == Parameter.Kind.FILE ? files.resolve(node) : Values.single(node, parameter));
            }
        }
        Values.requireAll(item, entry, choice);
        if (dot && ownLength && !bringsDotProducts(entry)) {
            throw item.error("the " + entry.name()
                    + " workload cannot feed dot products. Give a distribution or a trace a \"length\"");
        }
        YamlNode samples = given.get("samples");
        YamlNode seed = given.get("seed");
        YamlNode rounding = given.get("rounding");
        YamlNode length = given.get("length");
        return new WorkloadSpec(
                choice,
                samples == null
                        ? (bringsDotProducts(entry) ? WorkloadSpec.AS_MANY_AS_ARE_QUICK : 0)
                        : ComponentsReader.isAll(samples) ? 0 : samples.whole(1, WorkloadSpec.MAX_SAMPLES),
                seed == null ? 1 : seed.whole(Long.MIN_VALUE, Long.MAX_VALUE),
                squareShare.applyAsDouble(given.get("square_share")),
                rounding == null ? Rounding.RNE : rounding.oneOf("rounding mode", Rounding.values()),
                !dot || ownLength
                        ? 0
                        : length == null ? WorkloadSpec.DEFAULT_LENGTH : (int) length.whole(1, WorkloadSpec.MAX_LENGTH),
                item.place());
    }
}
