package fpdse.evaluators.internal.mapping;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.mapping.covering.AreaRecovery;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.covering.Emitter;
import fpdse.evaluators.internal.mapping.covering.Matching;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.graph.Lowering;
import fpdse.evaluators.internal.mapping.graph.RegisterInputs;
import fpdse.evaluators.internal.mapping.rewriting.Resubstitution;
import fpdse.evaluators.internal.mapping.sizing.Buffering;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.Arrays;

/** The steps from one piece of logic to its cells, for a mapper to put in order. */
record Passes(Technology technology, Logic logic) {
    /** The stretch is that of {@link FullAdders#cells}. */
    LogicGraph lower(double stretch) {
        return new Lowering(logic.netlist(), technology, stretch).graph;
    }

    LogicGraph resubstitute(LogicGraph graph, boolean zeroGain) {
        return Resubstitution.apply(graph, zeroGain, technology.matches().hasXor());
    }

    /** The fastest cover, with the time that ports and registers take. */
    Cover cover(LogicGraph lowered, Effort effort) {
        int registers = logic.registers();
        LogicGraph graph = RegisterInputs.add(
                lowered,
                logic,
                registers > 0 && requireNonNull(technology.flipFlop().flipFlop).inverting());
        float[] starts = new float[graph.inputs.length];
        float[] margins = new float[graph.outputs.length];
        Arrays.fill(starts, (float) technology.environment().inputDelay());
        Arrays.fill(margins, (float) technology.outputMargin());
        if (registers > 0) {
            Arrays.fill(
                    starts,
                    starts.length - registers,
                    starts.length,
                    technology.flipFlop().delay(FlipFlop.CLOCK, 0));
            Arrays.fill(margins, margins.length - registers, margins.length, (float) technology.setupTime());
        }
        return Matching.fastest(graph, technology, effort, starts, margins);
    }

    /** Trades a fastest cover's slack within a deadline for area, and buffers it. That uses the cover up. */
    MappedNetlist emit(Cover cover, Effort effort, double deadline) {
        AreaRecovery.run(cover, (float) Math.max(deadline, cover.delay()), effort);
        return Buffering.apply(technology, Emitter.emit(technology, cover, logic), effort);
    }
}
