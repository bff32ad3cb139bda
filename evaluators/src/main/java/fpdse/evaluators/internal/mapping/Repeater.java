package fpdse.evaluators.internal.mapping;

import fpdse.evaluators.internal.liberty.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A buffer cell, or two inverters where the library has none.
 *
 * @param delay its delay without load
 */
record Repeater(List<Cell> chain, double area, double inputLoad, double delay, double resistance, double maxLoad) {
    /** The smallest few sizes, each with at least half as much drive again as the last. */
    static List<Repeater> choose(List<Cell> buffers, Environment environment) {
        List<List<Cell>> chains = buffers.isEmpty()
                ? List.of(List.of(environment.inverter(), environment.inverter()))
                : buffers.stream().map(List::of).toList();
        List<Repeater> all = chains.stream()
                .map(chain -> of(chain, environment))
                .sorted(Comparator.comparingDouble(Repeater::area)
                        .thenComparingDouble(
                                repeater -> repeater.delay + 4 * environment.typicalLoad() * repeater.resistance))
                .toList();
        List<Repeater> chosen = new ArrayList<>(all.subList(0, 1));
        for (Repeater repeater : all) {
            if (chosen.size() < 3 && 1.5 * repeater.resistance < chosen.get(chosen.size() - 1).resistance) {
                chosen.add(repeater);
            }
        }
        return List.copyOf(chosen);
    }

    private static Repeater of(List<Cell> chain, Environment environment) {
        Cell.Output last = chain.get(chain.size() - 1).output();
        double resistance = environment.resistance(last);
        double delay = chain.stream()
                .mapToDouble(cell -> cell.output().delay(0, environment.slew(), environment.typicalLoad()))
                .sum();
        return new Repeater(
                chain,
                chain.stream().mapToDouble(Cell::area).sum(),
                chain.get(0).inputs().get(0).capacitance() + environment.wireLoad(),
                delay - resistance * environment.typicalLoad(),
                resistance,
                last.maxLoad());
    }
}
