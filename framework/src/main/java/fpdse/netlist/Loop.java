package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import fpdse.internal.loop.LoopPorts;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Lets a datapath declare state and a step. fpdse unrolls the loop to simulate and verify it, and folds it round one rank of
 * registers to map and export it. No other rank goes through the step. A unit has at most one loop.
 */
public final class Loop {
    /** One step of an iteration. */
    @FunctionalInterface
    public interface Step {
        /**
         * The next state, in buses of the same widths. Anything from before the loop that it reads is held for it.
         *
         * @param position a bit for each step of the whole loop, of which this step's is set. Unrolled, these are constants
         */
        List<Bus> next(List<Bus> state, Bus position);
    }

    private Loop() {}

    /** The least count of steps that is at least this, and fills whole cycles under the space's {@code steps_per_cycle}. */
    public static int steps(Circuit circuit, int atLeast) {
        int perCycle = perCycle(circuit, atLeast);
        return perCycle * IntMath.divide(atLeast, perCycle, RoundingMode.CEILING);
    }

    /** More steps in a cycle than it takes to save one would be wasted. */
    private static int perCycle(Circuit circuit, int steps) {
        int most = circuit.loops.stepsPerCycle();
        return most == 0
                ? steps
                : IntMath.divide(steps, IntMath.divide(steps, most, RoundingMode.CEILING), RoundingMode.CEILING);
    }

    /**
     * The state after a count of steps that {@link #steps} gave. The unit must say that it {@code iterates} in its {@code @Offers}.
     *
     * @param first the state before the first step
     */
    public static List<Bus> iterate(Circuit circuit, int steps, List<Bus> first, Step step) {
        checkArgument(
                steps >= 1 && steps == steps(circuit, steps),
                "%s steps do not fill whole cycles. Ask Loop.steps for the count",
                steps);
        if (circuit.loops.folded() && circuit.loops.stepsPerCycle() > 0) {
            return folded(circuit, steps, first, step);
        }
        List<Bus> state = first;
        for (int done = 0; done < steps; done++) {
            state = checked(step.next(state, Bus.constant(0, steps).with(done, Wire.ONE)), first);
        }
        return state;
    }

    /** The state's register also counts the cycles, in its lowest bits. */
    private static List<Bus> folded(Circuit circuit, int steps, List<Bus> first, Step step) {
        int perCycle = perCycle(circuit, steps);
        int cycles = steps / perCycle;
        int counterBits = Integer.SIZE - Integer.numberOfLeadingZeros(cycles);
        Bus register = circuit.input(
                LoopPorts.STATE,
                counterBits + first.stream().mapToInt(Bus::width).sum());
        circuit.comment("Count the cycles of the loop");
        Bus counter = register.low(counterBits).named("cycle");
        Bus now = Bus.of(cycles, counter::is).named("in_cycle");
        circuit.output(LoopPorts.RUNNING, Bus.join(counter.is(cycles).not()));
        Bus counted = WordForm.describe(
                Bus.of(counterBits, bit -> counter.bit(bit).xor(counter.low(bit).all())),
                words -> words.sum(counterBits, List.of(counter, Bus.constant(1, 1))));
        List<Bus> held = new ArrayList<>();
        int from = counterBits;
        for (Bus bus : first) {
            held.add(register.slice(from, from + bus.width()));
            from += bus.width();
        }
        List<Bus> state = held;
        for (int within = 0; within < perCycle; within++) {
            int own = within;
            state = checked(
                    step.next(
                            state,
                            Bus.of(steps, number -> number % perCycle == own ? now.bit(number / perCycle) : Wire.ZERO)),
                    first);
        }
        circuit.output(LoopPorts.FIRST, joined(first, Bus.constant(0, counterBits)));
        circuit.output(LoopPorts.NEXT, joined(state, counted));
        circuit.output(LoopPorts.CYCLES, Bus.constant(cycles, counterBits));
        return held;
    }

    private static Bus joined(List<Bus> state, Bus counter) {
        return state.stream().reduce(counter, (low, high) -> Bus.join(high, low));
    }

    private static List<Bus> checked(List<Bus> next, List<Bus> first) {
        checkArgument(
                Lists.transform(next, Bus::width).equals(Lists.transform(first, Bus::width)),
                "a step changes the widths of its state");
        return next;
    }

    /**
     * A state that lives on from one operation to the next, after this operation's step. It declares the input {@code accumulate}. Where
     * that is 0, the step starts from a state of all zeros. The unit must say that it {@code accumulates} in its {@code @Offers}.
     */
    public static Bus accumulate(Circuit circuit, int width, UnaryOperator<Bus> step) {
        Wire keep = circuit.input(LoopPorts.ACCUMULATE);
        Bus state = circuit.input(LoopPorts.STATE, width);
        Bus next = step.apply(circuit.loops.folded() ? state : state.and(keep));
        checkArgument(next.width() == width, "a step changes the width of its state");
        circuit.output(LoopPorts.NEXT, next);
        if (!circuit.loops.folded()) {
            return next;
        }
        circuit.output(LoopPorts.KEEP, Bus.join(keep));
        return circuit.input(LoopPorts.SUM, width);
    }
}
