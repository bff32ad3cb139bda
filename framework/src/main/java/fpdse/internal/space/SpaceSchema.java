package fpdse.internal.space;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Use;
import fpdse.internal.hdl.Import;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.Binding;
import fpdse.number.Rounding;
import fpdse.plugin.Parameter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A JSON Schema (draft 7) of space files, made from the catalog. It knows each name in its usual spelling only. */
public final class SpaceSchema {
    private SpaceSchema() {}

    public static Map<String, Object> of(Catalog catalog) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", type("string"));
        keys.put("unit", oneOrMore(choice(catalog.units().values(), "type", Map.of())));
        keys.put(
                "operation",
                names(Lists.asList(
                        MeasurementConditions.DOT, catalog.operations().toArray())));
        keys.put("format", reference("format"));
        keys.put(Settings.FORMAT_B, reference("format"));
        keys.put(Settings.RESULT_FORMAT, reference("format"));
        keys.put(Settings.TERMS, wholeNumbers(1, Settings.MAX_TERMS));
        keys.put(Settings.MAPPING, oneOrMore(names(Lists.asList("all", (Object[]) Implementation.Mapping.values()))));
        keys.put(
                Settings.STAGES,
                anyOf(
                        wholeNumbers(1, Implementation.MAX_STAGES),
                        oneOrMore(anyOf(names(List.of(Settings.AUTO)), type("integer")))));
        keys.put(Settings.HANDSHAKE, oneOrMore(names(Lists.asList("all", (Object[])
                Implementation.Handshake.values()))));
        keys.put(
                Settings.STEPS_PER_CYCLE,
                anyOf(
                        wholeNumbers(1, Settings.MAX_STEPS),
                        oneOrMore(anyOf(names(List.of(Settings.ALL_STEPS)), type("integer")))));
        keys.put("clock_mhz", number("number", 1e-6, 1e6));
        keys.put(
                "wire_ff",
                anyOf(
                        names(List.of(TimingConditions.HALF_INPUT)),
                        oneOrMore(number("number", 0, TimingConditions.MAX_WIRE_FF))));
        keys.put("input_delay_ns", number("number", 0, TimingConditions.MAX_DELAY_NS));
        keys.put("output_delay_ns", number("number", 0, TimingConditions.MAX_DELAY_NS));
        keys.put("references", ImmutableMap.of("type", "object", "additionalProperties", type("string")));
        keys.put(
                "components",
                object(Maps.toMap(
                        catalog.keysOf(catalog.units().values()), key -> reference("slot." + Use.slotOf(key)))));
        keys.put("workload", oneOrMore(reference("workload")));
        keys.put(
                "target",
                anyOf(catalog.targets().values().stream()
                        .map(target -> described(target.summary(), names(List.of(target.name()))))
                        .toArray()));
        keys.put("library", anyOf(names(catalog.libraries().keySet()), oneOrMore(type("string"))));
        keys.put("frequency_mhz", number("number", 1e-6, 1e6));
        keys.put("power_samples", number("integer", 256, 65_536));
        keys.put("evaluators", oneOrMore(named(catalog.evaluators().values())));
        keys.put("tool_timeout_s", number("integer", 1, 1e6));
        keys.put("objectives", oneOrMore(names(catalog.metrics().keySet())));
        keys.put(
                "constraints",
                object(Maps.transformValues(
                        catalog.metrics(),
                        metric -> described(
                                metric.summary(),
                                object(ImmutableMap.of("min", type("number"), "max", type("number")))))));
        keys.put(
                "search",
                object(ImmutableMap.of(
                        "strategy",
                        names(List.of(Strategy.values())),
                        "budget",
                        number("integer", 1, SearchSettings.MAX_BUDGET),
                        "seed",
                        type("integer"),
                        "population",
                        number("integer", 4, 1000),
                        "stall",
                        number("integer", 0, SearchSettings.MAX_BUDGET))));
        checkState(
                keys.keySet().equals(Set.copyOf(Binding.keys(SpaceFile.class))),
                "the schema and the reader know different keys");

