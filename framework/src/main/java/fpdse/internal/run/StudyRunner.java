package fpdse.internal.run;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Collections2;
import com.google.common.collect.Maps;
import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.space.Design;
import fpdse.internal.study.Measurements;
import fpdse.internal.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** Carries out the {@link Study} of a finished search on this machine's threads, and records it. */
final class StudyRunner implements Measurements {
    /** Enough designs to tell which choices decide an objective. */
    private static final int SAMPLE = 4096;

    private final DesignEvaluator evaluator;
    private final RunWriter writer;
    private final Watcher watcher;
    private final Path folder;
    private final int threads;
    private final Map<String, Evaluation> known = new HashMap<>();

    StudyRunner(DesignEvaluator evaluator, RunWriter writer, Watcher watcher, Path folder, int threads) {
        this.evaluator = evaluator;
        this.writer = writer;
        this.watcher = watcher;
        this.folder = folder;
        this.threads = threads;
    }

    void run(Map<String, Design> references) {
        StoredRun run = writer.reader();
        List<Evaluation> front = run.front();
        if (front.isEmpty()) {
            return;
        }
        long stride = 1 + run.size() / SAMPLE;
        List<Evaluation> sample = new ArrayList<>();
        AtomicLong position = new AtomicLong();
        run.forEach(found -> {
            if (position.getAndIncrement() % stride == 0) {
                sample.add(found);
            }
        });
        run.references().values().forEach(found -> known.put(found.design().id(), found));
        Study study = Study.of(evaluator.setup().space(), front, sample, run.size(), references, this);
        writer.references(study.references());
        writer.answer(study.answer());
        writer.commit();
    }

    @Override
    public Map<String, Evaluation> of(Collection<Design> designs) {
        for (Design design : designs) {
            // An infeasible design may never have been mapped.
            writer.reader()
                    .lookUp(design.id())
                    .filter(found -> found.status() != Status.INFEASIBLE)
                    .ifPresent(found -> known.put(design.id(), found));
        }
        List<Design> missing = designs.stream()
                .distinct()
                .filter(design -> !known.containsKey(design.id()))
                .toList();
        if (!missing.isEmpty()) {
            watcher.began(Watcher.COMPARE, folder, 0, missing.size());
            try (Backend local = new LocalBackend(evaluator::evaluate, threads)) {
                local.evaluate(
                        missing,
                        found -> {
                            known.put(found.design().id(), found);
                            watcher.recorded(found);
                        },
                        watcher::stopping);
            }
        }
        if (watcher.stopping() || Thread.currentThread().isInterrupted()) {
            throw new RecordingScorer.Stopped();
        }
        return Maps.toMap(Collections2.transform(designs, Design::id), id -> requireNonNull(known.get(id)));
    }
}
