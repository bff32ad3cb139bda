package fpdse.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.math.Quantiles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.evaluators.internal.verilog.PortableVerilog;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.FileSource;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.Outcome;
import fpdse.internal.run.RunOptions;
import fpdse.internal.run.Runner;
import fpdse.internal.run.Watcher;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import fpdse.plugin.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the benchmarks have in common. */
final class Harness {
    static final Path ROOT = Path.of(System.getProperty("fpdse.root"));
    static final Catalog CATALOG = Catalog.load(List.of());
    static final Duration PATIENCE = Duration.ofHours(2);

    /** Where Debian's qflow-tech-osu018 puts its library. */
    static final String OSU018 = "/usr/share/qflow/tech/osu018/osu018_stdcells.lib";

    private Harness() {}

    static Space space(String yaml) {
        return new SpaceReader(CATALOG).parse(yaml, "benchmark");
    }

    static Space space(Path file) {
        return new SpaceReader(CATALOG).read(ROOT.resolve(file));
    }

    /** Some designs drawn evenly from a space. */
    static List<Design> sample(Space space, int count) {
        DesignSpace designs = new DesignSpace(space);
        return new Random(1)
                .longs(0, designs.size())
                .distinct()
                .limit(count)
                .mapToObj(index -> designs.design(designs.point(index)))
                .toList();
    }

    /** Several files of one library are joined by commas. */
    static Flow flow(String library, Duration timeout) {
        return new Flow(
                Splitter.on(',')
                        .splitToStream(library)
                        .<Source>map(FileSource::new)
                        .toList(),
                timeout);
    }

    /** The recipe that HardFloat's figures come from: ABC without buffers, and no drivers, loads or wires. */
    @CanIgnoreReturnValue
    static Flow.Figures recipe(Flow flow, Design design) {
        try (Scratch scratch =
                flow.open(PortableVerilog.of(Assembly.of(CATALOG, design).netlist(), Flow.TOP))) {
            return new Flow.Figures(flow.map(scratch, ""), flow.delay(scratch, """
                    create_clock -name clock -period 1000
                    set_input_delay -clock clock 0 [all_inputs]
                    set_output_delay -clock clock 0 [all_outputs]
                    """));
        }
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The wall time of a whole search process. The prefix goes before the command, as {@code taskset} or {@code env} would. */
    static double search(String yaml, List<String> prefix, String... flags) {
        try (Scratch scratch = Scratch.create()) {
            scratch.write("space.yaml", yaml);
            String[] arguments = Stream.of(
                            prefix, List.of(ROOT.resolve("fpdse").toString(), "search", "space.yaml"), List.of(flags))
                    .flatMap(List::stream)
                    .toArray(String[]::new);
            return seconds(() -> new Tool("env", "coreutils").run(scratch.path(), PATIENCE, arguments));
        }
    }

    static double median(DoubleStream values) {
        return Quantiles.median().compute(values.toArray());
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    static void print(TextTable table) {
        PrintWriter out = new PrintWriter(System.out, false, UTF_8);
        table.print(out);
        out.println();
        out.flush();
    }

    /** Searches in this process on all cores, and goes on from whatever the folder holds. */
    @CanIgnoreReturnValue
    static Outcome run(Space space, Path folder) {
        return Runner.run(
                space,
                new RunOptions(
                        folder,
                        true,
                        Runtime.getRuntime().availableProcessors(),
                        null,
                        null,
                        null,
                        null,
                        List.of(),
                        null,
                        null),
                new Watcher() {},
                outcome -> {});
    }
}
