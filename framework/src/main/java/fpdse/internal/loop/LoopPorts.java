package fpdse.internal.loop;

import com.google.common.collect.ImmutableSet;

/**
 * The ports at which a netlist's loop is cut open. A netlist stays combinational, and whoever builds its registers closes the loop.
 *
 * <pre>
 * iterating:     operands -> FIRST -> [state] -> STATE -> NEXT, RUNNING, and the result
 * accumulating:  operands, and STATE = [sum] if KEEP -> NEXT -> [sum] -> SUM -> the result
 * </pre>
 *
 * The twin of a running sum has only STATE and NEXT, and gives the result of NEXT.
 */
public final class LoopPorts {
    public static final String STATE = "loop_state";
    public static final String SUM = "loop_sum";
    public static final String FIRST = "loop_first";
    public static final String NEXT = "loop_next";
    public static final String RUNNING = "loop_running";
    public static final String KEEP = "loop_keep";

    /** A constant: the cycles in which an iterating loop runs. As a port, it outlasts any restructuring of the gates. */
    public static final String CYCLES = "loop_cycles";

    /** The unit's own input, which is 1 to add to the running sum. */
    public static final String ACCUMULATE = "accumulate";

    public static final ImmutableSet<String> ALL = ImmutableSet.of(STATE, SUM, FIRST, NEXT, RUNNING, KEEP, CYCLES);

    private LoopPorts() {}
}
