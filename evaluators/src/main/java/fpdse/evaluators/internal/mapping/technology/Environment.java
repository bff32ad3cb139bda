package fpdse.evaluators.internal.mapping.technology;

import fpdse.evaluators.internal.liberty.Cell;

/**
 * What surrounds a unit and joins its cells. Everything scales with the library's smallest inverter, so that any technology
 * gets like conditions: that inverter drives each input, four of its inputs load each output, and the wire to each sink weighs
 * half of one.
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

    /** One input of that inverter, with its wire. */
    public double sinkLoad() {
        return 3 * wireLoad;
    }
}
