package fpdse.benchmarks;

import com.google.common.collect.Lists;
import fpdse.evaluators.internal.cost.GlitchSimulator;
import fpdse.evaluators.internal.cost.Transitions;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.tool.Scratch;
import fpdse.internal.tool.Tool;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Counts the transitions of a mapped netlist in Icarus, with each cell's delay to the femtosecond rather than in our ticks. */
final class TimedIcarus {
    private TimedIcarus() {}

    /** Our count of the transitions on all cell outputs, over that of Icarus. */
    static double ratio(MappedNetlist mapped, Timing timing, Transitions steps) {
        double[] activity = new GlitchSimulator(mapped, timing).activity(steps);
        double ours = 0;
        StringBuilder text = new StringBuilder("module bench;\ninteger count = 0, settled = 0, total = 0;\n");
        mapped.inputs().forEach((port, nets) -> nets.forEach(net -> text.append("reg n" + net + ";\n")));
        for (Instance instance : mapped.instances()) {
            List<String> inputs = IntStream.range(0, instance.cell().inputs().size())
                    .mapToObj(pin -> "n" + instance.input(pin))
                    .toList();
            for (int pin = 0; pin < instance.cell().outputs().size(); pin++) {
                int net = instance.output(pin);
                ours += activity[net] * steps.before().size();
                text.append("wire n%s; assign #%s n%s = %s; always @(n%s) count = count + 1;\n"
                        .formatted(
                                net,
                                Math.round(1e6 * timing.cellDelay(net)),
                                net,
                                function(instance.cell().outputs().get(pin).truth(), inputs),
                                net));
            }
        }
        text.append("initial begin\n");
        for (int step = 0; step < steps.before().size(); step++) {
            text.append(apply(mapped, steps.before(), step)).append("settled = count;\n");
            text.append(apply(mapped, steps.after(), step)).append("total = total + count - settled;\n");
        }
        try (Scratch scratch = Scratch.create()) {
            scratch.write("bench.v", text + "$display(\"%0d\", total);\nend\nendmodule\n");
            new Tool("iverilog", "iverilog").run(scratch.path(), Harness.PATIENCE, "-o", "bench", "bench.v");
            return ours
                    / Double.parseDouble(new Tool("vvp", "iverilog").run(scratch.path(), Harness.PATIENCE, "bench"));
        }
    }

    private static String apply(MappedNetlist mapped, Vectors vectors, int step) {
        StringBuilder text = new StringBuilder();
        mapped.inputs()
                .forEach((port, nets) -> text.append(Lists.reverse(nets).stream()
                                .map(net -> "n" + net)
                                .collect(Collectors.joining(",", "{", "}")))
                        .append(" = 64'h")
                        .append(vectors.port(port, step).toString(16))
                        .append("; "));
        return text + "#1000000000; ";
    }

    /** A truth table as a constant that the inputs index: one operator, so a simulator adds no glitch of its own. */
    private static String function(int truth, List<String> inputs) {
        int rows = 1 << inputs.size();
        return "|((" + rows + "'h" + Integer.toHexString(truth & ((1 << rows) - 1)) + " >> {"
                + String.join(", ", Lists.reverse(inputs)) + "}) & " + rows + "'h1)";
    }
}
