package fpdse.internal.space;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import fpdse.internal.catalog.Entry;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.FloatType;
import fpdse.number.NumberType;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.PortTypes;
import fpdse.plugin.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The genes of a design beside its unit, its format and its components. Each is a top-level key of a space, or
 * {@code UNIT.PARAMETER}, and has text for values. A design holds only those that are not at their default.
 */
public final class Settings {
    public static final String ENCODING = "encoding";
    public static final String FORMAT_B = "format_b";
    public static final String RESULT_FORMAT = "result_format";
    public static final String TERMS = "terms";
    public static final String MAPPING = "mapping";
    public static final String STAGES = "stages";
    public static final String HANDSHAKE = "handshake";
    public static final String STEPS_PER_CYCLE = "steps_per_cycle";
    public static final String AUTO = "auto";
    static final String ALL_STEPS = "all";
    static final int MAX_STEPS = 64;
    static final int MAX_TERMS = 32;
    private static final String READY = Implementation.Handshake.READY.toString();

    /** The top-level keys. */
    static final ImmutableList<String> KEYS =
            ImmutableList.of(FORMAT_B, RESULT_FORMAT, TERMS, MAPPING, STAGES, HANDSHAKE, STEPS_PER_CYCLE);

    /** Those that decide the types of the ports, beside the format. */
    static final ImmutableList<String> OF_TYPES = ImmutableList.of(FORMAT_B, RESULT_FORMAT, TERMS);

    /** Those whose values are formats. Left out, each is the design's own {@code format}. */
    static final ImmutableList<String> FORMATS = ImmutableList.of(FORMAT_B, RESULT_FORMAT);

    private Settings() {}

    /** The values of each gene that the file gives, and of those that have no default to leave them at. */
    static Map<String, List<String>> read(SpaceFile file, UnitReader read) {
        List<Entry> units = read.units();
        Map<String, List<String>> settings = new LinkedHashMap<>();
        if (file.formatB() != null) {
            if (units.stream().noneMatch(unit -> unit.offers().twoFormats())) {
                throw file.formatB()
                        .error(
                                "format_b needs a unit with two factors: ieee-multiplier, ieee-fma, dot-product or accumulator");
            }
            settings.put(FORMAT_B, formats(file.formatB()));
        }
        if (file.resultFormat() != null) {
            settings.put(RESULT_FORMAT, formats(file.resultFormat()));
        }
        List<String> usualTerms = units.stream()
                .filter(unit -> unit.offers().dotProduct())
                .map(Settings::defaultTerms)
                .distinct()
                .toList();
        if (file.terms() != null) {
            if (usualTerms.isEmpty()) {
                throw file.terms().error("terms needs a unit that has several, such as dot-product");
            }
            settings.put(TERMS, Lists.transform(Values.wholeNumbers(file.terms(), 1, MAX_TERMS), String::valueOf));
        } else if (usualTerms.size() == 1) {
            settings.put(TERMS, usualTerms);
        }
        if (file.mapping() != null) {
            if (file.clockMhz() != null) {
                throw file.mapping()
                        .error(
                                "mapping cannot stand beside clock_mhz, which maps for the least area that meets the clock. Leave one out");
            }
            settings.put(MAPPING, names(file.mapping(), MAPPING, Implementation.Mapping.values()));
        }
        if (file.stages() != null) {
            settings.put(STAGES, file.stages().distinct(item -> stages(item, file.clockMhz() != null)));
        }
        if (file.handshake() != null) {
            settings.put(HANDSHAKE, names(file.handshake(), HANDSHAKE, Implementation.Handshake.values()));
        }
        if (file.stepsPerCycle() != null) {
            if (units.stream().noneMatch(unit -> unit.offers().iterates())) {
                throw file.stepsPerCycle().error("steps_per_cycle needs a unit that iterates, such as ieee-divider");
            }
            settings.put(
                    STEPS_PER_CYCLE,
                    file.stepsPerCycle()
                            .distinct(item -> ComponentsReader.isAll(item)
                                    ? List.of(ALL_STEPS)
                                    : Lists.transform(Values.wholeNumbers(item, 1, MAX_STEPS), String::valueOf)));
        }
        settings.putAll(read.parameters());
        // A loop has other defaults, so there even these values say something.
        Set<String> kept = file.stepsPerCycle() != null
                        || units.stream().anyMatch(unit -> unit.offers().accumulates())
                ? Set.of(STAGES, HANDSHAKE)
                : Set.of();
        settings.entrySet()
                .removeIf(gene -> !kept.contains(gene.getKey())
                        && gene.getValue().equals(List.of(fallback(gene.getKey(), file.clockMhz() != null))));
        return settings;
    }

    private static List<String> formats(YamlNode node) {
        return Formats.read(node).stream().map(Formats::name).toList();
    }

    private static String defaultTerms(Entry unit) {
        return unit.offers().accumulates() ? "1" : "4";
    }

    /** Gives a unit its own number of terms, where the space has none for all its units. */
    static void implyTerms(Entry unit, Map<String, String> settings) {
        if (unit.offers().dotProduct()) {
            settings.putIfAbsent(TERMS, defaultTerms(unit));
        }
    }

