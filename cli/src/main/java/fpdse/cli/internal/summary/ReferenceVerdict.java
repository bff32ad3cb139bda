package fpdse.cli.internal.summary;

import com.google.common.collect.ImmutableMap;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.run.Manifest;
import fpdse.internal.study.Noise;
import fpdse.internal.text.Names;
import fpdse.number.IntegerType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Says whether the front beats a reference, and what the winner gives up that no objective shows. */
record ReferenceVerdict(Manifest manifest, List<Evaluation> front, String name, Evaluation reference) {
    /** The figures that every user minds, each with the objectives that already stand for it. */
    private static final ImmutableMap<String, String> MINDED = ImmutableMap.of(
            "bias_ulp",
            "bias_ulp|.*gain_error_rel",
            "error_rel",
            "error_rel",
            "area_um2",
            "area_.*",
            "luts",
            "luts",
            "dsps",
            "dsps",
            "delay_ns",
            "(delay|latency)_.*",
            "power_mw",
            "(power|energy)_.*");

    String text() {
        List<String> objectives = manifest.objectives();
        if (!reference.figures().keySet().containsAll(objectives)) {
            return name + " is " + reference.status() + ": " + reference.reason() + ".";
        }
        String standing = reference.status() == Status.OK
                ? ""
                : " It is " + reference.status() + " here: " + reference.reason() + ".";
        List<Evaluation> winners = front.stream()
                .filter(found -> Noise.beats(found, reference, objectives))
                .toList();
        if (winners.isEmpty()) {
            return name + ": no design of the front is better without being worse in some objective." + standing;
        }
        Evaluation winner = Collections.min(
                winners,
                Comparator.<Evaluation>comparingInt(found -> losses(found).size())
                        .thenComparingDouble(new Highlights(front, objectives)::distanceFromIdeal));
        List<String> losses = losses(winner);
        return name + ": " + winners.size() + " of the front "
                + (winners.size() == 1 ? "beats it, " : "beat it, such as ")
                + winner.design().id() + " in "
                + Names.list(objectives.stream()
                        .filter(column -> Noise.isBetter(winner, reference, column))
                        .map(column -> against(winner, column))
                        .toList())
                + "."
                + (losses.isEmpty() ? "" : " Outside the objectives that design loses in " + Names.list(losses) + ".")
                + standing;
    }

    private List<String> losses(Evaluation winner) {
        List<String> losses = new ArrayList<>();
        MINDED.forEach((column, covered) -> {
            if (manifest.objectives().stream().noneMatch(objective -> objective.matches(covered))
                    && winner.figures().containsKey(column)
                    && reference.figures().containsKey(column)
                    && Noise.isBetter(reference, winner, column)) {
                losses.add(against(winner, column));
            }
        });
        int bits = winner.design().format().exponent();
        int theirs = reference.design().format().exponent();
        if (bits < theirs
                && !(winner.design().type() instanceof IntegerType)
                && !(reference.design().type() instanceof IntegerType)) {
            losses.add("range (" + bits + " exponent bits against " + theirs + ")");
        }
        return losses;
    }

    private String against(Evaluation winner, String column) {
        return manifest.metric(column).name() + " (" + FrontTable.figure(winner, column) + " against "
                + FrontTable.figure(reference, column) + ")";
    }
}
