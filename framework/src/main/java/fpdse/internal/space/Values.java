package fpdse.internal.space;

import com.google.common.collect.Streams;
import fpdse.internal.catalog.Entry;
import fpdse.internal.hdl.Import;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.YamlNode;
import fpdse.plugin.Parameter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Reads the values of parameters. */
final class Values {
    static final int MAX_OPTIONS = 1000;

    private Values() {}

    /** A number, a range, or a list of either. */
    static List<Long> wholeNumbers(YamlNode node, long min, long max) {
        return node.distinct(item -> item.isMap() ? range(item, min, max) : List.of(item.whole(min, max)));
    }

    private static List<Long> range(YamlNode node, long min, long max) {
        SpaceFile.Range range = node.bind(SpaceFile.Range.class);
        if (range.min() == null || range.max() == null) {
            throw node.error("a range needs both min and max");
        }
        long from = range.min().whole(min, max);
        long to = range.max().whole(min, max);
        long step = Objects.requireNonNullElse(range.step(), 1L);
        if (from > to) {
            throw node.error("the range is empty: min " + from + " is above max " + to);
        }
        if ((to - from) / step >= MAX_OPTIONS) {
            throw node.error("a range may hold at most " + MAX_OPTIONS + " values");
        }
        return LongStream.iterate(from, value -> value <= to, value -> value + step)
                .boxed()
                .toList();
    }

    /** Every value that a component's parameter is to take. */
    static List<String> options(YamlNode node, Parameter parameter) {
        if (parameter.kind() == Parameter.Kind.INTEGER) {
            return wholeNumbers(node, (int) parameter.min(), (int) parameter.max()).stream()
                    .map(String::valueOf)
                    .toList();
        }
        return node.distinct(item -> List.of(single(item, parameter)));
    }

    /** One value of any kind but a file, in its one spelling. */
    static String single(YamlNode node, Parameter parameter) {
        return switch (parameter.kind()) {
            case INTEGER -> Long.toString(node.whole((int) parameter.min(), (int) parameter.max()));
            case NUMBER -> Numbers.print(node.real(parameter.min(), parameter.max()));
            case TEXT, FILE ->
                parameter.choices().length == 0
                        ? node.text()
                        : node.oneOf("value of " + parameter.name(), List.of(parameter.choices()));
            case STRUCTURE -> {
                try {
                    Entry.structureOf(parameter).fit(node.text(), 1);
                    yield node.text();
                } catch (IllegalArgumentException e) {
                    throw node.error(parameter.name() + " is malformed: " + e.getMessage());
                }
            }
        };
    }

    static void requireAll(YamlNode node, Entry entry, Choice choice) {
        for (Parameter parameter : entry.parameters()) {
            if (parameter.kind() != Parameter.Kind.STRUCTURE
                    && !parameter.optional()
                    && !choice.parameters().containsKey(parameter.name())) {
                throw node.error(entry.name() + " needs \"" + parameter.name() + "\": " + parameter.summary());
            }
        }
    }

    /** A list of one as its item, as a file would have it. */
    static Object bare(List<?> values) {
        return values.size() == 1 ? values.get(0) : values;
    }

    /** The nodes that a choice such as {@code {type: aligned, bits: 24}} gives for its parameters. */
    static Map<String, YamlNode> given(YamlNode item, Entry entry) {
        List<String> keys = Streams.concat(
                        Stream.of("type"),
                        entry.imports() ? Import.KEYS.stream() : Stream.empty(),
                        entry.parameters().stream().map(Parameter::name))
                .toList();
        return item.isMap() ? item.fields("parameter of " + entry.name(), keys) : Map.of();
    }

    /** The node that names a choice: itself, or its {@code type}. */
    static YamlNode type(YamlNode item, String what) {
        return !item.isMap()
                ? item
                : item.field("type").orElseThrow(() -> item.error("a " + what + " with parameters needs a \"type\""));
    }
}
