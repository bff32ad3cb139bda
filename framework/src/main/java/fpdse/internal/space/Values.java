package fpdse.internal.space;

import fpdse.internal.catalog.Entry;
import fpdse.internal.text.Numbers;
import fpdse.internal.yaml.YamlNode;
import fpdse.plugin.Parameter;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;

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
            case TEXT, FILE -> node.text();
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
                    && !choice.parameters().containsKey(parameter.name())) {
                throw node.error(entry.name() + " needs \"" + parameter.name() + "\": " + parameter.summary());
            }
        }
    }
}
