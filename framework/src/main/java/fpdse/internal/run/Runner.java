package fpdse.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.catalog.Entry;
import fpdse.internal.search.Archive;
import fpdse.internal.search.DesignBuilder;
import fpdse.internal.search.Search;
import fpdse.internal.space.Design;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceWriter;
import fpdse.plugin.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Carries out one search, from the checks before it to the files after it. */
public final class Runner {
    static final String SPACE_FILE = "space.yaml";
    private static final Path RUNS = Path.of("runs");

    private Runner() {}

    /** The callback runs on the outcome while the folder is still locked. */
    public static Outcome run(Space written, RunOptions options, Watcher watcher, Consumer<Outcome> finish) {
        // Whatever can be wrong with the input shows here, before there is a folder.
        CompletableFuture<Void> driver = CompletableFuture.runAsync(Sqlite::load);
        List<Entry> confirmers = options.confirmWith().stream()
                .map(name -> requireNonNull(written.catalog().evaluators().get(name)))
                .filter(entry -> !written.evaluators().contains(entry))
                .toList();
        Optional<Path> named = Optional.ofNullable(options.out());
        Optional<Path> toResume = options.resume()
                ? named.or(() -> Optional.of(RunFolder.latest(RUNS, written.name())))
                : Optional.empty();
        // A search that is running there may hold the record's lock, so it is asked for before the record is read.
        toResume.filter(path -> Files.exists(path.resolve(StoredRun.FILE)))
                .ifPresent(path -> RunFolder.lock(path).close());
        RunPlan plan = RunPlan.of(written, options, confirmers, toResume);
        DesignEvaluator evaluator = new DesignEvaluator(plan.space());
        FrontReview review = new FrontReview(plan.space(), confirmers, options.threads());
        Map<String, Design> references = ResolvedDesign.references(plan.space());
        written.catalog().imports().notes().stream()
                .filter(note -> !written.notes().contains(note))
                .forEach(watcher::note);
        driver.exceptionally(failure -> null).join();
        Sqlite.load();
        try (Backend backend = backend(plan.space(), evaluator, options);
                ParallelBuilder builder = new ParallelBuilder(
                        plan.space().catalog(),
                        plan.space().target(),
                        evaluator.assemblies(),
                        options.threads(),
                        watcher::stopping);
                RunFolder folder = RunFolder.lock(
                        toResume.or(() -> named).orElseGet(() -> RunFolder.next(RUNS, written.name())))) {
            prepare(plan, folder, watcher);
            Outcome outcome;
            try (RunWriter writer = RunWriter.open(folder.path())) {
                writer.put(plan.manifest());
                writer.references(Maps.transformValues(references, evaluator::evaluate));
                writer.answer(Optional.empty());
                writer.commit();
                AtomicFiles.write(folder.path().resolve(SPACE_FILE), SpaceWriter.yaml(plan.space()));
                Outcome.Ending ending = search(plan, builder, backend, writer, folder.path(), watcher, () -> {
                    review.run(writer, folder.path(), watcher);
                    new StudyRunner(evaluator, writer, watcher, folder.path(), options.threads()).run(references);
                });
                outcome = Outcome.export(folder.path(), writer.reader(), plan.space(), ending);
            }
            finish.accept(outcome);
            return outcome;
        }
    }

    /** Leaves the folder with a record that today's figures may join. */
    private static void prepare(RunPlan plan, RunFolder folder, Watcher watcher) {
        if (plan.resumed().isEmpty()) {
            folder.requireUnused();
        }
        plan.notes().forEach(watcher::note);
        if (plan.resumed().isEmpty()) {
            RunWriter.create(folder.path(), plan.manifest(), plan.seeds());
        } else if (plan.rescores()) {
            watcher.note(
                    "figures are now computed differently, so the designs of " + folder.path() + " are scored anew");
            watcher.note("its earlier files are in " + Rescoring.begin(folder.path(), plan.manifest()));
        }
    }

    private static Outcome.Ending search(
            RunPlan plan,
            DesignBuilder builder,
            Backend backend,
            RunWriter writer,
            Path folder,
            Watcher watcher,
            Runnable afterwards) {
        watcher.began(Watcher.SEARCH, folder, writer.reader().size(), plan.planned());
        try {
            Archive archive = Search.run(
                    plan.designs(),
                    builder,
                    new RecordingScorer(plan.designs(), writer, backend, watcher),
                    writer.reader().seeds());
            afterwards.run();
            return archive.hasStalled() ? Outcome.Ending.STALLED : Outcome.Ending.COMPLETE;
        } catch (RecordingScorer.Stopped stopped) {
            writer.commit();
            return Outcome.Ending.INTERRUPTED;
        }
    }

    private static Backend backend(Space space, DesignEvaluator evaluator, RunOptions options) {
        String master = options.master();
        if (master == null) {
            return new LocalBackend(evaluator::screen, options.threads());
        }
        return ServiceLoader.load(Backend.Factory.class, Runner.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "--master needs the cluster module and Spark on the class path. Use ./fpdse or spark-submit, as docs/clusters.md describes"))
                .open(space, master);
    }
}
