package fpdse.evaluators.internal.sim;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.internal.loop.LoopPorts;
import fpdse.netlist.Netlist;
import fpdse.number.Result;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A unit that can be run: a combinational netlist, or a clocked one that is stepped until it answers. */
public interface Device {
    String RESULT = "y";
    String FLAGS = "flags";

    /** Runs a design's {@linkplain fpdse.plugin.Candidate#netlist unrolled} netlist. */
    static Device of(Netlist twin) {
        return twin.inputs().stream().anyMatch(port -> port.name().equals(LoopPorts.STATE))
                ? new RunningSumDevice(twin)
                : new Simulator(twin);
    }

    /** The {@link Planes} of every output port. */
    Map<String, long[][]> run(Stimulus stimulus);

    default long[][] resultPlanes(Stimulus stimulus) {
        long[][] planes = run(stimulus).get(RESULT);
        checkArgument(planes != null, "the unit has no output y");
        return planes;
    }

    default long[] results(Stimulus stimulus) {
        return Planes.unpack(resultPlanes(stimulus), stimulus.count());
    }

    /** Results with their flags, for callers to whom convenience matters more than speed. */
    default List<Result> answers(Vectors vectors) {
        Map<String, long[][]> outputs = run(Stimulus.of(vectors));
        checkArgument(outputs.containsKey(RESULT), "the unit has no output y");
        long[] results = Planes.unpack(outputs.get(RESULT), vectors.size());
        long[] flags = Planes.unpack(outputs.getOrDefault(FLAGS, Stimulus.held(0, 1)), vectors.size());
        return IntStream.range(0, results.length)
                .mapToObj(i -> new Result(results[i], (int) flags[i]))
                .toList();
    }
}
