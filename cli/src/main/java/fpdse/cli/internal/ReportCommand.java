package fpdse.cli.internal;

import fpdse.cli.internal.report.Report;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.Editions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes the page of stored runs. */
@Command(
        name = "report",
        description = "Write report.html for a run, or for several laid over each other.",
        footerHeading = "%nExample:%n",
        footer = "  fpdse report runs/hub-adder runs/hub-vs-ieee --out both.html")
final class ReportCommand implements Runnable {
    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "RUN", arity = "1..*", description = "Run folders.")
    private List<Path> runs;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A file or a folder. Default: report.html in the first run's folder.")
    private @Nullable Path out;

    @Override
    public void run() {
        Path target = out == null ? runs.get(0) : out;
        Path file = target.toString().matches("(?is).*\\.html?") && !Files.isDirectory(target)
                ? target
                : target.resolve(Report.FILE);
        Report.write(runs.stream().distinct().toList(), main.jars(), file);
        if (runs.size() > 1) {
            Catalog catalog = Catalog.load(List.of());
            main.warnOfUnlikeConditions(
                    "runs",
                    runs.stream()
                            .map(run -> Editions.pinnedManifest(run, catalog).space())
                            .toList());
        }
        main.out.println(file);
    }
}
