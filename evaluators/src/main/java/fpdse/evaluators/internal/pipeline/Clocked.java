package fpdse.evaluators.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import java.util.HashMap;
import java.util.Map;

/** Logic with registers, run edge by edge on many lanes at once. All lanes see the same handshake. */
public final class Clocked {
    private final Simulator simulator;
    private long[][] state;

    public Clocked(Simulator logic, long[][] state) {
        this.simulator = logic;
        this.state = state;
    }

    /** The data with the handshake's inputs, and with the state that the registers hold now. */
    public Stimulus before(Stimulus data, boolean resets, boolean offers, boolean takes) {
        return data.with(Map.of(
                Pipeline.RESET,
                level(!resets),
                Pipeline.IN_VALID,
                level(offers),
                Pipeline.OUT_READY,
                level(takes),
                Logic.STATE,
                state));
    }

    private static long[][] level(boolean high) {
        return Stimulus.held(high ? 1 : 0, 1);
    }

    /** One rising edge, after what {@link #before} gave. Returns the outputs as they were just before it. */
    @CanIgnoreReturnValue
    public Map<String, long[][]> edge(Stimulus before) {
        Map<String, long[][]> outputs = new HashMap<>(simulator.run(before));
        state = requireNonNull(outputs.remove(Logic.NEXT));
        return outputs;
    }

    /** A handshake's output, which is high where the unit lacks it. */
    public static boolean isHigh(Map<String, long[][]> outputs, String port) {
        long[][] planes = outputs.get(port);
        return planes == null || (planes[0][0] & 1) == 1;
    }
}
