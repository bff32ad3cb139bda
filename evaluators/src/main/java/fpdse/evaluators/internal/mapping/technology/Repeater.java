package fpdse.evaluators.internal.mapping.technology;

import fpdse.evaluators.internal.liberty.Cell;
import java.util.List;

/**
 * A buffer cell, or two inverters where the library has none.
 *
 * @param delay its delay without load
 */
public record Repeater(List<Drive> chain, float area, float load, float delay, float resistance) {
    /** From the smallest. */
    public static List<Repeater> all(Technology technology) {
        Drive first = technology.inverter();
        return technology.buffers().isEmpty()
                ? first.sizes.stream()
                        .map(last -> new Repeater(
                                List.of(first, last),
                                first.area + last.area,
                                first.loads[0],
                                first.delay(0, last.loads[0]) + last.delay(0, 0),
                                last.resistance))
                        .toList()
                : technology.buffers().stream()
                        .map(buffer -> new Repeater(
                                List.of(buffer), buffer.area, buffer.loads[0], buffer.delay(0, 0), buffer.resistance))
                        .toList();
    }

    public Cell.Output output() {
        return chain.get(chain.size() - 1).cell.output();
    }
}
