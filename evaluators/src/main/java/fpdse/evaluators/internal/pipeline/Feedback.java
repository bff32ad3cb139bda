package fpdse.evaluators.internal.pipeline;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import fpdse.internal.loop.LoopPorts;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Map;
import java.util.stream.IntStream;

/** The loop of a netlist, if it has one, and the stages in which its {@link LoopPorts} must lie for a given rank of its registers. */
public final class Feedback {
    private final Map<String, Port> ports;

    public Feedback(Netlist netlist) {
        ports = Maps.uniqueIndex(
                Iterables.filter(Iterables.concat(netlist.inputs(), netlist.outputs()), port -> !isOwn(port)),
                Port::name);
    }

    /** Whether a port is one that the unit itself has. */
    public static boolean isOwn(Port port) {
        return !LoopPorts.ALL.contains(port.name());
    }

    public boolean exists() {
        return iterates() || accumulates();
    }

    public boolean iterates() {
        return ports.containsKey(LoopPorts.CYCLES);
    }

    public boolean accumulates() {
        return ports.containsKey(LoopPorts.KEEP);
    }

    public Port port(String name) {
        return requireNonNull(ports.get(name));
    }

    /** The cycles for which an operation stays in the loop, beside those of its stages. */
    public int cycles() {
        return iterates()
                ? IntStream.range(0, port(LoopPorts.CYCLES).width())
                        .map(bit -> port(LoopPorts.CYCLES).literal(bit) << bit)
                        .sum()
                : 0;
    }

    public int leastStages() {
        return exists() ? 2 : 1;
    }

    /** The stage that holds the step. An iteration reads its rank in the stage after it, and a running sum is added in the stage before. */
    public int stepStage(int rank) {
        return accumulates() ? rank - 1 : rank;
    }

    /** The stage in which an input arrives. */
    public int entry(String input, int rank) {
        return !exists() ? 0 : input.equals(LoopPorts.STATE) ? stepStage(rank) : input.equals(LoopPorts.SUM) ? rank : 0;
    }

    /** The stage in which an output is needed. */
    public int exit(String output, int rank, int stages) {
        return !exists() || !LoopPorts.ALL.contains(output)
                ? stages - 1
                : output.equals(LoopPorts.FIRST) ? rank - 1 : stepStage(rank);
    }
}
