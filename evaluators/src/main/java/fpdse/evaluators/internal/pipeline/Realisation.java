package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.timing.Mapped;
import fpdse.evaluators.internal.mapping.timing.Unmapping;
import fpdse.evaluators.internal.sim.Device;
import fpdse.netlist.Port;
import java.util.stream.IntStream;

/** A design as it is built: its stages, the logic between its registers, and the cells of that logic. */
public record Realisation(Pipeline pipeline, Logic logic, Mapped mapped) {
    /** Runs the cells, rather than the gates that they stand for. */
    public Device cells() {
        return new ClockedDevice(pipeline, Unmapping.of(mapped.netlist()));
    }

    public double[] stageDelays() {
        int bits = logic.netlist().outputs().stream().mapToInt(Port::width).sum();
        return pipeline.stageDelays(
                IntStream.range(0, bits).mapToDouble(mapped.timing()::finish).toArray());
    }
}
