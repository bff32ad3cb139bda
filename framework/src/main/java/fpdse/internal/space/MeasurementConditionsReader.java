package fpdse.internal.space;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.Operation;
import fpdse.number.Operator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keys that say how designs are measured. */
final class MeasurementConditionsReader {

    private final Catalog catalog;
    private final InputFiles files;
    private final List<Entry> units;
    private final List<Operator> offered;

    MeasurementConditionsReader(Catalog catalog, InputFiles files, List<Entry> units, boolean formatB) {
        this.catalog = catalog;
        this.files = files;
        this.units = units;
        this.offered = Settings.operations(units.get(0), formatB).stream()
                .filter(operation ->
                        units.stream().allMatch(unit -> unit.operations().contains(operation)))
                .toList();
    }

    /** An optional evaluator is switched on by its name, or by one of its metrics among those {@code used}. */
    MeasurementConditions read(
            SpaceFile file, YamlNode unitNode, Set<String> used, TargetEntry target, List<String> otherLibrary) {
        if (offered.isEmpty()) {
            throw unitNode.error("these units have no operation in common: "
                    + Names.list(units.stream()
                            .map(unit -> unit.name() + " offers " + unit.operations())
                            .toList()));
        }
        WorkloadReader workloads = new WorkloadReader(catalog, files, file.workload());
        String name = operation(file.operation(), workloads.askingForDot());
        boolean dot = name.equals(MeasurementConditions.DOT);
        Operator operation = dot ? Operation.FMA : Names.choose(name, "operation", offered);
        return new MeasurementConditions(
                operation,
                dot,
                offered,
                workloads.read(dot, node -> squareShare(node, operation), unitNode),
                target,
                otherLibrary.isEmpty() && !target.isFpga() ? library(file.library()) : otherLibrary,
                frequency(file),
                Objects.requireNonNullElse(file.clockMhz(), 0.0),
                TimingConditions.read(file),
                file.powerSamples() == null
                        ? MeasurementConditions.DEFAULT_POWER_SAMPLES
                        : file.powerSamples().intValue(),
                toolTimeoutS(file),
                evaluators(file.evaluators(), used));
    }

    /** Any FMA can do a dot product, a term at a time. A dot-product unit does nothing else. */
    private String operation(@Nullable YamlNode named, Optional<YamlNode> askingForDot) {
        List<String> names = new ArrayList<>();
        if (units.stream().noneMatch(unit -> unit.offers().dotProduct())) {
            offered.forEach(operation -> names.add(operation.toString()));
        }
        if (offered.contains(Operation.FMA)) {
            names.add(MeasurementConditions.DOT);
        }
        String name = named != null
                ? named.oneOf("operation that every unit here offers", names)
                : askingForDot.isPresent() ? names.get(names.size() - 1) : names.get(0);
        if (askingForDot.isPresent() && !name.equals(MeasurementConditions.DOT)) {
            throw askingForDot
                    .get()
                    .error("this workload makes dot products, but the operation here is " + name
                            + ". They need a dot-product unit or an FMA, and the operation dot");
        }
        return name;
    }

    static long toolTimeoutS(SpaceFile file) {
        return Objects.requireNonNullElse(file.toolTimeoutS(), 600L);
    }

    private static double frequency(SpaceFile file) {
        Double clock = file.clockMhz();
        if (file.frequencyMhz() == null) {
            return clock != null ? clock : MeasurementConditions.DEFAULT_FREQUENCY_MHZ;
        }
        double frequency = file.frequencyMhz().real(1e-6, 1e6);
        if (clock != null && clock != frequency) {
            throw file.frequencyMhz()
                    .error("power is reported at clock_mhz, so frequency_mhz cannot differ from it. Leave it out");
        }
        return frequency;
    }

    /** The default is the largest of the units' own, since all candidates must see the same operations. */
    private double squareShare(@Nullable YamlNode node, Operator operation) {
        if (operation.equals(Operation.MUL) && offered.contains(Operation.SQUARE)) {
            return node != null
                    ? node.real(0, 1)
                    : units.stream()
                            .mapToDouble(unit -> unit.offers().squareShare())
                            .max()
                            .orElse(0);
        }
        double forced = operation.equals(Operation.SQUARE) ? 1 : 0;
        if (node != null && node.real(0, 1) != forced) {
            throw node.error(
                    "square_share needs the operation mul, on units that all offer both mul and square. Here the operation is "
                            + operation);
        }
        return forced;
    }

    private List<String> library(@Nullable YamlNode node) {
        Set<String> names = catalog.libraries().keySet();
        if (node == null) {
            return names.stream().limit(1).toList();
        }
        List<YamlNode> items = node.oneOrMore();
        if (items.size() == 1 && files.namesBuiltIn(items.get(0).text(), catalog)) {
            return List.of(items.get(0).oneOf("Liberty file or built-in library", names));
        }
        return node.distinct(item -> List.of(files.resolve(item)));
    }

    private List<String> evaluators(@Nullable YamlNode node, Set<String> used) {
        Set<String> named = new HashSet<>();
        if (node != null) {
            node.noneOrMore()
                    .forEach(item -> named.add(
                            item.oneOf("evaluator", catalog.evaluators().keySet())));
        }
        return catalog.evaluators().values().stream()
                .filter(catalog::isOptional)
                .filter(entry -> named.contains(entry.name())
                        || entry.metrics().stream().anyMatch(metric -> used.contains(metric.name())))
                .map(Entry::name)
                .toList();
    }
}
