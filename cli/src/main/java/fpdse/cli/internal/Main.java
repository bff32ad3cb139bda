package fpdse.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpdse.cli.internal.module.ModuleSpace;
import fpdse.cli.internal.text.Shell;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.hdl.ModuleFiles;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.run.Version;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code fpdse} command. */
@Command(
        name = "fpdse",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.VersionLine.class,
        description = "Explores floating-point hardware: a YAML space in, the Pareto front out.",
        subcommands = {
            SearchCommand.class,
            CheckCommand.class,
            ComponentsCommand.class,
            EvalCommand.class,
            SimulateCommand.class,
            VerifyCommand.class,
            ExportCommand.class,
            ReportCommand.class,
            PickCommand.class,
            CompareCommand.class,
            InitCommand.class,
            ReproduceCommand.class,
            SchemaCommand.class,
            CompletionCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:failure", "2:bad input", "3:no feasible design"},
        footerHeading = "%nExamples:%n",
        footer = {"  fpdse search spaces/hub-adder.yaml", "  fpdse search --help"})
public final class Main {
    static final int DONE = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int NO_FEASIBLE_DESIGN = 3;

    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Load units, components, workloads and evaluators from a jar. May be repeated.")
    @SuppressWarnings("unused") // Read from the parse result, which has those before the command's name and after it.
    private List<Path> plugins = List.of();

    final InputStream in;
    final PrintWriter out;
    final PrintWriter err;
    private final Set<String> said = new HashSet<>();
    private final List<Path> jars = new ArrayList<>();

    private Main(InputStream in, PrintWriter out, PrintWriter err) {
        this.in = in;
        this.out = out;
        this.err = err;
    }

    public static void main(String[] args) {
        int status = run(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), args);
        Interruption.exit(status);
    }

    /** Runs one command and returns its exit status. */
    public static int run(InputStream in, OutputStream stdout, OutputStream stderr, String... args) {
        Main main = new Main(
                in,
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(stdout, UTF_8))),
                new PrintWriter(new OutputStreamWriter(stderr, UTF_8), true));
        int status;
        try {
            status = new CommandLine(main)
                    .setOut(main.out)
                    .setErr(main.err)
                    .setExpandAtFiles(false)
                    .setExecutionStrategy(main::execute)
                    .setParameterExceptionHandler((e, given) -> main.misused(e))
                    .setExecutionExceptionHandler((e, command, parsed) -> main.failed(e))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            main.err.println(
                    "fpdse: out of memory. Give Java more, as in FPDSE_JAVA_OPTS=-Xmx8g. A search can then go on with --resume");
            status = FAILURE;
        }
        if (main.out.checkError() && status == DONE) {
            main.err.println("fpdse: cannot write to standard output");
            status = FAILURE;
        }
        main.err.flush();
        return status;
    }

    private int execute(CommandLine.ParseResult parsed) {
        for (CommandLine.ParseResult level = parsed; level != null; level = level.subcommand()) {
            if (level.hasMatchedOption("--plugin")) {
                level.matchedOption("--plugin").originalStringValues().stream()
                        .map(Path::of)
                        .filter(jar -> !jars.contains(jar))
                        .forEach(jars::add);
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private int misused(CommandLine.ParameterException e) {
        err.println("fpdse: " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        if (e.getCommandLine().getParent() == null) {
            err.println("Commands: "
                    + Names.list(e.getCommandLine().getSubcommands().keySet()));
        }
        err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private int failed(Exception failure) {
        Exception cause = failure instanceof RuntimeException unchecked ? Failures.unwrap(unchecked) : failure;
        if (cause instanceof InputException || cause instanceof InvalidPathException) {
            err.println(cause.getMessage());
            return BAD_INPUT;
        }
        err.println("fpdse: "
                + (cause instanceof UncheckedIOException || cause instanceof IllegalStateException
                        ? cause.getMessage()
                        : Failures.describe(cause)));
        if (System.getenv("FPDSE_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return FAILURE;
    }

    List<Path> jars() {
        return List.copyOf(jars);
    }

    /** The spaces are those of things that are shown side by side, as trees of their keys. */
    void warnOfUnlikeConditions(String things, List<Map<String, Object>> spaces) {
        for (String key : List.of(
                "operation",
                "workload",
                "target",
                "library",
                "frequency_mhz",
                "clock_mhz",
                "wire_ff",
                "input_delay_ns",
                "output_delay_ns")) {
            if (spaces.stream().map(space -> space.get(key)).distinct().count() > 1) {
                warn("these " + things + " differ in " + key + ", and each is measured under its own");
            }
        }
    }

    Catalog catalog() {
        Catalog catalog = Catalog.load(jars);
        catalog.notes().forEach(note -> say("note: " + note));
        return catalog;
    }

    /** Reads a space, and says what the user should know of how. */
    Space space(Path file, TargetOptions target) {
        Space space = target.reader(catalog()).read(file);
        space.notes().forEach(this::warn);
        return space;
    }

    /** Resolves a DESIGN argument. */
    ResolvedDesign resolve(String reference, TargetOptions target) {
        SpaceReader reader = target.reader(catalog());
        ResolvedDesign resolved = ModuleFiles.isModule(reference)
                ? guessed(reader, reference)
                : ResolvedDesign.resolve(reader, reference);
        resolved.warnings().forEach(this::warn);
        return resolved;
    }

    private ResolvedDesign guessed(SpaceReader reader, String file) {
        ModuleSpace module = new ModuleSpace(reader.catalog(), List.of(file), "");
        module.guesses().forEach(this::warn);
        say("note: to change a guess, or to search: " + Shell.program() + " init " + Shell.quote(file));
        return ResolvedDesign.of(reader.parse(module.keys(Path.of("")), file));
    }

    /** Measures a design, and shows its warnings. */
    Evaluation evaluate(ResolvedDesign resolved) {
        Evaluation found = resolved.evaluate();
        found.warnings().forEach(this::warn);
        resolved.departures(found).ifPresent(this::warn);
        return found;
    }

    /** The exit status for a command on one design. It says why where that is not 0. */
    int verdict(Evaluation found) {
        if (found.status() == Status.OK) {
            return DONE;
        }
        err.println(found.design().id()
                + (found.status() == Status.FAULTY
                        ? " is FAULTY: "
                        : " " + (found.status() == Status.FAILED ? "failed" : "is infeasible") + ": ")
                + found.reason());
        return found.status() == Status.INFEASIBLE ? NO_FEASIBLE_DESIGN : FAILURE;
    }

    void warn(String text) {
        say("warning: " + text);
    }

    /** Once, however many designs or files give cause. */
    private void say(String line) {
        if (said.add(line)) {
            err.println(line);
        }
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"fpdse " + Version.current()};
        }
    }
}
