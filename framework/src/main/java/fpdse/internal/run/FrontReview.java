package fpdse.internal.run;

import static java.util.Objects.requireNonNull;

import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.Entry;
import fpdse.internal.space.Design;
import fpdse.internal.space.Space;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Puts the front through checks that are too dear for every design: the thorough verification, and what {@code --confirm}
 * asks for. A design that fails leaves the front, and those that it hid are reviewed in their turn.
 */
final class FrontReview {

    private final Map<RunWriter.Review, DesignEvaluator> reviewers = new EnumMap<>(RunWriter.Review.class);
    private final int threads;

    FrontReview(Space space, List<Entry> confirmers, int threads) {
        this.threads = threads;
        Entry verifier = space.catalog().verifier();
        if (verifier != null && !space.evaluators().contains(verifier)) {
            reviewers.put(RunWriter.Review.VERIFICATION, new DesignEvaluator(space, List.of(verifier)));
        }
        if (!confirmers.isEmpty()) {
            reviewers.put(RunWriter.Review.CONFIRMATION, new DesignEvaluator(space, confirmers));
        }
    }

    /** Returns once every design of the front has passed. */
    void run(RunWriter writer, Path folder, Watcher watcher) {
        boolean settled = false;
        while (!settled) {
            List<Design> front =
                    writer.reader().front().stream().map(Evaluation::design).toList();
            settled = reviewers.keySet().stream().allMatch(review -> passes(review, front, writer, folder, watcher));
        }
    }

    private boolean passes(
            RunWriter.Review review, List<Design> front, RunWriter writer, Path folder, Watcher watcher) {
        Set<String> done = writer.reader().reviewed(review);
        // Designs of one format share their vectors, so they go together.
        List<Design> waiting = front.stream()
                .filter(design -> !done.contains(design.id()))
                .sorted(Comparator.comparing(design -> design.types().toString()))
                .toList();
        if (waiting.isEmpty()) {
            return true;
        }
        watcher.began(
                review == RunWriter.Review.VERIFICATION ? Watcher.VERIFY : Watcher.CONFIRM, folder, 0, waiting.size());
        Set<Status> statuses = EnumSet.of(Status.OK);
        try (Backend local = new LocalBackend(requireNonNull(reviewers.get(review))::screen, threads)) {
            local.evaluate(
                    waiting,
                    found -> {
                        writer.record(review, found);
                        watcher.recorded(found);
                        statuses.add(found.status());
                    },
                    watcher::stopping);
        }
        writer.commit();
        if (watcher.stopping() || Thread.currentThread().isInterrupted()) {
            throw new RecordingScorer.Stopped();
        }
        return statuses.size() == 1;
    }
}
