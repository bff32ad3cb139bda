package fpdse.evaluators.internal.liberty;

import static java.util.Objects.requireNonNull;

import fpdse.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one combinational cell. It knows a cell by its function alone. */
final class CellReader {
    private static final List<String> STATE_GROUPS = List.of("ff", "latch", "ff_bank", "latch_bank", "statetable");
    private static final List<String> BARRED_FLAGS = List.of(
            "dont_use", "is_isolation_cell", "is_level_shifter", "always_on", "pad_cell", "is_clock_gating_cell");

    private final Header header;
    private final Group cell;
    private final List<Pin> inputs;
    private final List<Pin> outputs;

    /** Each pin's value as a function of the inputs. */
    private final Map<String, Integer> truths = new HashMap<>();

    private CellReader(Header header, Group cell) {
        this.header = header;
        this.cell = cell;
        inputs = Pin.of(header, cell, "input");
        outputs = Pin.of(header, cell, "output");
    }

    /** Empty for a cell that is barred, is not plain combinational logic, is too wide, or lacks timing. */
    static Optional<Cell> read(Header header, Group cell) {
        if (isBarred(cell) || stateGroups(cell) > 0) {
            return Optional.empty();
        }
        if (hasBuses(cell)) {
            header.warnings.add(
                    "bus",
                    cell.place(),
                    "cells with bus or bundle pins, such as " + Names.quote(cell.name()) + ", are not used");
            return Optional.empty();
        }
        CellReader reader = new CellReader(header, cell);
        return !canFloat(cell) && reader.findFunctions() ? reader.read() : Optional.empty();
    }

    /** Whether a cell holds no state, and may be used in ordinary logic. */
    static boolean isLogic(Group cell) {
        return !isBarred(cell) && stateGroups(cell) == 0 && !hasBuses(cell);
    }

    static boolean isBarred(Group cell) {
        return BARRED_FLAGS.stream().anyMatch(cell::isTrue);
    }

    static long stateGroups(Group cell) {
        return cell.groups().stream()
                .filter(group -> STATE_GROUPS.contains(group.type()))
                .count();
    }

    static boolean hasBuses(Group cell) {
        return cell.first("bus").isPresent() || cell.first("bundle").isPresent();
    }

    /** Whether a pin is three-state or goes both ways. */
    static boolean canFloat(Group cell) {
        return cell.all("pin").stream()
                .anyMatch(pin -> pin.text("direction").orElse("").equals("inout")
                        || pin.text("three_state").isPresent());
    }

    static double area(Group cell) {
        double area = cell.number("area")
                .orElseThrow(() -> cell.error("the cell " + Names.quote(cell.name()) + " has no area"));
        if (area < 0) {
            throw cell.error("area", "an area cannot be negative");
        }
        return area;
    }

    private boolean findFunctions() {
        if (inputs.isEmpty() || inputs.size() > Truth.MAX_INPUTS || outputs.isEmpty() || outputs.size() > 2) {
            return false;
        }
        for (int i = 0; i < inputs.size(); i++) {
            truths.put(inputs.get(i).name(), Truth.input(i));
        }
        if (outputs.size() == 2
                && outputs.get(0).group().all("timing").stream()
                        .anyMatch(
                                arc -> Pin.related(arc).contains(outputs.get(1).name()))) {
            Collections.reverse(outputs);
        }
        for (Pin output : outputs) {
            Expression.of(output.group(), "function", truths).ifPresent(truth -> truths.put(output.name(), truth));
        }
        if (truths.size() == inputs.size() + outputs.size()) {
            return true;
        }
        UndefinedPins.in(cell)
                .ifPresent(fault -> header.warnings.add(
                        Warnings.FAULTY_GATE,
                        cell.place(),
                        "the cell " + Names.quote(cell.name()) + " is not used: " + fault));
        return false;
    }

    private Optional<Cell> read() {
        CellPower power = new CellPower(header, truths);
        List<Cell.Output> read = new ArrayList<>();
        for (Pin pin : outputs) {
            int truth = requireNonNull(truths.get(pin.name()));
            Arcs arcs = arcs(pin, truth, inputs.size() + read.size());
            boolean chained = arcs.list().stream().anyMatch(arc -> arc.from() >= inputs.size());
            List<Table> energies = new ArrayList<>();
            for (int input = 0; input < inputs.size(); input++) {
                if (Truth.sensitivity(truth, input) == 0) {
                    return Optional.empty();
                }
                if (!chained && !arcs.hasBothEdges(input)) {
                    header.warnings.add(
                            "timing",
                            cell.place(),
                            "cells that lack a cell_rise or cell_fall table from an input, such as "
                                    + Names.quote(cell.name()) + ", are not used");
                    return Optional.empty();
                }
                energies.add(power.energy(pin.powerFrom(inputs.get(input)), Truth.sensitivity(truth, input)));
            }
            read.add(pin.asOutput(truth, arcs.list(), List.copyOf(energies)));
        }
        header.corner.checkUnscaled(cell);
        return Optional.of(new Cell(
                cell.name(),
                area(cell),
                power.leakage(cell),
                header.supply(cell, outputs.get(0).group()),
                inputs.stream().map(pin -> pin.asInput(power)).toList(),
                List.copyOf(read)));
    }

    /** Arcs may start at the first {@code known} pins: the inputs, and the outputs before this one. */
    private Arcs arcs(Pin output, int truth, int known) {
        List<String> names = Stream.concat(inputs.stream(), outputs.stream())
                .limit(known)
                .map(Pin::name)
                .toList();
        Arcs arcs = new Arcs(header, cell);
        for (Group timing : output.group().all("timing")) {
            if (!timing.text("timing_type").orElse("combinational").startsWith("combinational")) {
                continue;
            }
            for (String related : Pin.related(timing)) {
                int from = names.indexOf(related);
                if (from < 0) {
                    continue;
                }
                String sense = timing.text("timing_sense")
                        .orElseGet(() -> from < inputs.size() ? sense(truth, from) : "non_unate");
                for (int edges = 0; edges < 4; edges++) {
                    int fromEdge = edges / 2;
                    int toEdge = edges % 2;
                    if (!sense.equals(fromEdge == toEdge ? "negative_unate" : "positive_unate")) {
                        arcs.add(timing, from, fromEdge, toEdge);
                    }
                }
            }
        }
        return arcs;
    }

    private static String sense(int truth, int input) {
        int rises = Truth.sensitivity(truth, input) & Truth.cofactor(truth, input, true);
        return rises == 0
                ? "negative_unate"
                : rises == Truth.sensitivity(truth, input) ? "positive_unate" : "non_unate";
    }
}
