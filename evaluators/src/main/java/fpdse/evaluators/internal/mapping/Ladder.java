package fpdse.evaluators.internal.mapping;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableDoubleArray;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.mapping.covering.AreaRecovery;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.covering.Emitter;
import fpdse.evaluators.internal.mapping.covering.Matching;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.graph.Lowering;
import fpdse.evaluators.internal.mapping.rewriting.Balancing;
import fpdse.evaluators.internal.mapping.rewriting.Resubstitution;
import fpdse.evaluators.internal.mapping.sizing.Buffering;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Covers of one netlist, from the smallest to the fastest, each made when it is first asked for. Rung 0 keeps the adder cells
 * that cost little delay, rung 1 has gates alone, and each further rung is restructured once more.
 */
final class Ladder {
    static final int BALANCED = 0;
    static final int GATES = 1;

    /** Each pass of restructuring roughly halves a carry chain. */
    static final int TOP = GATES + 4;

    /** How much adder cells may stretch the paths on the first rung. */
    private static final double STRETCH = 1.5;

    /** The share of the possible gain in depth that one pass takes. All of it costs more in load than it saves. */
    private static final double GAIN_TAKEN = 0.8;

    /** A cover, and when its outputs settle before its slack is traded for area. */
    record Rung(Cover cover, Effort effort, double delay, ImmutableDoubleArray finishes) {}

    private final Technology technology;
    private final Logic logic;
    private final Effort effort;
    private final Map<Integer, Rung> rungs = new HashMap<>();

    /** The effort is that of the rungs above the first. */
    Ladder(Technology technology, Logic logic, Effort effort) {
        this.technology = technology;
        this.logic = logic;
        this.effort = effort;
    }

    Rung rung(int number) {
        Rung rung = rungs.get(number);
        if (rung == null) {
            rung = switch (number) {
                case BALANCED -> cover(lower(STRETCH).graph, Effort.QUICK);
                case GATES -> cover(lower(0).graph, effort);
                default -> cover(Balancing.apply(rung(number - 1).cover().graph, GAIN_TAKEN), effort);
            };
            rungs.put(number, rung);
        }
        return rung;
    }

    Lowering lower(double stretch) {
        Lowering lowering = new Lowering(logic.netlist(), technology, stretch);
        int[] outputs = lowering.graph.outputs;
        // A flip-flop that has only an inverted output is given the complement to store.
        for (int back = logic.registers();
                back > 0 && requireNonNull(technology.flipFlop().flipFlop).inverting();
                back--) {
            outputs[outputs.length - back] ^= 1;
        }
        return lowering;
    }

    LogicGraph shrink(LogicGraph graph, boolean sideways) {
        return Resubstitution.apply(graph, sideways, technology.matches().hasXor());
    }

    Rung cover(LogicGraph graph, Effort with) {
        float[] starts = new float[graph.inputs.length];
        float[] margins = new float[graph.outputs.length];
        Arrays.fill(starts, (float) technology.environment().inputDelay());
        Arrays.fill(margins, (float) (technology.environment().outputDelay()
                + technology.environment().outputLoad(Cell.FALL) * technology.inverter().resistance));
        if (logic.registers() > 0) {
            Arrays.fill(
                    starts,
                    starts.length - logic.registers(),
                    starts.length,
                    technology.flipFlop().delay(FlipFlop.CLOCK, 0));
            Arrays.fill(margins, margins.length - logic.registers(), margins.length, (float) technology.setupTime());
        }
        Cover cover = Matching.fastest(graph, technology, with, starts, margins);
        return new Rung(
                cover,
                with,
                cover.delay(),
                ImmutableDoubleArray.copyOf(IntStream.range(0, margins.length).mapToDouble(cover::finish)));
    }

    /** Trades the rung's slack within a deadline for area, and buffers it. A rung serves for this once. */
    MappedNetlist emit(Rung rung, double deadline) {
        AreaRecovery.run(rung.cover(), (float) Math.max(deadline, rung.delay()), rung.effort());
        return Buffering.apply(technology, Emitter.emit(technology, rung.cover(), logic), rung.effort());
    }
}
