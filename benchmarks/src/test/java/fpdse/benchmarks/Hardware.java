package fpdse.benchmarks;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.tool.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Whether the search finds better hardware: than HardFloat, and than the textbook prefix adders. */
final class Hardware {
    /** Berkeley HardFloat on osu018 under {@link Harness#recipe}: nearest-even only, IEEE in and out, with flags. */
    private static final ImmutableMap<String, Flow.Figures> HARDFLOAT =
            ImmutableMap.of("adder", new Flow.Figures(69_854, 16.29), "multiplier", new Flow.Figures(162_451, 16.59));

    private static final String ADDER = """
            unit: hub-adder
            workload: {kind: uniform, samples: 4096}
            objectives: [area, delay]
            search: %2$s
            components: {injector: parity, shifter@align: all, shifter@normalise: all, detector: all, adder@significand: %1$s,
                         adder@compare: %1$s, adder@exponent: %1$s, adder@adjust: %1$s}
            """;

    private Hardware() {}

    static void run(List<String> unused) {
        Flow flow = Harness.flow(Harness.OSU018, Duration.ofMinutes(5));
        TextTable table = new TextTable();
        table.row("best binary32", "area", "over HardFloat's", "delay (ns)", "over HardFloat's");
        HARDFLOAT.forEach((unit, peer) -> {
            Flow.Figures ours = Harness.recipe(
                    flow,
                    ResolvedDesign.of(Harness.space(Path.of("spaces/designs/best-binary32-" + unit + ".yaml")))
                            .design());
            table.row(
                    unit,
                    Math.round(ours.area()),
                    ours.area() / peer.area(),
                    ours.delay(),
                    ours.delay() / peer.delay());
        });
        Harness.print(table);
        comparePrefixGraphs();
    }

    /** The textbook space is searched whole, and the evolved one has the same budget. */
    private static void comparePrefixGraphs() {
        List<Evaluation> textbook =
                front(ADDER.formatted("[brent-kung, sklansky, han-carlson, kogge-stone]", "{strategy: exhaustive}"));
        List<Evaluation> evolved = front(ADDER.formatted("prefix", "{budget: 4608}"));
        TextTable table = new TextTable();
        table.row("textbook front: delay (ns)", "area", "least evolved area at no more delay", "ratio");
        for (Evaluation point : textbook) {
            double least = evolved.stream()
                    .filter(other -> other.figure("delay_ns") <= point.figure("delay_ns"))
                    .mapToDouble(other -> other.figure("area_um2"))
                    .min()
                    .orElse(Double.NaN);
            table.row(
                    point.figure("delay_ns"),
                    point.figure("area_um2"),
                    Double.isNaN(least) ? "none" : least,
                    Double.isNaN(least) ? "" : least / point.figure("area_um2"));
        }
        table.row("fastest evolved", Iterables.getLast(evolved).figure("delay_ns"));
        Harness.print(table);
    }

    private static List<Evaluation> front(String yaml) {
        try (Scratch scratch = Scratch.create()) {
            return Harness.run(Harness.space(yaml), scratch.path()).front();
        }
    }
}
