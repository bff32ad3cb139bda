package fpdse.evaluators.internal.mapping.technology;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.internal.space.TimingConditions;
import java.util.List;
import java.util.Optional;

/**
 * What surrounds a unit and joins its cells. What a space leaves open scales with the library's smallest inverter, so that any
 * technology gets like conditions.
 *
 * @param wires the capacitance for each sink, in pF, by fan-out from 1. The last entry covers the rest
 * @param fo4 the delay of that inverter when it drives four more, each through a wire of half its input
 * @param slew the slew that it then gives
 */
public record Environment(Cell inverter, ImmutableDoubleArray wires, PortConditions ports, double fo4, double slew) {
    /** In fF: the means over 12,240 nets of nine OpenLane layouts from Tiny Tapeout 6, with coupling. */
    private static final List<Double> SKY130_HD_WIRES = ImmutableList.of(1.29, 1.36, 1.30, 1.78, 2.46);

    /** The fan-out whose wire stands for all where a choice is made before the sinks are known. */
    private static final int TYPICAL_FANOUT = 4;

    static Environment around(Cell inverter, boolean isSky130Hd, TimingConditions conditions) {
        double unit = inverter.inputs().get(0).capacitance();
        double load = 4 * 1.5 * unit;
        double slew = 0;
        for (int round = 0; round < 4; round++) {
            double previous = slew;
            slew = inverter.output().arcs().stream()
                    .mapToDouble(arc -> arc.slew().at(previous, load))
                    .average()
                    .orElse(0);
        }
        List<Double> femtofarads = conditions.wireFf().isEmpty() && isSky130Hd && !conditions.halfInputWires()
                ? SKY130_HD_WIRES
                : conditions.wireFf();
        return new Environment(
                inverter,
                femtofarads.isEmpty()
                        ? ImmutableDoubleArray.of(unit / 2)
                        : ImmutableDoubleArray.copyOf(femtofarads.stream().mapToDouble(wire -> wire / 1000)),
                new PortConditions(
                        Optional.empty(),
                        conditions.inputDelayNs().orElse(0),
                        Optional.empty(),
                        conditions.outputDelayNs().orElse(0)),
                inverter.output().delay(0, slew, load),
                slew);
    }

    Environment with(PortConditions other) {
        return new Environment(inverter, wires, other, fo4, slew);
    }

    /** The whole wire of a net with this many sinks. */
    public double wire(int sinks) {
        return sinks == 0 ? 0 : sinks * wires.get(Math.min(sinks, wires.length()) - 1);
    }

    /** The typical wire for one sink. */
    public double wireLoad() {
        return wire(TYPICAL_FANOUT) / TYPICAL_FANOUT;
    }

    private double inverterInput() {
        return inverter.inputs().get(0).capacitance();
    }

    /** One input of that inverter, with its wire. */
    public double sinkLoad() {
        return inverterInput() + wireLoad();
    }

    /** The output pin that drives each input: a flip-flop's, or else that inverter's. */
    public Cell.Output inputDriver() {
        return ports.source().map(FlipFlop::cell).orElse(inverter).output();
    }

    /** The pin load on each output for one edge: a flip-flop's data pin, or else four inputs of that inverter. */
    public double outputLoad(int edge) {
        return ports.sink()
                .map(flipFlop -> flipFlop.cell().inputs().get(FlipFlop.DATA))
                .map(data -> edge == Cell.RISE ? data.riseCapacitance() : data.fallCapacitance())
                .orElse(4 * inverterInput());
    }

    /** When an input switches if nothing loads it. */
    public double inputDelay(int edge) {
        return ports.source().isEmpty()
                ? ports.inputDelay()
                : inputDriver().arcs().stream()
                        .filter(arc -> arc.toEdge() == edge)
                        .mapToDouble(arc -> arc.delay().at(0, 0))
                        .max()
                        .orElse(0);
    }

    /** How long before the clock's edge an output with this slew must settle. */
    public double outputDelay(int edge, double outputSlew) {
        return ports.sink()
                .map(flipFlop -> (edge == Cell.RISE ? flipFlop.riseSetup() : flipFlop.fallSetup()).at(outputSlew, 0))
                .orElse(ports.outputDelay());
    }

    /** For estimates: the later edge of an input without load. */
    public double inputDelay() {
        return Math.max(inputDelay(Cell.RISE), inputDelay(Cell.FALL));
    }

    /** For estimates: the longer of the two edges' at the usual slew. */
    public double outputDelay() {
        return Math.max(outputDelay(Cell.RISE, slew), outputDelay(Cell.FALL, slew));
    }
}
