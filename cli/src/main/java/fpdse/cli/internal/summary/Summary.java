package fpdse.cli.internal.summary;

import com.google.common.collect.Maps;
import fpdse.cli.internal.text.Shell;
import fpdse.cli.internal.text.TextTable;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.run.Outcome;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a search prints when it ends: the front in brief, what to do next, whatever went wrong, and last the answer to its question. The jars are its plug-ins. */
public record Summary(Outcome outcome, List<Path> jars, PrintWriter out, PrintWriter err) {

    public void print() {
        List<Evaluation> front = outcome.front();
        String counts = Stream.of(Status.values())
                .filter(status -> outcome.count(status) > 0)
                .map(status -> outcome.count(status) + " " + status)
                .collect(Collectors.joining(", "));
        say("Evaluated " + outcome.evaluated() + " designs" + (counts.isEmpty() ? "" : " (" + counts + ")")
                + (outcome.ending() == Outcome.Ending.STALLED ? ", and stopped as the hypervolume had stalled" : "")
                + ". The front has " + front.size() + ".");
        if (!front.isEmpty()) {
            describe(front);
        }
        out.println();
        say("Wrote front.csv, candidates.csv and report.html to " + outcome.folder());
        out.flush();
        complain();
        err.flush();
        outcome.answer()
                .map(answer -> AnswerTable.of(answer, outcome.manifest()))
                .ifPresent(this::answer);
    }

    private void answer(AnswerTable answer) {
        out.println("\n" + Lines.wrap(answer.heading()) + "\n");
        TextTable table = new TextTable();
        answer.cells().forEach(table::add);
        table.print(out);
        out.println("\n" + Lines.wrap(answer.conclusion()));
    }

    private void say(String text) {
        out.println(Lines.wrap(text));
    }

    private void describe(List<Evaluation> front) {
        Highlights highlights = new Highlights(front, outcome.manifest().objectives());
        FrontTable table = new FrontTable(outcome.manifest(), front);
        List<Evaluation> shown = highlights.shortList();
        if (!table.shared().isEmpty()) {
            say("All of it has " + String.join(" ", table.shared()));
        }
        out.println(
                front.size() > shown.size()
                        ? "\nA short list, of designs that differ by more than the figures' noise:\n"
                        : "");
        Map<String, Evaluation> lines = new LinkedHashMap<>(
                Maps.uniqueIndex(shown, found -> found.design().id()));
        lines.putAll(outcome.references());
        table.print(lines, out);
        confirmation(shown);
        if (!outcome.references().isEmpty()) {
            out.println(
                    outcome.ending() == Outcome.Ending.INTERRUPTED
                            ? ""
                            : "\nEach reference is built in the way that suits it best in this space.");
            outcome.references()
                    .forEach((name, found) -> say(new ReferenceVerdict(outcome.manifest(), front, name, found).text()));
        }
        out.println("\nTo get Verilog:");
        highlights.named().forEach((found, titles) -> {
            out.println("  # " + (front.size() == 1 ? "the one design on the front" : String.join(", ", titles)));
            out.println(Lines.command(
                    "  ",
                    Stream.concat(
                                    Stream.of(
                                            Shell.program() + " export",
                                            Shell.quote(outcome.folder() + ":"
                                                    + found.design().id()),
                                            "--out rtl"),
                                    jars.stream().map(jar -> "--plugin " + Shell.quote(jar)))
                            .toList()));
        });
    }

    private void confirmation(List<Evaluation> shown) {
        List<Evaluation> confirmed = shown.stream()
                .filter(found -> found.figures().containsKey("synth_area_um2"))
                .toList();
        if (confirmed.isEmpty()) {
            return;
        }
        TextTable table = new TextTable();
        table.row("id", "area_um2", "synth_area_um2", "", "delay_ns", "synth_delay_ns", "");
        for (Evaluation found : confirmed) {
            List<Object> cells = new ArrayList<>(List.of(found.design().id()));
            for (String column : List.of("area_um2", "delay_ns")) {
                double theirs = found.figure("synth_" + column);
                cells.addAll(List.of(
                        found.figure(column),
                        theirs,
                        String.format(Locale.ROOT, "%+.0f%%", 100 * (theirs / found.figure(column) - 1))));
            }
            table.add(cells);
        }
        out.println("\nYosys and OpenSTA, on their own mapping of the same Verilog:\n");
        table.print(out);
    }

    /** Warnings, and the designs that went wrong, on the error stream. */
    public void complain() {
        outcome.warnings().lines().forEach(line -> err.println("warning: " + line));
        examples(
                Status.FAULTY,
                "FAULTY: " + outcome.count(Status.FAULTY)
                        + " designs compute wrong results, and were left out. The first:");
        examples(
                Status.FAILED,
                "warning: " + outcome.count(Status.FAILED) + " designs failed, and were left out. The first:");
        if (outcome.front().isEmpty() && outcome.ending() != Outcome.Ending.INTERRUPTED) {
            err.println("No feasible design was found.");
            examples(Status.INFEASIBLE, "The nearest misses:");
        }
    }

    private void examples(Status status, String heading) {
        if (outcome.count(status) > 0) {
            err.println(heading);
            for (Evaluation example : outcome.examples().getOrDefault(status, List.of())) {
                err.println("  " + example.design().id() + ": " + example.reason() + "\n"
                        + Lines.wrap("    " + example.design().describe()));
            }
        }
    }
}
