package fpdse.evaluators.internal.liberty;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Liberty group, such as {@code pin (A) { ... }}. */
record Group(
        String file, int line, String type, List<String> names, Map<String, Attribute> attributes, List<Group> groups) {
    /** A simple attribute has one value, and a complex one any number. */
    record Attribute(int line, List<String> values) {}

    String name() {
        return names.isEmpty() ? "" : names.get(0);
    }

    InputException error(String cause) {
        return new InputException(file, line, cause);
    }

    InputException error(String attribute, String cause) {
        Attribute found = attributes.get(attribute);
        return new InputException(file, found == null ? line : found.line(), cause);
    }

    List<Group> all(String ofType) {
        return groups.stream().filter(group -> group.type.equals(ofType)).toList();
    }

    Optional<Group> first(String ofType) {
        return groups.stream().filter(group -> group.type.equals(ofType)).findFirst();
    }

    Optional<String> text(String attribute) {
        return Optional.ofNullable(attributes.get(attribute))
                .map(found -> String.join(",", found.values()).strip());
    }

    boolean isTrue(String attribute) {
        return text(attribute).filter("true"::equalsIgnoreCase).isPresent();
    }

    Optional<Double> number(String attribute) {
        return text(attribute).map(text -> parse(attribute, text));
    }

    /** The numbers of an index or of a table's values, row after row. */
    Optional<double[]> numbers(String attribute) {
        return text(attribute)
                .map(text -> Splitter.on(CharMatcher.anyOf(", "))
                        .omitEmptyStrings()
                        .splitToStream(text)
                        .mapToDouble(item -> parse(attribute, item))
                        .toArray());
    }

    double parse(String attribute, String text) {
        try {
            double value = Double.parseDouble(text);
            if (Math.abs(value) < 1e30) {
                return value;
            }
        } catch (NumberFormatException e) {
            // Reported below, as is a number that is too large.
        }
        throw error(attribute, attribute + " must be a number, not " + Names.quote(text));
    }
}
