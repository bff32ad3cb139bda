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
    private static final String SYNTH = "synth_";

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

    /** Our figures beside those of the outside tools, as far as those tools gave any. */
    private void confirmation(List<Evaluation> shown) {
        List<String> columns = Stream.of("area_um2", "luts", "dsps", "delay_ns")
                .filter(column -> shown.stream()
                        .anyMatch(found ->
                                isConfirmed(found, column) && found.figure(column) + found.figure(SYNTH + column) > 0))
                .toList();
        if (columns.isEmpty()) {
            return;
        }
        TextTable table = new TextTable();
        table.add(Stream.concat(
                        Stream.of("id"), columns.stream().flatMap(column -> Stream.of(column, SYNTH + column, "")))
                .toList());
        for (Evaluation found : shown) {
            if (columns.stream().allMatch(column -> isConfirmed(found, column))) {
                List<Object> cells = new ArrayList<>(List.of(found.design().id()));
                for (String column : columns) {
                    double ours = found.figure(column);
                    double theirs = found.figure(SYNTH + column);
                    cells.addAll(List.of(
                            ours,
                            theirs,
                            ours == 0 ? "" : String.format(Locale.ROOT, "%+.0f%%", 100 * (theirs / ours - 1))));
                }
                table.add(cells);
            }
        }
        out.println(
                columns.contains("area_um2")
                        ? "\nYosys and OpenSTA, on their own mapping of the same Verilog:\n"
                        : "\nYosys" + (columns.contains("delay_ns") ? " and nextpnr" : "")
                                + ", on the exported primitives:\n");
        table.print(out);
    }

    private static boolean isConfirmed(Evaluation found, String column) {
        return found.figures().containsKey(column) && found.figures().containsKey(SYNTH + column);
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
