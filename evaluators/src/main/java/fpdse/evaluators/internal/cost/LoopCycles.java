package fpdse.evaluators.internal.cost;

import com.google.common.collect.Iterators;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.Clocked;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Consecutive cycles of hardware with a loop, as it runs without gaps or stalls, for the timed simulation. */
final class LoopCycles {
    private final Pipeline pipeline;
    private final Simulator simulator;
    private final int registers;

    LoopCycles(Pipeline pipeline, Logic logic) {
        this.pipeline = pipeline;
        simulator = new Simulator(logic.netlist());
        registers = logic.registers();
    }

    /** Each cycle of one whole interval, after the cycle before it, with two sets of operands in turn. */
    List<List<Stimulus>> ofIteration(List<Stimulus> operands) {
        return run(Iterators.cycle(operands), (pipeline.stages() + 1) * pipeline.interval(), pipeline.interval());
    }

    /** Some cycles from the middle of a running sum on, with every stage full. The sum starts again when it ends. */
    List<List<Stimulus>> ofSum(List<Stimulus> cycles, int count) {
        return run(Iterators.cycle(cycles), cycles.size() / 2 + pipeline.stages(), count);
    }

    private List<List<Stimulus>> run(Iterator<Stimulus> offers, int warmUp, int count) {
        Clocked unit = new Clocked(simulator, Stimulus.held(0, registers));
        List<Stimulus> recorded = new ArrayList<>();
        Stimulus offer = offers.next();
        for (int edge = 0; edge <= warmUp + count; edge++) {
            Stimulus before = unit.before(offer, false, true, true);
            if (edge >= warmUp) {
                recorded.add(before);
            }
            offer = Clocked.isHigh(unit.edge(before), Pipeline.IN_READY) && offers.hasNext() ? offers.next() : offer;
        }
        return IntStream.range(0, count)
                .mapToObj(cycle -> recorded.subList(cycle, cycle + 2))
                .toList();
    }
}
