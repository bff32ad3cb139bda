package fpdse.internal.space;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.hdl.Import;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.PortTypes;
import fpdse.plugin.Imported;
import fpdse.plugin.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code unit} key: the units, and the values of their parameters. */
final class UnitReader {
    private final Catalog catalog;
    private final List<Entry> units = new ArrayList<>();
    private final Map<String, List<String>> parameters = new LinkedHashMap<>();
    private final Map<YamlNode, Import> imported = new LinkedHashMap<>();

    UnitReader(Catalog catalog, YamlNode node, @Nullable YamlNode operation, ImportReader imports) {
        this.catalog = catalog;
        ListMultimap<Entry, YamlNode> items = LinkedListMultimap.create();
        for (YamlNode item : node.oneOrMore()) {
            Entry unit = catalog.unit(
                    Values.type(item, "unit").oneOf("unit", catalog.units().keySet()));
            if (items.containsKey(unit) && !unit.imports()) {
                throw item.error("unit lists " + unit.name() + " twice");
            }
            items.put(unit, item);
        }
        for (Entry unit : items.keySet()) {
            Map<String, List<String>> own = parameters(items.get(unit).get(0), unit);
            parameters.putAll(own);
            units.add(
                    unit.imports()
                            ? imported(unit, items.get(unit), own, main(operation, items.keySet(), node), imports)
                            : unit);
        }
    }

    List<Entry> units() {
        return List.copyOf(units);
    }

    /** By {@code UNIT.PARAMETER}, where they are not at their default. */
    Map<String, List<String>> parameters() {
        return parameters;
    }

    /** Refuses a module that fits none of these types, even beside units that do. */
    void checkWidths(List<PortTypes> types) {
        imported.forEach((item, module) -> {
            if (types.stream().allMatch(each -> module.ruleOut(each).isPresent())) {
                throw item.error(module.ruleOut(types.get(0)).orElseThrow());
            }
        });
    }

    private Operator main(@Nullable YamlNode operation, Set<Entry> all, YamlNode blame) {
        if (operation == null) {
            return all.stream()
                    .flatMap(unit -> unit.operations().stream())
                    .findFirst()
                    .orElseThrow(() -> blame.error(
                            "a module does not say what it computes, so the space needs an \"operation\". Choices: "
                                    + Names.list(catalog.operations())));
        }
        String name = operation.text();
        return Names.fold(name).equals(MeasurementConditions.DOT)
                ? Operation.FMA
                : operation.locate(() -> Names.choose(name, "operation", catalog.operations()));
    }

    /** Several modules are values of one gene. */
    private Entry imported(
            Entry unit, List<YamlNode> items, Map<String, List<String>> own, Operator main, ImportReader imports) {
        Set<String> sources = new LinkedHashSet<>();
        Set<Operator> common = new LinkedHashSet<>();
        for (YamlNode item : items) {
            Import module = imports.unit(item, unit, main);
            if (!parameters(item, unit).equals(own)) {
                throw item.error("the modules of one space must agree in "
                        + Names.list(Lists.transform(unit.parameters(), Parameter::name).stream()
                                .filter(name -> !name.equals(Imported.SOURCE))
                                .toList()));
            }
            if (sources.isEmpty()) {
                common.addAll(module.operations());
            }
            if (!sources.add(module.source())) {
                throw item.error("unit lists this module twice");
            }
            common.retainAll(module.operations());
            imported.put(item, module);
        }
        parameters.put(unit.name() + "." + Imported.SOURCE, List.copyOf(sources));
        return unit.offering(List.copyOf(common));
    }

    private static Map<String, List<String>> parameters(YamlNode item, Entry unit) {
        Map<String, List<String>> settings = new LinkedHashMap<>();
        Map<String, YamlNode> given = Values.given(item, unit);
        Choice first = Choice.of(unit);
        for (Parameter parameter : unit.parameters()) {
            YamlNode node = given.get(parameter.name());
            if (node != null && !(unit.imports() && parameter.name().equals(Imported.SOURCE))) {
                List<String> values = Values.options(node, parameter);
                first = first.with(parameter.name(), values.get(0));
                if (!values.equals(List.of(parameter.fallback()))) {
                    settings.put(unit.name() + "." + parameter.name(), values);
                }
            }
        }
        Values.requireAll(item, unit, first);
        return settings;
    }
}
