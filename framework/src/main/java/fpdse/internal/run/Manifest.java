package fpdse.internal.run;

import com.google.common.collect.ImmutableMap;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.space.SearchSettings;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceWriter;
import fpdse.internal.text.Failures;
import fpdse.internal.text.LibertyIncludes;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a run is of. It is stored as JSON, so its components' names are part of the run format.
 *
 * @param space the space as run
 * @param identity the keys of the space that figures and fronts depend on, with paths left out
 * @param hashes the SHA-256 of each library file, trace and plug-in jar
 * @param revisions each plug-in's revision, and a built-in library's edition: figures of different revisions are not comparable
 * @param search the settings as run
 * @param fileSearch the settings in the file, before any flags
 * @param objectives their columns
 * @param lateColumns those that came after the first release, in the order in which they end the CSV files. Run format 1 has none
 */
public record Manifest(
        String name,
        Map<String, Object> space,
        Map<String, String> identity,
        Map<String, String> hashes,
        Map<String, Integer> revisions,
        SearchSettings search,
        SearchSettings fileSearch,
        List<String> designColumns,
        List<Column> metrics,
        List<String> objectives,
        List<String> lateColumns) {
    private static final String INCLUDED = "included file ";
    private static final Set<String> MAY_CHANGE = Set.of("name", "search", "tool_timeout_s");

    public Manifest {
        lateColumns = Objects.requireNonNullElse(lateColumns, List.of());
    }

    static Manifest of(Space space, SearchSettings fileSearch, List<Column> metrics) {
        return new Manifest(
                space.name(),
                SpaceWriter.tree(space, UnaryOperator.identity()),
                identity(space),
                hashes(space),
                Editions.revisions(space),
                space.search(),
                fileSearch,
                space.designColumns(),
                metrics,
                space.objectives().stream().map(MetricEntry::column).toList(),
                space.columnOrder()
                        .late(Stream.concat(metrics.stream().map(Column::column), space.designColumns().stream())));
    }

    Manifest with(
            Map<String, Object> otherSpace, Map<String, String> otherIdentity, Map<String, Integer> otherRevisions) {
        return new Manifest(
                name,
                otherSpace,
                otherIdentity,
                hashes,
                otherRevisions,
                search,
                fileSearch,
                designColumns,
                metrics,
                objectives,
                lateColumns);
    }

    private static Map<String, String> identity(Space space) {
        Map<String, String> identity = new LinkedHashMap<>();
        SpaceWriter.tree(space, path -> "file").forEach((key, value) -> {
            if (key.equals("components") && value instanceof Map<?, ?> slots) {
                slots.forEach((slot, options) -> identity.put("components: " + slot, Json.write(options)));
            } else if (!MAY_CHANGE.contains(key)) {
                identity.put(key, Json.write(value));
            }
        });
        return identity;
    }

    /** The name of the run's target. */
    public String target() {
        return space.getOrDefault("target", TargetEntry.CELLS).toString();
    }

    /** The header of a CSV file. */
    List<String> columns(boolean withStatus) {
        List<String> columns = new ArrayList<>(designColumns);
        metrics.forEach(metric -> columns.add(metric.column()));
        columns.addAll(withStatus ? List.of("status", "reason") : List.of());
        columns.removeAll(lateColumns);
        columns.addAll(lateColumns);
        return columns;
    }

    /** Hashes the files that a space's figures depend on. */
    public static Map<String, String> hashes(Space space) {
        Map<String, Path> files = new LinkedHashMap<>(space.files());
        space.files().forEach((role, file) -> {
            List<Path> included = role.startsWith("library") ? LibertyIncludes.of(file) : List.of();
            for (int i = 0; i < included.size(); i++) {
                files.put(INCLUDED + (i + 1) + " of " + role, included.get(i));
            }
        });
        List<Path> jars = space.catalog().jars();
        for (int i = 0; i < jars.size(); i++) {
            files.put("plug-in jar " + (i + 1), jars.get(i));
        }
        Map<String, String> hashes = new LinkedHashMap<>();
        files.forEach((role, file) -> {
            try {
                hashes.put(
                        role,
                        MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString());
            } catch (IOException e) {
                throw new InputException(file + ": cannot read it: " + Failures.describe(e));
            }
        });
        return hashes;
    }

    /**
     * What the user changed since this run, so that it cannot go on. Empty if nothing.
     *
     * @param stored this run's space as today's reader has it, so that a key that is new and at its default is no change
     */
    List<String> changesIn(Space stored, Manifest now) {
        List<String> changes = new ArrayList<>();
        if (!target().equals(now.target())) {
            // The library, the default choices and the default objectives all follow from it.
            changes.add("target was " + target() + " and is now " + now.target());
            return changes;
        }
        Map<String, String> was = identity(stored);
        differing(was, now.identity)
                .forEach(key -> changes.add(key + " was " + was.getOrDefault(key, "absent") + " and is now "
                        + now.identity.getOrDefault(key, "absent")));
        changes.addAll(changedFiles(now.hashes));
        Map<String, String> before = settings();
        differing(before, now.settings())
                .forEach(key -> changes.add(key + " was " + before.get(key) + " and is now "
                        + now.settings().get(key)));
        return changes;
    }

    /** Which of its files are no longer as they were. */
    List<String> changedFiles(Map<String, String> newHashes) {
        return differing(hashes, newHashes)
                // The first release did not follow includes. If the library has others now, its own hash differs.
                .filter(role -> hashes.containsKey(role) || !role.startsWith(INCLUDED))
                .map(role -> "the " + role
                        + (hashes.containsKey(role) == newHashes.containsKey(role)
                                ? " has other content"
                                : " was added or left out"))
                .toList();
    }

    /** Whether a plug-in, or this version of fpdse, computes its figures differently. */
    public boolean isOutdatedBy(Catalog catalog) {
        return catalog.revisions().entrySet().stream()
                .anyMatch(now -> !now.getValue().equals(revisions.getOrDefault(now.getKey(), now.getValue())));
    }

    private Map<String, String> settings() {
        return ImmutableMap.of(
                "the strategy",
                search.strategy().toString(),
                "the seed",
                Long.toString(search.seed()),
                "the population",
                Integer.toString(search.population()));
    }

    private static Stream<String> differing(Map<String, ?> before, Map<String, ?> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), after.get(key)));
    }

    /** The metric with this short name or column. */
    public Column metric(String text) {
        List<String> columns = metrics.stream().map(Column::column).toList();
        List<String> names = metrics.stream()
                .map(metric -> metric.name().isEmpty() ? metric.column() : metric.name())
                .toList();
        return metrics.get(Names.match(text, columns)
                .map(columns::indexOf)
                .orElseGet(() -> names.indexOf(Names.choose(text, "metric of this run", names))));
    }
}
