package fpdse.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import fpdse.cli.internal.text.TextTable;
import fpdse.internal.run.StoredRun;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** This tree against an earlier release, in one run: whole searches, one eval, and area × delay design by design. */
final class AgainstRelease {
    private static final String ADDERS = """
            unit: hub-adder
            components: {ordering: all, swap: all, injector: [truncate, aligned-add, subtract, full, parity], detector: all,
              shifter@align: all, shifter@normalise: all, adder: all, adder@significand: all}
            """;

    private static final String MULTIPLIERS = """
            unit: ieee-multiplier
            components: {multiplier: [and-array, booth4], tree: [array, wallace, dadda, greedy], rounding: [dynamic, rne],
              detector: all, shifter: all, adder: all, adder@product: all}
            """;

    private static final int EVALS = 5;

    private AgainstRelease() {}

    static void run(List<String> arguments) {
        checkArgument(arguments.size() == 1, "usage: benchmarks/run release LAUNCHER_OF_THAT_RELEASE");
        List<String> launchers = List.of(
                Path.of(arguments.get(0)).toAbsolutePath().toString(),
                Harness.ROOT.resolve("fpdse").toString());
        TextTable table = new TextTable();
        table.row(
                "binary32",
                "release (s)",
                "now (s)",
                "times as fast",
                "designs in both",
                "area × delay: median",
                "worst");
        try (Scratch scratch = Scratch.create()) {
            scratch.write("one.yaml", "unit: hub-adder");
            // The first of these also builds what its launcher needs.
            double[] evals = launchers.stream()
                    .mapToDouble(launcher ->
                            Harness.median(DoubleStream.generate(() -> time(scratch, launcher, "eval", "one.yaml"))
                                    .limit(EVALS)))
                    .toArray();
            table.row("eval", evals[0], evals[1], evals[0] / evals[1]);
            ImmutableMap.of("adders", ADDERS, "multipliers", MULTIPLIERS).forEach((name, yaml) -> {
                scratch.write("space.yaml", yaml);
                double[] times = IntStream.range(0, 2)
                        .mapToDouble(i -> time(
                                scratch,
                                launchers.get(i),
                                "search",
                                "space.yaml",
                                "--budget",
                                "2000",
                                "--out",
                                name + i))
                        .toArray();
                Map<String, Double> before = products(scratch.path().resolve(name + 0));
                Map<String, Double> after = products(scratch.path().resolve(name + 1));
                double[] ratios = Sets.intersection(before.keySet(), after.keySet()).stream()
                        .mapToDouble(id -> after.get(id) / before.get(id))
                        .toArray();
                table.row(
                        name,
                        times[0],
                        times[1],
                        times[0] / times[1],
                        ratios.length,
                        Harness.median(DoubleStream.of(ratios)),
                        Doubles.max(ratios));
            });
        }
        Harness.print(table);
    }

    private static double time(Scratch scratch, String... command) {
        return Harness.seconds(() -> new Tool("env", "coreutils").run(scratch.path(), Harness.PATIENCE, command));
    }

    private static Map<String, Double> products(Path folder) {
        Map<String, Double> products = new HashMap<>();
        try (StoredRun run = StoredRun.open(folder)) {
            run.forEach(
                    found -> products.put(found.design().id(), found.figure("area_um2") * found.figure("delay_ns")));
        }
        return products;
    }
}
