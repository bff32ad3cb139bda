package fpdse.internal.run;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.search.Fitness;
import fpdse.internal.space.Space;
import fpdse.internal.study.Answer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a run ended.
 *
 * @param examples the first few designs of each status but ok; for infeasible, those that miss by least
 */
public record Outcome(
        Path folder,
        Manifest manifest,
        Ending ending,
        List<Evaluation> front,
        Map<Status, Long> counts,
        Map<Status, List<Evaluation>> examples,
        Warnings warnings,
        Map<String, Evaluation> references,
        Optional<Answer> answer) {
    /** Why it ended. */
    public enum Ending {
        COMPLETE,
        STALLED,
        INTERRUPTED
    }

    private static final int EXAMPLES = 3;

    /** Writes the CSV files from the record, and sums it up. */
    static Outcome export(Path folder, StoredRun run, Space space, Ending ending) {
        Manifest manifest = run.manifest();
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        Map<Status, List<Evaluation>> examples = new EnumMap<>(Status.class);
        Warnings warnings = new Warnings();
        Csv.write(
                folder.resolve("candidates.csv"),
                manifest,
                true,
                rows -> run.forEach(rows.andThen(evaluation -> {
                    counts.merge(evaluation.status(), 1L, Long::sum);
                    warnings.add(evaluation);
                    if (evaluation.status() != Status.OK) {
                        List<Evaluation> kept =
                                examples.computeIfAbsent(evaluation.status(), status -> new ArrayList<>());
                        kept.add(evaluation);
                        kept.sort(Comparator.comparingDouble(
                                example -> Fitness.of(example, space).violation()));
                        kept.subList(Math.min(EXAMPLES, kept.size()), kept.size())
                                .clear();
                    }
                })));
        List<Evaluation> front = run.front();
        Csv.write(folder.resolve("front.csv"), manifest, false, front::forEach);
        front.forEach(warnings::addToFront);
        return new Outcome(folder, manifest, ending, front, counts, examples, warnings, run.references(), run.answer());
    }

    public long count(Status status) {
        return counts.getOrDefault(status, 0L);
    }

    public long evaluated() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
