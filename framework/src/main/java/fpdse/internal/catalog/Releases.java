package fpdse.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The built-in names of the first release, which scripts and plug-ins may count on. */
final class Releases {
    private static final ImmutableSetMultimap<String, String> NAMES = read();

    private Releases() {}

    private static ImmutableSetMultimap<String, String> read() {
        ImmutableSetMultimap.Builder<String, String> names = ImmutableSetMultimap.builder();
        try {
            for (String line : Resources.readLines(Resources.getResource(Releases.class, "release-1.txt"), UTF_8)) {
                if (!line.startsWith("#")) {
                    int colon = line.indexOf(':');
                    names.putAll(line.substring(0, colon), Splitter.on(' ').split(line.substring(colon + 2)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return names.build();
    }

    static boolean has(String kind, String name) {
        return NAMES.containsEntry(kind, name);
    }

    static boolean isBuiltIn(Class<?> type) {
        return type.getName().startsWith("fpdse.components.")
                || type.getName().startsWith("fpdse.evaluators.internal.");
    }
}
