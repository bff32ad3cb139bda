package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import fpdse.internal.yaml.YamlNode;
import fpdse.number.Format;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the {@code format} key. */
public final class Formats {
    public static final Format DEFAULT = new Format(8, 23);

    public static final ImmutableMap<String, Format> PRESETS = ImmutableMap.of(
            "e5m2", new Format(5, 2),
            "binary16", new Format(5, 10),
            "bfloat16", new Format(8, 7),
            "tf32", new Format(8, 10),
            "binary32", DEFAULT,
            "binary64", new Format(11, 52));

    private Formats() {}

    static List<Format> read(@Nullable YamlNode node) {
        return node == null ? List.of(DEFAULT) : node.distinct(Formats::item);
    }

    private static List<Format> item(YamlNode item) {
        if (!item.isMap()) {
            return List.of(requireNonNull(PRESETS.get(item.oneOf("format preset", PRESETS.keySet()))));
        }
        SpaceFile.Widths widths = item.bind(SpaceFile.Widths.class);
        List<Format> formats = new ArrayList<>();
        for (long exponent : widths(widths.exponent(), 2, 11, DEFAULT.exponent())) {
            for (long fraction : widths(widths.fraction(), 1, 52, DEFAULT.fraction())) {
                formats.add(new Format((int) exponent, (int) fraction));
            }
        }
        return formats;
    }

    private static List<Long> widths(@Nullable YamlNode node, int min, int max, long fallback) {
        return node == null ? List.of(fallback) : Values.wholeNumbers(node, min, max);
    }
}
