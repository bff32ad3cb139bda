package fpdse.evaluators.internal.liberty;

import java.util.List;

/**
 * A combinational cell of up to four inputs, a tie cell, or the pins in use of a flip-flop. An output that another output's timing starts from comes before it.
 *
 * @param voltage its supply
 */
public record Cell(String name, double area, double leakage, double voltage, List<Input> inputs, List<Output> outputs) {
    /** The edges of a signal, as indices. */
    public static final int RISE = 0;

    public static final int FALL = 1;

    /**
     * An input pin.
     *
     * @param energy what one of its transitions spends inside the cell, on average, apart from any output's
     * @param maxSlew the slowest edge that it may see, on the scale of the slew tables, or infinity
     * @param fanoutLoad what it counts towards its driver's {@link Output#maxFanout}
     */
    public record Input(
            String name,
            double riseCapacitance,
            double fallCapacitance,
            Table energy,
            double maxSlew,
            double fanoutLoad) {
        public double capacitance() {
            return Math.max(riseCapacitance, fallCapacitance);
        }
    }

    /**
     * An output pin.
     *
     * @param energies for each input, the mean internal energy of an output transition that it causes
     * @param riseCapacitance the pin's own, which is part of the load on its net
     * @param maxSlew the slowest edge that it may make, on the scale of the slew tables, or infinity
     * @param maxFanout the most that the {@link Input#fanoutLoad}s on its net may add up to, or infinity
     */
    public record Output(
            String name,
            int truth,
            double maxLoad,
            List<Arc> arcs,
            List<Table> energies,
            double riseCapacitance,
            double fallCapacitance,
            double maxSlew,
            double maxFanout) {
        public boolean isConstant(boolean value) {
            return truth == (value ? Truth.TRUE : 0);
        }

        /** The mean delay of the arcs from one input. */
        public double delay(int input, double slew, double load) {
            return arcs.stream()
                    .filter(arc -> arc.from() == input)
                    .mapToDouble(arc -> arc.delay().at(slew, load))
                    .average()
                    .orElse(0);
        }
    }

    /**
     * The worst timing from one edge of a pin to one edge of an output, over all conditions.
     *
     * @param from an input's index, or the number of inputs plus an output's
     */
    public record Arc(int from, int fromEdge, int toEdge, Table delay, Table slew) {
        public Arc {
            slew = slew.sharingAxes(delay);
        }
    }

    public Output output() {
        return outputs.get(0);
    }
}
