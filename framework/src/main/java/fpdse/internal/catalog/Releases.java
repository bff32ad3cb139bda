package fpdse.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The built-in names that each release brought, which scripts and plug-ins may count on. Releases count from 1. */
final class Releases {
    static final int FIRST = 1;
    static final int SECOND = 2;

    /** The release that this tree will be. Each one before it has a file {@code release-N.txt}. */
    static final int NEXT = 4;

    private static final ImmutableList<ImmutableSetMultimap<String, String>> NAMES =
            IntStream.range(FIRST, NEXT).mapToObj(Releases::read).collect(ImmutableList.toImmutableList());

    private Releases() {}

    private static ImmutableSetMultimap<String, String> read(int release) {
        ImmutableSetMultimap.Builder<String, String> names = ImmutableSetMultimap.builder();
        try {
            for (String line :
                    Resources.readLines(Resources.getResource(Releases.class, "release-" + release + ".txt"), UTF_8)) {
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

    /** The earliest release that lists this name, or else {@link #NEXT}. */
    static int of(String kind, String name) {
        return earliest(names -> names.containsEntry(kind, name));
    }

    /** The earliest release in which any unit had this slot or place. */
    static int ofKey(String key) {
        return earliest(names ->
                names.keySet().stream().anyMatch(kind -> kind.startsWith("keys ") && names.containsEntry(kind, key)));
    }

    private static int earliest(Predicate<ImmutableSetMultimap<String, String>> lists) {
        return IntStream.range(FIRST, NEXT)
                .filter(release -> lists.test(NAMES.get(release - FIRST)))
                .findFirst()
                .orElse(NEXT);
    }

    static boolean isBuiltIn(Class<?> type) {
        return type.getName().startsWith("fpdse.components.")
                || type.getName().startsWith("fpdse.evaluators.internal.");
    }
}
