package fpdse.cli.internal;

import fpdse.cli.internal.report.Report;
import fpdse.cli.internal.summary.Summary;
import fpdse.cli.internal.text.Shell;
import fpdse.internal.run.Outcome;
import fpdse.internal.run.RunOptions;
import fpdse.internal.run.Runner;
import fpdse.internal.space.SearchSettings;
import fpdse.internal.space.Space;
import fpdse.internal.space.Strategy;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The main job. */
@Command(
        name = "search",
        description = "Search a space, and write its Pareto front.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  fpdse search spaces/hub-adder.yaml",
            "  fpdse search my.yaml --budget 1e4 --seed 7 --out runs/try",
            "  fpdse search my.yaml --out runs/try --resume --budget 2e4"
        })
final class SearchCommand implements Callable<Integer> {
    /** The status of a process that SIGINT ended. */
    private static final int INTERRUPTED = 130;

    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "SPACE", description = "The space file.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The run folder. Default: runs/<name>, then runs/<name>-2, and so on.")
    private @Nullable Path out;

    @Option(names = "--strategy", paramLabel = "NAME", description = "genetic, exhaustive or random.")
    private @Nullable String strategy;

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "How many distinct designs to evaluate. Exhaustive search ignores it.")
    private @Nullable String budget;

    @Option(names = "--seed", paramLabel = "N", description = "The same space and seed give the same CSV files.")
    private @Nullable String seed;

    @Option(
            names = "--stall",
            paramLabel = "N",
            description = "Stop once N evaluations in a row raise the hypervolume by under 0.01%%.")
    private @Nullable String stall;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
    private String threads = Integer.toString(Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--resume",
            description =
                    "Continue the run in --out, or the latest of this name. A larger --budget extends a finished one.")
    private boolean resume;

    @Option(
            names = "--confirm",
            description = "Then put the front through Yosys, with OpenSTA or nextpnr, and add their figures.")
    private boolean confirm;

    @Option(names = "--master", paramLabel = "URL", description = "Evaluate on this Spark cluster.")
    private @Nullable String master;

    @Option(
            names = "--from",
            paramLabel = "RUN",
            description = "Start from the best designs of this earlier run, or the nearest that the space has.")
    private @Nullable Path from;

    @Option(
            names = "--json",
            description = "Print the front, the references and the answer as JSON, in place of the summary.")
    private boolean json;

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    @SuppressWarnings("try") // The interruption works by being open.
    public Integer call() {
        RunOptions options = new RunOptions(
                out,
                resume,
                (int) Numbers.whole(threads, "--threads", 1, 1024),
                strategy == null ? null : Names.choose(strategy, "strategy", List.of(Strategy.values())),
                Flags.whole(budget, "--budget", 1, SearchSettings.MAX_BUDGET),
                Flags.whole(seed, "--seed", Long.MIN_VALUE, Long.MAX_VALUE),
                Flags.whole(stall, "--stall", 0, SearchSettings.MAX_BUDGET),
                confirm ? List.of("synthesis") : List.of(),
                from,
                // spark-submit keeps its own --master, and hands it on as this property.
                master != null ? master : System.getProperty("spark.master"));
        Space space = main.space(file, target);
        Progress progress = new Progress(main.err, Progress.onTerminal());
        try (Interruption interruption = new Interruption()) {
            Outcome outcome = Runner.run(space, options, progress, done -> {
                progress.clear();
                Report.write(done.folder(), main.jars());
            });
            Summary summary = new Summary(outcome, main.jars(), main.out, main.err);
            if (json) {
                main.out.println(JsonOutput.search(outcome).toPrettyString());
                summary.complain();
            } else {
                summary.print();
            }
            main.out.flush();
            if (outcome.ending() == Outcome.Ending.INTERRUPTED) {
                main.err.println(
                        "Interrupted. To go on: " + Shell.program() + " search " + Shell.quote(file) + " --out "
                                + Shell.quote(outcome.folder()) + " --resume" + (confirm ? " --confirm" : "")
                                + target.typed()
                                + (master == null ? "" : " --master " + master)
                                + Shell.plugins(space.catalog().jars()));
                return INTERRUPTED;
            }
            return outcome.front().isEmpty() ? Main.NO_FEASIBLE_DESIGN : Main.DONE;
        } finally {
            progress.clear();
        }
    }
}
