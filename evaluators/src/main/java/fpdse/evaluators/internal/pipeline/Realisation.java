package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.netlist.Port;
import java.util.stream.IntStream;

/** A design as it is built: its stages, the logic between its registers, and the cells of that logic. */
public record Realisation(Pipeline pipeline, Logic logic, Mapped mapped) {
    public double[] stageDelays() {
        int bits = logic.netlist().outputs().stream().mapToInt(Port::width).sum();
        return pipeline.stageDelays(
                IntStream.range(0, bits).mapToDouble(mapped.timing()::finish).toArray());
    }
}
