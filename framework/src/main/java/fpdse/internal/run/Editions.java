package fpdse.internal.run;

import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.LibraryEntry;
import fpdse.internal.space.Space;
import fpdse.internal.space.TimingConditions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps a run on the edition of a built-in library that it began with. {@code NAME} is the latest edition, and every
 * edition is registered as {@code NAME@1}, {@code NAME@2} and so on. A manifest has the edition among its revisions, unless
 * it is the first.
 */
public final class Editions {
    private static final String LIBRARY = "library";

    /** The built-in evaluators, and their first revision whose default conditions are not the flat ones. */
    private static final String EVALUATORS = "fpdse.evaluators.internal.BuiltInEvaluators";

    private static final int REVISION_OF_REAL_WIRES = 3;

    private Editions() {}

    /** The revisions of the plug-ins, and the edition of the space's library. */
    static Map<String, Integer> revisions(Space space) {
        Map<String, Integer> revisions = new TreeMap<>(space.catalog().revisions());
        for (String name : space.conditions().library()) {
            int edition = latest(name, space.catalog());
            if (edition > 1) {
                revisions.put(revisionKey(name), edition);
            }
        }
        return revisions;
    }

    /** The same run in today's names: it asks for its own wires, ports and library where the defaults have changed since. */
    public static Manifest pin(Manifest run, Catalog catalog) {
        return pinLibrary(pinTiming(run), catalog);
    }

    private static Manifest pinTiming(Manifest run) {
        if (run.revisions().getOrDefault(EVALUATORS, 1) >= REVISION_OF_REAL_WIRES) {
            return run;
        }
        Map<String, Object> space = new LinkedHashMap<>(run.space());
        space.putAll(TimingConditions.FLAT.keys());
        return run.with(space, run.identity(), run.revisions());
    }

    private static Manifest pinLibrary(Manifest run, Catalog catalog) {
        if (!(run.space().get(LIBRARY) instanceof String name)) {
            return run;
        }
        int edition = run.revisions().getOrDefault(revisionKey(name), 1);
        if (edition >= latest(name, catalog)) {
            return run;
        }
        String pinned = name + "@" + edition;
        Map<String, Object> space = new LinkedHashMap<>(run.space());
        space.put(LIBRARY, pinned);
        Map<String, String> identity = new LinkedHashMap<>(run.identity());
        identity.put(LIBRARY, Json.write(pinned));
        Map<String, Integer> revisions = new TreeMap<>(run.revisions());
        revisions.remove(revisionKey(name));
        return run.with(space, identity, revisions);
    }

    /** The manifest of the run in a folder, as {@link #pin} gives it. */
    public static Manifest pinnedManifest(Path folder, Catalog catalog) {
        try (StoredRun run = StoredRun.open(folder)) {
            return pin(run.manifest(), catalog);
        }
    }

    /** The space with which a pinned run goes on: on the run's edition, if the space names that library without one. */
    static Space follow(Space space, Manifest run) {
        return run.space().get(LIBRARY) instanceof String pinned
                        && space.catalog().libraries().containsKey(pinned)
                        && space.conditions().library().equals(List.of(pinned.replaceFirst("@\\d+$", "")))
                ? space.with(space.conditions().withLibrary(pinned))
                : space;
    }

    private static int latest(String name, Catalog catalog) {
        int edition = 1;
        while (catalog.libraries().containsKey(name + "@" + edition)) {
            edition++;
        }
        // A library may leave its latest edition without a number.
        return catalog.libraries().get(name) instanceof LibraryEntry latest
                        && catalog.libraries().get(name + "@" + (edition - 1)) instanceof LibraryEntry numbered
                        && latest.file().toString().equals(numbered.file().toString())
                ? edition - 1
                : edition;
    }

    private static String revisionKey(String name) {
        return LIBRARY + " " + name;
    }
}
