package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.FloatType;
import fpdse.number.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    private static final Pattern SPELLED = Pattern.compile("e(\\d+)f(\\d+)-(\\w+)");

    private Formats() {}

    private static FloatType small(int exponent, int fraction, FloatType.SpecialCodes encoding) {
        return new FloatType(new Format(exponent, fraction), encoding);
    }

    static List<FloatType> read(@Nullable YamlNode node) {
        return node == null ? List.of(DEFAULT) : node.distinct(Formats::item);
    }

    private static List<FloatType> item(YamlNode item) {
        if (!item.isMap()) {
            String name = item.text();
            return List.of(item.locate(() -> FormatNames.type(name, "format preset")));
        }
        SpaceFile.Widths widths = item.bind(SpaceFile.Widths.class);
        List<FloatType.SpecialCodes> encodings = widths.encoding() == null
                ? List.of(FloatType.SpecialCodes.IEEE)
                : widths.encoding().distinct(node -> List.of(node.oneOf("encoding", FloatType.SpecialCodes.values())));
        List<FloatType> formats = new ArrayList<>();
        for (long exponent : widths(widths.exponent(), 2, 11, DEFAULT.exponent())) {
            for (long fraction : widths(widths.fraction(), 1, 52, DEFAULT.fraction())) {
                encodings.forEach(encoding -> formats.add(small((int) exponent, (int) fraction, encoding)));
            }
        }
        return formats;
    }

    private static List<Long> widths(@Nullable YamlNode node, int min, int max, long fallback) {
        return node == null ? List.of(fallback) : Values.wholeNumbers(node, min, max);
    }

    /** One word: the preset's name, or else such as {@code e6f9-ieee}. Runs store it. */
    public static String name(FloatType type) {
        return PRESETS.entrySet().stream()
                .filter(preset -> preset.getValue().equals(type))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("e" + type.exponent() + "f" + type.fraction() + "-" + type.encoding());
    }

    /** The reverse of {@link #name}. */
    static FloatType named(String name) {
        Matcher spelled = SPELLED.matcher(name);
        return !spelled.matches()
                ? requireNonNull(PRESETS.get(name))
                : small(
                        Integer.parseInt(spelled.group(1)),
                        Integer.parseInt(spelled.group(2)),
                        encoding(spelled.group(3)));
    }

    static FloatType.SpecialCodes encoding(String name) {
        return FloatType.SpecialCodes.valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** As a space file would give them. */
    static Object tree(List<FloatType> formats) {
        List<Integer> exponents =
                formats.stream().map(FloatType::exponent).distinct().toList();
        List<Integer> fractions =
                formats.stream().map(FloatType::fraction).distinct().toList();
        FloatType.SpecialCodes encoding = formats.get(0).encoding();
        List<FloatType> grid = exponents.stream()
                .flatMap(e -> fractions.stream().map(f -> small(e, f, encoding)))
                .toList();
        if (!grid.equals(formats)) {
            return formats.stream().map(format -> tree(List.of(format))).toList();
        }
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("exponent", Values.bare(exponents));
        tree.put("fraction", Values.bare(fractions));
        if (encoding != FloatType.SpecialCodes.IEEE) {
            tree.put("encoding", encoding.toString());
        }
        return tree;
    }
}
