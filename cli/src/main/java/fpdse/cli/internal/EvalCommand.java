package fpdse.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.departures.Departure;
import fpdse.evaluators.internal.departures.Departures;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.run.Column;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Measures one design. */
@Command(
        name = "eval",
        description = "Print every metric of one design, with its size, power and critical path by component.",
        footerHeading = "%nExamples:%n",
        footer = {"  fpdse eval spaces/designs/hub-a-plus-plus.yaml", "  fpdse eval runs/hub-adder:dq3k7 --json"})
final class EvalCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @CommandLine.Parameters(
            paramLabel = "DESIGN",
            description = "A space file with one point, RUN_FOLDER:ID, or a Verilog file of your own.")
    private String design;

    @Option(
            names = "--json",
            description = "Print JSON, whose top-level keys are the CSV's columns, \"target\" and \"details\".")
    private boolean json;

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public Integer call() {
        ResolvedDesign subject = main.resolve(design, target);
        Evaluation found = main.evaluate(subject);
        List<Column> metrics = Column.of(subject.space());
        List<Departure> departures =
                subject.space().catalog().unit(subject.design().unit()).imports() && found.status() != Status.FAILED
                        ? Departures.of(subject.assemble(), subject.design().types())
                        : List.of();
        if (json) {
            printJson(subject, found, metrics, departures);
        } else {
            printTables(found, metrics);
            printDepartures(departures);
        }
        return main.verdict(found);
    }

    private void printJson(ResolvedDesign subject, Evaluation found, List<Column> metrics, List<Departure> departures) {
        ObjectNode root = JsonOutput.design(found, subject.space().designColumns(), metrics);
        JsonOutput.putTarget(root, subject.space().target().name());
        ObjectNode details = root.putObject("details");
        found.details().forEach((name, table) -> {
            ObjectNode entries = details.putObject(name);
            table.forEach((key, value) -> JsonOutput.put(entries, key, value));
        });
        departures.forEach(one -> root.withArrayProperty("departures")
                .addObject()
                .put("kind", one.kind())
                .put("finding", one.finding())
                .put("example", one.example().isEmpty() ? null : one.example()));
        main.out.println(root.toPrettyString());
    }

    private void printDepartures(List<Departure> departures) {
        if (!departures.isEmpty()) {
            main.out.println("\nAgainst the format's arithmetic:");
            TextTable table = new TextTable();
            for (Departure departure : departures) {
                table.row(departure.kind(), departure.finding());
                if (!departure.example().isEmpty()) {
                    table.row("", departure.example());
                }
            }
            table.print(main.out);
        }
    }

    private void printTables(Evaluation found, List<Column> metrics) {
        main.out.println(found.design().id() + ": " + found.design().describe() + "\n");
        TextTable figures = new TextTable();
        figures.row("status", found.status(), found.reason());
        metrics.stream()
                .filter(metric -> found.figures().containsKey(metric.column()))
                .forEach(metric ->
                        figures.row(metric.column(), Numbers.print(found.figure(metric.column())), metric.summary()));
        figures.print(main.out);
        // A table that is named after a figure splits that figure by component.
        List<String> split = found.details().keySet().stream()
                .filter(column -> found.figures().getOrDefault(column, 0.0) != 0)
                .toList();
        if (!split.isEmpty()) {
            TextTable parts = new TextTable();
            parts.add(Stream.concat(
                            Stream.of("component"), split.stream().flatMap(column -> Stream.of(column, "share")))
                    .toList());
            split.stream()
                    .flatMap(column -> found.details().getOrDefault(column, Map.of()).keySet().stream())
                    .distinct()
                    .forEach(part -> {
                        List<Object> cells = new ArrayList<>(List.of(part));
                        for (String column : split) {
                            double value = found.details()
                                    .getOrDefault(column, Map.of())
                                    .getOrDefault(part, 0.0);
                            cells.addAll(List.of(
                                    value, String.format(Locale.ROOT, "%4.1f%%", 100 * value / found.figure(column))));
                        }
                        parts.add(cells);
                    });
            main.out.println();
            parts.print(main.out);
        }
        printTimes(found, "critical_path_ns", "critical path");
        printTimes(found, "stage_delay_ns", "stage");
    }

    private void printTimes(Evaluation found, String detail, String title) {
        Map<String, Double> times = found.details().getOrDefault(detail, Map.of());
        if (!times.isEmpty()) {
            TextTable table = new TextTable();
            table.row(title, "ns", "of delay_ns");
            times.forEach((name, time) -> table.row(
                    name,
                    Numbers.print(time, 4),
                    String.format(Locale.ROOT, "%5.1f%%", 100 * time / found.figure("delay_ns"))));
            main.out.println();
            table.print(main.out);
        }
    }
}
