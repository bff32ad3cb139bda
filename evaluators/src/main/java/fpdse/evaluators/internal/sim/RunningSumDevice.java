package fpdse.evaluators.internal.sim;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import fpdse.internal.loop.LoopPorts;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs the twin of an accumulator through a whole sum. The stimulus has the words of all its cycles side by side, in a and in b.
 * It may have random bits for each cycle too, or one word for all. */
public final class RunningSumDevice implements Device {
    private final Netlist netlist;
    private final Simulator simulator;

    RunningSumDevice(Netlist netlist) {
        this.netlist = netlist;
        simulator = new Simulator(netlist);
    }

    /** The inputs of each cycle. The first starts a new sum. */
    public static List<Stimulus> cycles(Netlist netlist, Stimulus whole) {
        List<Port> factors = netlist.inputs().stream()
                .filter(port -> port.name().equals("a")
                        || port.name().equals("b")
                        || (port.name().equals("random") && whole.width("random") > port.width()))
                .toList();
        return IntStream.range(
                        0, IntMath.divide(whole.width("a"), factors.get(0).width(), RoundingMode.CEILING))
                .mapToObj(cycle -> {
                    Map<String, long[][]> inputs =
                            new HashMap<>(Map.of(LoopPorts.ACCUMULATE, Stimulus.held(Math.min(cycle, 1), 1)));
                    factors.forEach(port -> inputs.put(
                            port.name(),
                            IntStream.range(0, port.width())
                                    .mapToObj(bit -> whole.plane(port.name(), cycle * port.width() + bit))
                                    .toArray(long[][]::new)));
                    return whole.with(inputs);
                })
                .toList();
    }

    @Override
    public Map<String, long[][]> run(Stimulus stimulus) {
        int width = netlist.outputs().stream()
                .filter(port -> port.name().equals(LoopPorts.NEXT))
                .mapToInt(Port::width)
                .sum();
        // All ones stand for whatever an earlier sum left.
        Map<String, long[][]> outputs = Map.of(LoopPorts.NEXT, Stimulus.held(-1, width));
        for (Stimulus cycle : cycles(netlist, stimulus)) {
            outputs = simulator.run(cycle.with(Map.of(LoopPorts.STATE, requireNonNull(outputs.get(LoopPorts.NEXT)))));
        }
        return outputs;
    }
}
