package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Cell;
import java.util.stream.IntStream;

/**
 * What surrounds a unit and joins its cells. Everything scales with the library's smallest inverter, so that any
 * technology gets like conditions: that inverter drives each input, four of its inputs load each output, and the wire to
 * each sink weighs half of one.
 *
 * @param fo4 the delay of that inverter when it drives four more
 * @param slew the slew that it then gives
 */
public record Environment(Cell inverter, double outputLoad, double wireLoad, double fo4, double slew) {
    static Environment around(Cell inverter) {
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
        return new Environment(inverter, 4 * unit, unit / 2, inverter.output().delay(0, slew, load), slew);
    }

    /** The load that mapping assumes before it knows the real one: two sinks. */
    public double typicalLoad() {
        return 6 * wireLoad;
    }

    /** How much later an output switches for each pF more. */
    double resistance(Cell.Output output) {
        double sum = 0;
        for (Cell.Arc arc : output.arcs()) {
            sum += arc.delay().at(slew, 4 * typicalLoad()) - arc.delay().at(slew, typicalLoad());
        }
        return sum / output.arcs().size() / (3 * typicalLoad());
    }

    /** The delay through one input under a typical load, with what that input's own load costs its driver. */
    double delay(Cell cell, Cell.Output output, int input) {
        return output.delay(input, slew, typicalLoad())
                + resistance(inverter.output()) * cell.inputs().get(input).capacitance();
    }

    double meanDelay(Cell cell) {
        return cell.outputs().stream()
                .flatMapToDouble(output ->
                        IntStream.range(0, cell.inputs().size()).mapToDouble(input -> delay(cell, output, input)))
                .average()
                .orElseThrow();
    }
}
