package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.number.HubType;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and spells number types. */
public final class Formats {
    public static final FloatType DEFAULT = FloatType.ieee(8, 23);

    /** A type's usual name comes before its other spellings. */
    public static final ImmutableMap<String, FloatType> PRESETS = ImmutableMap.<String, FloatType>builder()
            .put("e2m1", small(2, 1, FloatType.SpecialCodes.FINITE))
            .put("e2m3", small(2, 3, FloatType.SpecialCodes.FINITE))
            .put("e3m2", small(3, 2, FloatType.SpecialCodes.FINITE))
            .put("e4m3", small(4, 3, FloatType.SpecialCodes.FN))
            .put("e4m3fnuz", small(4, 3, FloatType.SpecialCodes.FNUZ))
            .put("e5m2", FloatType.ieee(5, 2))
            .put("e5m2fnuz", small(5, 2, FloatType.SpecialCodes.FNUZ))
            .put("binary16", FloatType.ieee(5, 10))
            .put("bfloat16", FloatType.ieee(8, 7))
            .put("tf32", FloatType.ieee(8, 10))
            .put("binary32", DEFAULT)
            .put("binary64", FloatType.ieee(11, 52))
            .put("fp16", FloatType.ieee(5, 10))
            .put("bf16", FloatType.ieee(8, 7))
            .put("fp32", DEFAULT)
            .put("fp64", FloatType.ieee(11, 52))
            .buildOrThrow();

    private static final String HUB = "hub";

    /** The values of {@code encoding}. */
    static final ImmutableList<String> ENCODINGS = ImmutableList.of("ieee", "fn", "fnuz", "finite", HUB);

    static final Pattern INTEGER = Pattern.compile("(u?)int(\\d{1,3})");

    private static final Pattern SPELLED = Pattern.compile("e(\\d+)f(\\d+)-(\\w+)");

    private Formats() {}

    private static FloatType small(int exponent, int fraction, FloatType.SpecialCodes encoding) {
        return new FloatType(new Format(exponent, fraction), encoding);
    }

    static List<NumberType> read(@Nullable YamlNode node) {
        return node == null ? List.of(DEFAULT) : node.distinct(Formats::item);
    }

    private static List<NumberType> item(YamlNode item) {
        if (!item.isMap()) {
            String name = item.text();
            return List.of(item.locate(
                    () -> integer(Names.fold(name)).orElseGet(() -> FormatNames.type(name, "format preset"))));
        }
        SpaceFile.Widths widths = item.bind(SpaceFile.Widths.class);
        List<String> encodings = widths.encoding() == null
                ? ENCODINGS.subList(0, 1)
                : widths.encoding().distinct(node -> List.of(node.oneOf("encoding", ENCODINGS)));
        List<NumberType> formats = new ArrayList<>();
        for (long exponent : widths(widths.exponent(), 2, 11, DEFAULT.exponent())) {
            for (long fraction : widths(widths.fraction(), 1, 52, DEFAULT.fraction())) {
                encodings.forEach(encoding -> formats.add(type(new Format((int) exponent, (int) fraction), encoding)));
            }
        }
        return formats;
    }

    private static Optional<NumberType> integer(String name) {
        Matcher spelled = INTEGER.matcher(name);
        if (!spelled.matches()) {
            return Optional.empty();
        }
        int width = (int) Numbers.whole(spelled.group(2), "the width of an integer", 4, 64);
        return Optional.of(new IntegerType(width, spelled.group(1).isEmpty()));
    }

    /** What a design stores beside its widths: one of {@link #ENCODINGS}, or an integer's name. */
    public static String encoding(NumberType type) {
        return type instanceof FloatType floating
                ? floating.encoding().toString()
                : type instanceof HubType ? HUB : type.toString();
    }

    /** The reverse of {@link #encoding}. */
    public static NumberType type(Format widths, String encoding) {
        return integer(encoding)
                .orElseGet(() -> encoding.equals(HUB)
                        ? new HubType(widths)
                        : new FloatType(widths, FloatType.SpecialCodes.valueOf(encoding.toUpperCase(Locale.ROOT))));
    }

    private static List<Long> widths(@Nullable YamlNode node, int min, int max, long fallback) {
        return node == null ? List.of(fallback) : Values.wholeNumbers(node, min, max);
    }

    /** One word: the name of a preset or an integer, or else such as {@code e6f9-ieee}. Runs store it. */
    public static String name(NumberType type) {
        return PRESETS.entrySet().stream()
                .filter(preset -> preset.getValue().equals(type))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(
                        type instanceof IntegerType
                                ? type.toString()
                                : "e" + type.format().exponent() + "f"
                                        + type.format().fraction() + "-" + encoding(type));
    }

    /** The reverse of {@link #name}. */
    static NumberType named(String name) {
        Matcher spelled = SPELLED.matcher(name);
        return !spelled.matches()
                ? integer(name).orElseGet(() -> requireNonNull(PRESETS.get(name)))
                : type(
                        new Format(Integer.parseInt(spelled.group(1)), Integer.parseInt(spelled.group(2))),
                        spelled.group(3));
    }

    /** As a space file would give them. */
    static Object tree(List<NumberType> formats) {
        if (formats.size() == 1 && formats.get(0) instanceof IntegerType) {
            return name(formats.get(0));
        }
        List<Integer> exponents = formats.stream()
                .map(type -> type.format().exponent())
                .distinct()
                .toList();
        List<Integer> fractions = formats.stream()
                .map(type -> type.format().fraction())
                .distinct()
                .toList();
        String encoding = encoding(formats.get(0));
        List<NumberType> grid = exponents.stream()
                .flatMap(e -> fractions.stream().map(f -> type(new Format(e, f), encoding)))
                .toList();
        if (!grid.equals(formats)) {
            return formats.stream().map(format -> tree(List.of(format))).toList();
        }
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("exponent", Values.bare(exponents));
        tree.put("fraction", Values.bare(fractions));
        if (!encoding.equals(ENCODINGS.get(0))) {
            tree.put("encoding", encoding);
        }
        return tree;
    }
}
