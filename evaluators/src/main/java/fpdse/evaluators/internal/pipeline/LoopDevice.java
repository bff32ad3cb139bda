package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Planes;
import fpdse.evaluators.internal.sim.RunningSumDevice;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs hardware with a loop cycle by cycle. It starts from a random state, and is reset in the middle of an operation. The operands then
 * come between others, with gaps before them and stalls after them, as far as the handshake allows.
 */
public final class LoopDevice implements Device {
    /** The hardware lost, repeated or changed a result. */
    public static final class BrokenHandshake extends RuntimeException {
        private static final long serialVersionUID = 1;

        BrokenHandshake(String message) {
            super(message);
        }
    }

    private final Pipeline pipeline;
    private final Simulator simulator;
    private final int registers;

    /** The logic is the pipeline's own, or that of its mapped netlist. */
    public LoopDevice(Pipeline pipeline, Logic logic) {
        this.pipeline = pipeline;
        simulator = new Simulator(logic.netlist());
        registers = logic.registers();
    }

    @Override
    public Map<String, long[][]> run(Stimulus stimulus) {
        RandomGenerator random = new SplittableRandom(Arrays.hashCode(stimulus.plane("a", 0)));
        Clocked unit = new Clocked(simulator, noise(registers, stimulus, random));
        Stimulus other = stimulus.with(pipeline.inputs().stream()
                .collect(Collectors.toMap(Port::name, port -> noise(port.width(), stimulus, random))));
        unit.edge(unit.before(other, true, false, true));
        for (int edge = 0; edge < pipeline.loopRank() + pipeline.loop().cycles() / 2; edge++) {
            unit.edge(unit.before(other, false, true, true));
        }
        unit.edge(unit.before(other, true, true, false));
        List<Stimulus> offers = new ArrayList<>(List.of(other));
        offers.addAll(
                pipeline.loop().accumulates()
                        ? RunningSumDevice.cycles(pipeline.netlist(), stimulus)
                        : List.of(stimulus));
        offers.add(other);
        return exchange(unit, offers, other, random).get(offers.size() - 2);
    }

    private static long[][] noise(int width, Stimulus lanes, RandomGenerator random) {
        return Stream.generate(() -> random.longs(Planes.words(lanes.count())).toArray())
                .limit(width)
                .toArray(long[][]::new);
    }

    /** The results of all the offers. */
    private List<Map<String, long[][]>> exchange(
            Clocked unit, List<Stimulus> offers, Stimulus idle, RandomGenerator random) {
        Implementation.Handshake handshake = pipeline.handshake();
        List<Map<String, long[][]>> results = new ArrayList<>();
        long[][] stalled = null;
        boolean waiting = false;
        int sent = 0;
        for (int edge = 0; results.size() < offers.size(); edge++) {
            if (edge > 20 * (offers.size() * pipeline.interval() + pipeline.edges())) {
                throw new BrokenHandshake("a result never comes");
            }
            boolean offer = sent < offers.size()
                    && (waiting || handshake == Implementation.Handshake.NONE || random.nextInt(4) > 0);
            boolean take = handshake != Implementation.Handshake.READY || random.nextInt(3) > 0;
            Map<String, long[][]> outputs = unit.edge(unit.before(offer ? offers.get(sent) : idle, false, offer, take));
            boolean valid = handshake == Implementation.Handshake.NONE
                    ? edge >= pipeline.edges()
                    : Clocked.isHigh(outputs, Pipeline.OUT_VALID);
            if (stalled != null && !(valid && Arrays.deepEquals(stalled, outputs.get(RESULT)))) {
                throw new BrokenHandshake("a stalled result is not held");
            }
            if (valid && results.size() == sent) {
                throw new BrokenHandshake("out_valid is high, and no result is due");
            }
            stalled = valid && !take ? outputs.get(RESULT) : null;
            if (valid && take) {
                results.add(outputs);
            }
            waiting = offer && !Clocked.isHigh(outputs, Pipeline.IN_READY);
            sent += offer && !waiting ? 1 : 0;
        }
        return results;
    }
}
