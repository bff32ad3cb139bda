package fpdse.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.internal.space.Design;
import fpdse.internal.space.Space;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A whole search process pinned to one core, start-up, JIT and files included, against one pass of Yosys and OpenSTA. */
final class EvaluationSpeed {
    private static final int DESIGNS = 2000;
    private static final int PEER_DESIGNS = 9;
    private static final Duration PEER_LIMIT = Duration.ofSeconds(15);

    static final String HUB_ADDER = """
            unit: hub-adder
            components: {ordering: all, swap: all, injector: all, detector: all, shifter@align: all, shifter@normalise: all,
                         adder: all, adder@significand: all}
            """;
    private static final String IEEE_MULTIPLIER = """
            unit: ieee-multiplier
            components: {multiplier: all, tree: all, rounding: [dynamic, rne], detector: all, shifter: all, adder: all, adder@product: all}
            """;

    private EvaluationSpeed() {}

    static void run(List<String> arguments) {
        String library = arguments.isEmpty() ? Harness.OSU018 : arguments.get(0);
        Flow flow = Harness.flow(library, PEER_LIMIT);
        TextTable table = new TextTable();
        table.row("binary32", "fpdse (ms a design)", "Yosys and OpenSTA (ms a design)", "finished", "ratio");
        for (String components : List.of(HUB_ADDER, IEEE_MULTIPLIER)) {
            String yaml =
                    components + "library: [" + library + "]\nsearch: {strategy: random, budget: " + DESIGNS + "}";
            Space space = Harness.space(yaml);
            double[] passes = Harness.sample(space, PEER_DESIGNS).stream()
                    .flatMapToDouble(design -> pass(flow, design).stream())
                    .toArray();
            // If none finishes, the limit stands in for the median, and the ratio is a lower bound.
            double theirs = passes.length == 0 ? PEER_LIMIT.toSeconds() : Harness.median(DoubleStream.of(passes));
            double ours = Harness.search(yaml, List.of("taskset", "-c", "0")) / DESIGNS;
            table.row(
                    space.units().get(0).name(),
                    1000 * ours,
                    1000 * theirs,
                    passes.length + "/" + PEER_DESIGNS,
                    theirs / ours);
        }
        Harness.print(table);
    }

    /** Yosys's usual script stalls on many multipliers. Those are cut off and left out, which favours the peer. */
    private static OptionalDouble pass(Flow flow, Design design) {
        try {
            return OptionalDouble.of(Harness.seconds(() -> Harness.recipe(flow, design)));
        } catch (IllegalStateException e) {
            checkState(e.getMessage().contains("did not finish"), e.getMessage());
            return OptionalDouble.empty();
        }
    }
}
