package fpdse.evaluators.internal.liberty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a tie cell: one without inputs, each of whose outputs has the function 0 or 1. */
final class TieReader {
    private TieReader() {}

    /** Empty for any other cell, and for one that is barred. */
    static Optional<Cell> read(Header header, Group cell) {
        if (!CellReader.isLogic(cell)
                || CellReader.canFloat(cell)
                || !Pin.of(header, cell, "input").isEmpty()) {
            return Optional.empty();
        }
        List<Pin> pins = Pin.of(header, cell, "output");
        List<Cell.Output> outputs = new ArrayList<>();
        Map<String, Integer> truths = new HashMap<>();
        for (Pin pin : pins) {
            Expression.of(pin.group(), "function", Map.of()).ifPresent(truth -> {
                truths.put(pin.name(), truth);
                outputs.add(pin.asOutput(truth, List.of(), List.of()));
            });
        }
        // A library whose tie cells state no area is of use all the same, without them.
        if (pins.isEmpty()
                || outputs.size() < pins.size()
                || cell.number("area").isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Cell(
                cell.name(),
                CellReader.area(cell),
                new CellPower(header, truths).leakage(cell),
                header.supply(cell, pins.get(0).group()),
                List.of(),
                List.copyOf(outputs)));
    }
}
