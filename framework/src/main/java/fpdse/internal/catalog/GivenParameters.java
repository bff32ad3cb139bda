package fpdse.internal.catalog;

import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.util.Map;

/** The values of a choice that is in no design yet. Its structures are as the space gave them, and not fitted to a size. */
public record GivenParameters(Entry entry, Map<String, String> values) implements Parameters {
    @Override
    public String text(String name) {
        return values.getOrDefault(
                name, entry.parameter(name).map(Parameter::fallback).orElse(""));
    }

    @Override
    public String structure(String name, int size) {
        return text(name);
    }
}
