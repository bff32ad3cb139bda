package fpdse.evaluators.internal.liberty;

import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one flip-flop. It knows one by its {@code ff} group alone. */
final class FlipFlopReader {
    /** Every way to tie the spare inputs is tried, so their number is bounded. */
    private static final int MAX_INPUTS = 9;

    // The variables of the truth tables.
    private static final int DATA = Truth.input(FlipFlop.DATA);
    private static final int CLOCK = Truth.input(FlipFlop.CLOCK);
    private static final int STATE = Truth.input(2);

    /** A role for each input. Bit i of {@code high} is the value of spare pin i. */
    private record Wiring(Pin data, Pin clock, List<Pin> spare, int high) {
        Map<String, Boolean> tied() {
            Map<String, Boolean> tied = new LinkedHashMap<>();
            for (int i = 0; i < spare.size(); i++) {
                tied.put(spare.get(i).name(), ((high >> i) & 1) == 1);
            }
            return Collections.unmodifiableMap(tied);
        }
    }

    private final Header header;
    private final Group cell;
    private final Group ff;

    /** The value of each pin and state variable under the wiring that was tried last. */
    private final Map<String, Integer> truths = new HashMap<>();

    private FlipFlopReader(Header header, Group cell, Group ff) {
        this.header = header;
        this.cell = cell;
        this.ff = ff;
    }

