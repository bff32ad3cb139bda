package fpdse.internal.assembly;

import fpdse.internal.catalog.Entry;
import fpdse.internal.space.Choice;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.util.function.BiConsumer;

/** A choice's values, as its component sees them. It tells a listener the size of each structure that is asked for. */
record ChoiceParameters(Entry entry, Choice choice, BiConsumer<String, Integer> sizeListener) implements Parameters {
    @Override
    public String text(String name) {
        return choice.parameters().getOrDefault(name, declared(name).fallback());
    }

    @Override
    public String structure(String name, int size) {
        sizeListener.accept(name, size);
        return Entry.structureOf(declared(name)).fit(text(name), size);
    }

    private Parameter declared(String name) {
        return entry.parameter(name)
                .orElseThrow(() -> new IllegalArgumentException(entry.name() + " declares no parameter " + name));
    }
}