    private static <T extends Enum<T>> List<String> names(YamlNode node, String what, T[] values) {
        return node.distinct(
                item -> (ComponentsReader.isAll(item) ? Stream.of(values) : Stream.of(item.oneOf(what, values)))
                        .map(Object::toString)
                        .toList());
    }

    private static List<String> stages(YamlNode item, boolean clocked) {
        if (!item.isScalar() || !Names.fold(item.text()).equals(AUTO)) {
            return Lists.transform(Values.wholeNumbers(item, 1, Implementation.MAX_STAGES), String::valueOf);
        }
        if (!clocked) {
            throw item.error("\"stages: auto\" means the fewest that meet a clock, so it needs clock_mhz");
        }
        return List.of(AUTO);
    }

    /** The value of a key that is left out; empty where that depends on the design. */
    static String fallback(String key, boolean clocked) {
        return switch (key) {
            case ENCODING -> FloatType.SpecialCodes.IEEE.toString();
            case MAPPING -> Implementation.Mapping.BALANCED.toString();
            case HANDSHAKE -> Implementation.Handshake.NONE.toString();
            case STAGES -> clocked ? AUTO : "1";
            case STEPS_PER_CYCLE -> ALL_STEPS;
            default -> "";
        };
    }

    public static boolean appliesTo(String key, Entry unit) {
        return switch (key) {
            case FORMAT_B -> unit.offers().twoFormats();
            case TERMS -> unit.offers().dotProduct();
            case STEPS_PER_CYCLE -> unit.offers().iterates();
            default -> KEYS.contains(key) || key.startsWith(unit.name() + ".");
        };
    }

    private static boolean isFolded(Map<String, String> settings) {
        return !settings.getOrDefault(STEPS_PER_CYCLE, ALL_STEPS).equals(ALL_STEPS);
    }

    /** Whether the hardware of a unit with these settings has a loop round one of its ranks of registers. */
    public static boolean hasLoop(Entry unit, Map<String, String> settings) {
        return unit.offers().accumulates() || isFolded(settings);
    }

    /** Why a loop cannot be built with the stages or the handshake that a space lists. */
    static Optional<String> ruleOutLoop(Entry unit, Map<String, String> settings) {
        if (hasLoop(unit, settings) && "1".equals(settings.get(STAGES))) {
            return Optional.of("the state of a loop is a rank of registers, so "
                    + (isFolded(settings) ? "a number of steps_per_cycle" : "a running sum")
                    + " needs at least two stages");
        }
        return isFolded(settings) && !settings.getOrDefault(HANDSHAKE, READY).equals(READY)
                ? Optional.of("a number of steps_per_cycle needs handshake: ready")
                : Optional.empty();
    }

    /** Fills in what a loop implies where the space says nothing. */
    static void implyForLoop(Entry unit, Map<String, String> settings, boolean clocked) {
        if (isFolded(settings)) {
            settings.putIfAbsent(HANDSHAKE, READY);
        }
        if (hasLoop(unit, settings) && !clocked) {
            settings.putIfAbsent(STAGES, "2");
        }
    }

    static boolean isDefault(String key, String value, Entry unit, NumberType format, boolean clocked) {
        return value.equals(
                FORMATS.contains(key)
                        ? Formats.name(format)
                        : unit.parameter(key.substring(key.indexOf('.') + 1))
                                .filter(parameter -> key.contains("."))
                                .map(Parameter::fallback)
                                .orElse(fallback(key, clocked)));
    }

    static PortTypes types(NumberType format, Map<String, String> settings) {
        Function<String, NumberType> type =
                key -> settings.containsKey(key) ? Formats.named(settings.get(key)) : format;
        return new PortTypes(
                format,
                type.apply(FORMAT_B),
                type.apply(RESULT_FORMAT),
                Integer.parseInt(settings.getOrDefault(TERMS, "1")));
    }

    /** A unit with the values of its parameters. */
    static Choice unit(Entry unit, Map<String, String> settings) {
        Choice choice = Choice.of(unit);
        for (Parameter parameter : unit.parameters()) {
            String value = settings.get(unit.name() + "." + parameter.name());
            choice = value == null ? choice : choice.with(parameter.name(), value);
        }
        return choice;
    }

    /** Writes the key for the unit, with the units' parameters, and the top-level keys. */
    static void write(List<String> units, Map<String, List<String>> settings, Map<String, Object> tree) {
        List<Object> items = new ArrayList<>();
        for (String unit : units) {
            Map<String, Object> item = new LinkedHashMap<>(Map.of("type", unit));
            settings.forEach((key, values) -> {
                if (key.startsWith(unit + ".")) {
                    item.put(key.substring(unit.length() + 1), Values.bare(values));
                }
            });
            items.add(item.size() == 1 ? unit : item);
        }
        tree.put("unit", Values.bare(items));
        for (String key : KEYS) {
            List<String> values = settings.get(key);
            if (values == null) {
                tree.remove(key);
            } else {
                tree.put(
                        key,
                        FORMATS.contains(key) && !Formats.PRESETS.keySet().containsAll(values)
                                ? Formats.tree(Lists.transform(values, Formats::named))
                                : Values.bare(values));
            }
        }
    }

    /** What a unit offers. It cannot square where b has a format of its own. */
    static List<Operator> operations(Entry unit, boolean formatB) {
        return unit.operations().stream()
                .filter(operation -> !(formatB && operation.equals(Operation.SQUARE)))
                .toList();
    }
}