    /** Empty for any other cell. A faulty flip-flop is only warned of, since most uses of a library need none. */
    static Optional<FlipFlop> read(Header header, Group cell) {
        Optional<Group> ff = cell.first("ff");
        if (ff.isEmpty()
                || ff.get().text("clocked_on_also").isPresent()
                || CellReader.stateGroups(cell) > 1
                || CellReader.isBarred(cell)
                || CellReader.hasBuses(cell)
                || CellReader.canFloat(cell)) {
            return Optional.empty();
        }
        FlipFlopReader reader = new FlipFlopReader(header, cell, ff.get());
        try {
            Optional<FlipFlop> found =
                    reader.wirings().stream().filter(reader::stores).findFirst().flatMap(reader::read);
            if (found.isEmpty()) {
                UndefinedPins.in(cell).ifPresent(reader::warn);
            }
            return found;
        } catch (InputException e) {
            reader.warn(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private void warn(String fault) {
        header.warnings.add(
                Warnings.FAULTY_FLIP_FLOP,
                cell.place(),
                "the flip-flop " + Names.quote(cell.name()) + " is not used: " + fault);
    }

    /** The likeliest first: data on a pin that is not for scan, and few pins high, which leaves scan switched off. */
    private List<Wiring> wirings() {
        List<Pin> inputs = Pin.of(header, cell, "input");
        Optional<Pin> clock = inputs.stream()
                .filter(pin -> is("clocked_on", Map.of(pin.name(), CLOCK), CLOCK))
                .findFirst();
        if (clock.isEmpty() || inputs.size() > MAX_INPUTS) {
            return List.of();
        }
        List<Pin> others = without(inputs, clock.get());
        List<Wiring> wirings = new ArrayList<>();
        for (Pin data : others) {
            List<Pin> spare = without(others, data);
            for (int high = 0; high < 1 << spare.size(); high++) {
                wirings.add(new Wiring(data, clock.get(), spare, high));
            }
        }
        wirings.sort(Comparator.comparingInt((Wiring wiring) -> rank(wiring.data()))
                .thenComparingInt(wiring -> Integer.bitCount(wiring.high())));
        return wirings;
    }

    private static List<Pin> without(List<Pin> pins, Pin left) {
        return pins.stream().filter(pin -> !pin.name().equals(left.name())).toList();
    }

    /** A pin that the library calls data comes first, and one that it calls something else last. */
    private int rank(Pin pin) {
        if (cell.first("test_cell")
                .flatMap(test -> test.named("pin", pin.name()))
                .flatMap(test -> test.text("signal_type"))
                .isPresent()) {
            return 2;
        }
        return pin.group()
                .text("nextstate_type")
                .map(type -> type.equals("data") ? 0 : 2)
                .orElse(1);
    }

    private boolean is(String attribute, Map<String, Integer> pins, int truth) {
        return Expression.of(ff, attribute, pins).equals(Optional.of(truth));
    }

    /** Whether, so wired, the cell takes its data or the complement at each edge, and is never cleared or preset. */
    private boolean stores(Wiring wiring) {
        truths.clear();
        wiring.tied().forEach((name, high) -> truths.put(name, high ? Truth.TRUE : 0));
        truths.put(wiring.data().name(), DATA);
        truths.put(wiring.clock().name(), CLOCK);
        for (int i = 0; i < Math.min(2, ff.names().size()); i++) {
            truths.put(ff.names().get(i), i == 0 ? STATE : STATE ^ Truth.TRUE);
        }
        return Stream.of("clear", "preset").allMatch(name -> ff.text(name).isEmpty() || is(name, truths, 0))
                && (is("next_state", truths, DATA) || is("next_state", truths, DATA ^ Truth.TRUE));
    }

    private Optional<FlipFlop> read(Wiring wiring) {
        List<Pin> outputs = Pin.of(header, cell, "output");
        for (Pin output : outputs) {
            Expression.of(output.group(), "function", truths).ifPresent(truth -> truths.put(output.name(), truth));
        }
        int plain = is("next_state", truths, DATA) ? STATE : STATE ^ Truth.TRUE;
        Optional<Pin> upright = find(outputs, plain);
        return upright.or(() -> find(outputs, plain ^ Truth.TRUE))
                .map(output -> read(wiring, output, upright.isEmpty(), without(outputs, output)));
    }

    private Optional<Pin> find(List<Pin> outputs, int truth) {
        return outputs.stream()
                .filter(pin -> truths.getOrDefault(pin.name(), 0) == truth)
                .findFirst();
    }

    private FlipFlop read(Wiring wiring, Pin output, boolean inverting, List<Pin> unused) {
        Arcs arcs = new Arcs(header, cell);
        for (Group timing : timings(output, "rising_edge", wiring)) {
            arcs.add(timing, FlipFlop.CLOCK, Cell.RISE, Cell.RISE);
            arcs.add(timing, FlipFlop.CLOCK, Cell.RISE, Cell.FALL);
        }
        if (!arcs.hasBothEdges(FlipFlop.CLOCK)) {
            throw output.group()
                    .error(Names.quote(output.name()) + " lacks rising_edge timing with cell_rise and cell_fall");
        }
        CellPower power = new CellPower(header, truths);
        Table energy = power.clockedEnergy(output.powerFrom(wiring.clock()));
        for (Pin open : unused) {
            // An output that a tie holds still, such as a gated scan output, spends nothing.
            if (Truth.sensitivity(truths.getOrDefault(open.name(), STATE), 2) != 0) {
                energy = energy.plus(
                        power.clockedEnergy(open.powerFrom(wiring.clock())).unloaded(), 1);
            }
        }
        header.corner.checkUnscaled(cell);
        Cell used = new Cell(
                cell.name(),
                CellReader.area(cell),
                power.leakage(cell),
                header.supply(cell, output.group()),
                List.of(wiring.data().asInput(power), wiring.clock().asInput(power)),
                List.of(output.asOutput(
                        inverting ? DATA ^ Truth.TRUE : DATA, arcs.list(), List.of(Table.ZERO, energy))));
        return new FlipFlop(
                used,
                inverting,
                setup(wiring, "rise_constraint"),
                setup(wiring, "fall_constraint"),
                wiring.tied(),
                unused.stream().map(Pin::name).toList());
    }

    private Table setup(Wiring wiring, String edge) {
        Pin data = wiring.data();
        return timings(data, "setup_rising", wiring).stream()
                .flatMap(timing -> timing.first(edge).stream())
                .map(table -> header.times(cell, table))
                .reduce(Table::max)
                .orElseThrow(() ->
                        data.group().error(Names.quote(data.name()) + " lacks setup_rising timing with a " + edge));
    }

    /** A pin's timing from the clock, but for conditions that the ties rule out. */
    private List<Group> timings(Pin pin, String type, Wiring wiring) {
        return pin.group().all("timing").stream()
                .filter(timing -> timing.text("timing_type").orElse("").equals(type)
                        && Pin.related(timing).contains(wiring.clock().name())
                        && Expression.of(timing, "when", truths).orElse(Truth.TRUE) != 0)
                .toList();
    }
}
