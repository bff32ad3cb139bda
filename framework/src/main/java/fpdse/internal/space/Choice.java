package fpdse.internal.space;

import com.google.common.collect.ImmutableSortedMap;
import fpdse.internal.catalog.Entry;
import fpdse.plugin.Parameter;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** A component or a workload with its parameters' values. A structure that is left to the search has no value yet. */
public record Choice(String type, SortedMap<String, String> parameters) {
    public Choice {
        parameters = ImmutableSortedMap.copyOf(parameters);
    }

    /** The entry with its parameters at their defaults. */
    public static Choice of(Entry entry) {
        SortedMap<String, String> values = new TreeMap<>();
        for (Parameter parameter : entry.parameters()) {
            if (!parameter.fallback().isEmpty() || parameter.kind() == Parameter.Kind.TEXT) {
                values.put(parameter.name(), parameter.fallback());
            }
        }
        return new Choice(entry.name(), values);
    }

    public Choice with(String parameter, String value) {
        SortedMap<String, String> values = new TreeMap<>(parameters);
        values.put(parameter, value);
        return new Choice(type, values);
    }

    /** The structure parameters that have no value yet. */
    public List<Parameter> open(Entry entry) {
        return entry.parameters().stream()
                .filter(p -> p.kind() == Parameter.Kind.STRUCTURE && !parameters.containsKey(p.name()))
                .toList();
    }

    @Override
    public String toString() {
        return parameters.isEmpty() ? type : type + parameters;
    }
}
