package fpdse.api;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.cli.internal.report.Report;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.Outcome;
import fpdse.internal.run.RunOptions;
import fpdse.internal.run.Runner;
import fpdse.internal.run.Watcher;
import fpdse.internal.space.SearchSettings;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A search to be run. It does what {@code fpdse search} does, and prints nothing. What is not set is as the space file has it. */
public final class Exploration {
    private final Path space;
    private final List<Path> plugins = new ArrayList<>();
    private @Nullable String target;
    private @Nullable Path out;
    private @Nullable Long budget;
    private @Nullable Long seed;
    private int threads = Runtime.getRuntime().availableProcessors();
    private boolean resume;

    private Exploration(Path space) {
        this.space = space;
    }

    /** A search of the space that this YAML file describes. */
    public static Exploration of(Path spaceFile) {
        return new Exploration(spaceFile);
    }

    /** Adds a plug-in jar. Plug-ins on the class path need no mention. */
    @CanIgnoreReturnValue
    public Exploration plugin(Path jar) {
        plugins.add(jar);
        return this;
    }

    /** What designs are built from: {@code cells}, or a family of FPGAs such as {@code xilinx7} or {@code ice40}. */
    @CanIgnoreReturnValue
    public Exploration target(String name) {
        target = name;
        return this;
    }

    /** The run folder. The default is {@code runs/<name>}, then {@code runs/<name>-2}. */
    @CanIgnoreReturnValue
    public Exploration out(Path folder) {
        out = folder;
        return this;
    }

    /** The most designs to evaluate. */
    @CanIgnoreReturnValue
    public Exploration budget(long designs) {
        budget = Numbers.whole(Long.toString(designs), "the budget", 1, SearchSettings.MAX_BUDGET);
        return this;
    }

    /** The seed of the search. The same seed gives the same run. */
    @CanIgnoreReturnValue
    public Exploration seed(long value) {
        seed = value;
        return this;
    }

    /** How many designs to evaluate at once. The default is one for each processor. */
    @CanIgnoreReturnValue
    public Exploration threads(int count) {
        threads = (int) Numbers.whole(Integer.toString(count), "threads", 1, 1024);
        return this;
    }

    /** Continues the run that the folder holds. */
    @CanIgnoreReturnValue
    public Exploration resume() {
        resume = true;
        return this;
    }

    /**
     * Searches, and writes the run folder.
     *
     * @throws fpdse.plugin.InputException if the space, or a file that it names, is wrong
     * @throws java.io.UncheckedIOException if the folder cannot be written
     */
    public Results run() {
        Outcome outcome = Runner.run(
                new SpaceReader(Catalog.load(plugins), List.of(), target).read(space),
                new RunOptions(out, resume, threads, null, budget, seed, null, List.of(), null, null),
                new Watcher() {},
                done -> Report.write(done.folder(), plugins));
        return new Results(outcome);
    }
}
