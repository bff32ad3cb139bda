package fpdse.cli.internal;

import com.google.common.base.Ascii;
import fpdse.cli.internal.text.TextTable;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.run.Column;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.space.SpaceWriter;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Measures designs, and prints them side by side. */
@Command(
        name = "compare",
        description = "Print designs side by side, with each figure's ratio to the first design's.",
        footerHeading = "%nExample:%n",
        footer = "  fpdse compare spaces/designs/hub-a-plus-plus.yaml spaces/designs/hub-parity.yaml")
final class CompareCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @CommandLine.Parameters(
            paramLabel = "DESIGN",
            arity = "2..*",
            description = "Space files with one point, or RUN_FOLDER:ID.")
    private List<String> designs;

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public Integer call() {
        List<ResolvedDesign> subjects =
                designs.stream().map(design -> main.resolve(design, target)).toList();
        main.warnOfUnlikeConditions(
                "designs",
                subjects.stream()
                        .map(subject -> SpaceWriter.tree(subject.space(), UnaryOperator.identity()))
                        .toList());
        List<Evaluation> found = subjects.stream().map(main::evaluate).toList();
        TextTable table = new TextTable();
        table.add(Stream.concat(
                        Stream.of(""),
                        designs.stream().map(design -> Path.of(design).getFileName()))
                .toList());
        subjects.stream()
                .flatMap(subject -> subject.space().designColumns().stream())
                .distinct()
                .filter(column -> found.stream()
                        .anyMatch(one -> !one.design().cell(column).isEmpty()))
                .forEach(column -> row(
                        table, column, found, one -> Ascii.truncate(one.design().cell(column), 40, "...")));
        table.row();
        row(table, "status", found, one -> one.status().toString());
        subjects.stream()
                .flatMap(subject -> Column.of(subject.space()).stream())
                .distinct()
                .filter(metric -> !metric.name().isEmpty()
                        && found.stream().anyMatch(one -> one.figures().containsKey(metric.column())))
                .forEach(metric ->
                        row(table, metric.column(), found, one -> figure(one, found.get(0), metric.column())));
        table.print(main.out);
        return found.stream().map(main::verdict).toList().contains(Main.FAILURE) ? Main.FAILURE : Main.DONE;
    }

    private static void row(TextTable table, String label, List<Evaluation> found, Function<Evaluation, String> cell) {
        table.add(Stream.concat(Stream.of(label), found.stream().map(cell).map(text -> text.isEmpty() ? "-" : text))
                .toList());
    }

    private static String figure(Evaluation one, Evaluation first, String column) {
        if (!one.figures().containsKey(column)) {
            return "";
        }
        double ratio = one.figure(column) / first.figures().getOrDefault(column, 0.0);
        return Numbers.print(one.figure(column))
                + (one.equals(first) || !Double.isFinite(ratio) ? "" : " (x" + Numbers.print(ratio, 3) + ")");
    }
}
