package fpdse.internal.run;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.catalog.Entry;
import fpdse.internal.search.Search;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.SearchSettings;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.plugin.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a search will do, settled before anything is written. Whatever is wrong with a resume shows here.
 *
 * @param resumed the folder whose run goes on, if there is one
 * @param rescores whether that run's figures must be computed anew
 * @param seeds for a new run, the designs to start from
 */
record RunPlan(
        DesignSpace designs,
        long planned,
        Manifest manifest,
        Optional<Path> resumed,
        boolean rescores,
        List<Design> seeds,
        List<String> notes) {
    /** The share of the budget that {@code --from} may spend on an earlier front. The rest is for searching on from it. */
    private static final int BUDGET_PER_SEED = 4;

    static RunPlan of(Space written, RunOptions options, List<Entry> confirmers, Optional<Path> toResume) {
        if (toResume.isPresent() && Files.exists(toResume.get().resolve(StoredRun.FILE))) {
            try (StoredRun run = StoredRun.open(toResume.get())) {
                return resuming(written, options, confirmers, toResume.get(), run);
            }
        }
        List<String> notes = new ArrayList<>();
        toResume.ifPresent(
                folder -> notes.add(folder + " holds no run to resume, so this one starts from the beginning"));
        DesignSpace designs = new DesignSpace(written.with(options.applyTo(written.search())));
        long planned = Search.planned(designs);
        List<Design> seeds = options.from() == null ? List.of() : best(options.from(), planned, notes);
        return new RunPlan(
                designs,
                planned,
                manifest(designs.space(), written, List.of(), confirmers),
                Optional.empty(),
                false,
                seeds,
                notes);
    }

    /** An earlier run's front, thinned evenly if it is large. */
    private static List<Design> best(Path folder, long planned, List<String> notes) {
        try (StoredRun run = StoredRun.open(folder)) {
            List<Evaluation> front = run.front();
            int count = (int) Math.min(front.size(), Math.max(1, planned / BUDGET_PER_SEED));
            notes.add(
                    front.isEmpty()
                            ? folder + " has no feasible design, so this search starts from none"
                            : "starting from " + count + " of the " + front.size() + " designs on the front of "
                                    + folder + ", or the nearest that this space has");
            return IntStream.range(0, count)
                    .mapToObj(i -> front.get((int) ((long) i * (front.size() - 1) / Math.max(1, count - 1)))
                            .design())
                    .toList();
        }
    }

    private static RunPlan resuming(
            Space written, RunOptions options, List<Entry> confirmers, Path folder, StoredRun run) {
        Manifest old = Editions.pin(run.manifest(), written.catalog());
        Space stored;
        try {
            stored = new SpaceReader(written.catalog()).stored(old.space(), "its space");
        } catch (InputException e) {
            throw refusal(folder, List.of(String.valueOf(e.getMessage())));
        }
        SearchSettings base = old.fileSearch().equals(written.search()) ? old.search() : written.search();
        Space space = Editions.follow(written, old).narrowedTo(stored).with(options.applyTo(base));
        DesignSpace designs = new DesignSpace(space);
        long planned = Search.planned(designs);
        Manifest manifest = manifest(space, written, old.metrics(), confirmers);
        List<String> changes = old.changesIn(stored, manifest);
        if (changes.isEmpty() && planned < run.size()) {
            changes.add("the budget of " + planned + " is below the " + run.size() + " designs on record");
        }
        if (!changes.isEmpty()) {
            throw refusal(folder, changes);
        }
        List<String> notes = new ArrayList<>();
        if (!space.search().equals(options.applyTo(written.search()))) {
            notes.add("going on with the flags that " + folder + " was run with: "
                    + space.search().strategy() + " search, seed "
                    + space.search().seed() + ", budget " + space.search().budget());
        }
        if (!space.conditions().workloads().equals(written.conditions().workloads())) {
            notes.add("going on with the samples that " + folder + " began with");
        }
        if (!space.conditions().timing().equals(written.conditions().timing())) {
            notes.add("going on with the wires and ports that " + folder + " began with: "
                    + space.conditions().timing().keys());
        }
        if (!space.conditions().library().equals(written.conditions().library())) {
            notes.add("going on with " + space.conditions().library().get(0) + ", the edition of the library that "
                    + folder + " began with");
        }
        if (!space.components().equals(written.components())) {
            notes.add("going on with the choices that " + folder + " began with, though \"all\" now takes in more");
        }
        if (options.from() != null) {
            notes.add(folder + " has begun already, so --from changes nothing");
        }
        if (!run.writtenBy().equals(Version.current())) {
            notes.add("fpdse " + run.writtenBy() + " stored " + folder + ", and this is " + Version.current());
        }
        boolean rescores =
                run.version() < StoredRun.FORMAT_VERSION || !old.revisions().equals(manifest.revisions());
        return new RunPlan(designs, planned, manifest, Optional.of(folder), rescores, List.of(), notes);
    }

    /** A run keeps every column that it ever had. */
    private static Manifest manifest(Space space, Space written, List<Column> earlier, List<Entry> confirmers) {
        Map<String, Column> metrics = new LinkedHashMap<>();
        Stream.of(Column.of(space), earlier, Column.of(confirmers, space.target()))
                .flatMap(List::stream)
                .forEach(metric -> metrics.putIfAbsent(metric.column(), metric));
        return Manifest.of(space, written.search(), List.copyOf(metrics.values()));
    }

    private static InputException refusal(Path folder, List<String> changes) {
        return new InputException(folder + ": cannot resume: " + String.join("; ", changes)
                + ". The run is untouched. Undo the change, or search into a new folder");
    }

    Space space() {
        return designs.space();
    }
}