        Map<String, Object> definitions = new LinkedHashMap<>();
        definitions.put(
                "format",
                oneOrMore(anyOf(
                        names(FormatNames.ALL.keySet()),
                        ImmutableMap.of("type", "string", "pattern", "^" + Formats.INTEGER + "$"),
                        object(ImmutableMap.of(
                                "exponent",
                                wholeNumbers(2, 11),
                                "fraction",
                                wholeNumbers(1, 52),
                                Settings.ENCODING,
                                oneOrMore(names(Formats.ENCODINGS)))))));
        catalog.slots()
                .forEach((name, slot) -> definitions.put(
                        "slot." + name,
                        described(
                                slot.summary(),
                                oneOrMore(anyOf(
                                        names(List.of("all")),
                                        choice(slot.choices().values(), "type", Map.of()))))));
        definitions.put(
                "workload",
                choice(
                        catalog.workloads().values(),
                        "kind",
                        ImmutableMap.of(
                                "samples",
                                anyOf(names(List.of("all")), number("integer", 1, WorkloadSpec.MAX_SAMPLES)),
                                "seed",
                                type("integer"),
                                "length",
                                number("integer", 1, WorkloadSpec.MAX_LENGTH),
                                "square_share",
                                number("number", 0, 1),
                                "rounding",
                                names(List.of(Rounding.values())))));
        return ImmutableMap.<String, Object>builder()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "An fpdse space")
                .putAll(object(keys, "unit"))
                .put("definitions", definitions)
                .buildOrThrow();
    }

    /** A name, or a map that has it under {@code tag} beside its parameters. Only components may list several values for one. */
    private static Map<String, Object> choice(Collection<Entry> entries, String tag, Map<String, Object> common) {
        List<Object> forms = new ArrayList<>(List.of(named(entries)));
        for (Entry entry : entries) {
            Map<String, Object> keys = new LinkedHashMap<>(Map.of(tag, names(List.of(entry.name()))));
            entry.parameters()
                    .forEach(parameter -> keys.put(
                            parameter.name(), described(parameter.summary(), value(parameter, common.isEmpty()))));
            common.forEach(keys::putIfAbsent);
            if (entry.imports()) {
                Map<String, Object> table = ImmutableMap.of(
                        "type", "object", "additionalProperties", Map.of("type", List.of("string", "integer")));
                Import.KEYS.forEach(key -> keys.put(
                        key,
                        key.equals("top")
                                ? type("string")
                                : key.equals("file") || key.equals("include") ? oneOrMore(type("string")) : table));
            }
            forms.add(object(keys, tag));
        }
        return anyOf(forms.toArray());
    }

    private static Map<String, Object> value(Parameter parameter, boolean several) {
        Map<String, Object> one = switch (parameter.kind()) {
            case INTEGER -> number("integer", parameter.min(), parameter.max());
            case NUMBER -> number("number", parameter.min(), parameter.max());
            case TEXT, FILE, STRUCTURE ->
                parameter.choices().length > 0
                        ? names(List.of(parameter.choices()))
                        : Map.of("type", List.of("string", "number", "boolean"));
        };
        return !several
                ? one
                : parameter.kind() == Parameter.Kind.INTEGER
                        ? wholeNumbers(parameter.min(), parameter.max())
                        : oneOrMore(one);
    }

    private static Map<String, Object> wholeNumbers(double min, double max) {
        Map<String, Object> one = number("integer", min, max);
        return oneOrMore(
                anyOf(one, object(ImmutableMap.of("min", one, "max", one, "step", type("integer")), "min", "max")));
    }

    private static Map<String, Object> number(String type, double min, double max) {
        Map<String, Object> schema = new LinkedHashMap<>(type(type));
        ImmutableMap.of("minimum", min, "maximum", max).forEach((key, bound) -> {
            if (Double.isFinite(bound)) {
                schema.put(key, new BigDecimal(Numbers.print(bound)));
            }
        });
        return schema;
    }

    private static Map<String, Object> named(Collection<Entry> entries) {
        return anyOf(entries.stream()
                .map(entry -> described(entry.summary(), names(List.of(entry.name()))))
                .toArray());
    }

    private static Map<String, Object> object(Map<String, ?> keys, String... required) {
        return ImmutableMap.of(
                "type", "object", "properties", keys, "required", List.of(required), "additionalProperties", false);
    }

    private static Map<String, Object> described(String text, Map<String, Object> schema) {
        return ImmutableMap.<String, Object>builder()
                .put("description", text)
                .putAll(schema)
                .buildOrThrow();
    }

    private static Map<String, Object> oneOrMore(Map<String, Object> item) {
        return anyOf(item, ImmutableMap.of("type", "array", "items", item));
    }

    private static Map<String, Object> anyOf(Object... forms) {
        return Map.of("anyOf", List.of(forms));
    }

    private static Map<String, Object> names(Collection<?> values) {
        return Map.of("enum", values.stream().map(Object::toString).toList());
    }

    private static Map<String, Object> type(String name) {
        return Map.of("type", name);
    }

    private static Map<String, Object> reference(String definition) {
        return Map.of("$ref", "#/definitions/" + definition);
    }
}
