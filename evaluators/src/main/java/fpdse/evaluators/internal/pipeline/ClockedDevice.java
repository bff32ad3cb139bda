package fpdse.evaluators.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import java.util.Map;

/** Runs logic with registers, clock by clock, with its handshake held open. */
public final class ClockedDevice implements Device {
    private static final ImmutableMap<String, long[][]> OPEN = ImmutableMap.of(
            Pipeline.RESET,
            Stimulus.held(1, 1),
            Pipeline.IN_VALID,
            Stimulus.held(1, 1),
            Pipeline.OUT_READY,
            Stimulus.held(1, 1));

    private final Simulator simulator;
    private final int edges;

    /** The device that suits a pipeline, with a loop or without. */
    public static Device of(Pipeline pipeline, Logic logic) {
        return pipeline.loop().exists() ? new LoopDevice(pipeline, logic) : new ClockedDevice(pipeline, logic);
    }

    /** The logic is the pipeline's own, or that of its mapped netlist. */
    public ClockedDevice(Pipeline pipeline, Logic logic) {
        simulator = new Simulator(logic.netlist());
        edges = logic.registers() == 0 ? 0 : pipeline.stages() - 1;
    }

    /** The operands are there for the first edge alone, so that a path without its register shows. */
    @Override
    public Map<String, long[][]> run(Stimulus stimulus) {
        Stimulus now = stimulus.with(OPEN);
        for (int edge = 0; edge < edges; edge++) {
            now = new Stimulus(stimulus.count(), OPEN).with(state(now));
        }
        return simulator.run(now);
    }

    /** The stimulus with its controls, and with the state that the registers reach if it stays. */
    public Stimulus settle(Stimulus stimulus) {
        Stimulus now = stimulus.with(OPEN);
        for (int edge = 0; edge < edges; edge++) {
            now = now.with(state(now));
        }
        return now;
    }

    private Map<String, long[][]> state(Stimulus before) {
        return Map.of(Logic.STATE, requireNonNull(simulator.run(before).get(Logic.NEXT)));
    }
}
