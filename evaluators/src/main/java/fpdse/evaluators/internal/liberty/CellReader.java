package fpdse.evaluators.internal.liberty;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import fpdse.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one cell. It knows a cell by its function alone. */
final class CellReader {
    private static final List<String> BARRED_GROUPS =
            List.of("ff", "latch", "ff_bank", "latch_bank", "statetable", "bus", "bundle");
    private static final List<String> BARRED_FLAGS = List.of(
            "dont_use", "is_isolation_cell", "is_level_shifter", "always_on", "pad_cell", "is_clock_gating_cell");

    private record Pin(String name, Group group) {}

    private final Header header;
    private final Group cell;
    private final List<Pin> inputs = new ArrayList<>();
    private final List<Pin> outputs = new ArrayList<>();

    /** Each pin's value as a function of the inputs. */
    private final Map<String, Integer> truths = new HashMap<>();

    private CellReader(Header header, Group cell) {
        this.header = header;
        this.cell = cell;
    }

    /** Empty for a cell that is barred, is not plain combinational logic, is too wide, or lacks timing. */
    static Optional<Cell> read(Header header, Group cell) {
        CellReader reader = new CellReader(header, cell);
        return isLogic(cell) && reader.findPins() ? reader.read() : Optional.empty();
    }

    /** Whether a cell holds no state, and may be used in ordinary logic. */
    static boolean isLogic(Group cell) {
        return BARRED_FLAGS.stream().noneMatch(cell::isTrue)
                && BARRED_GROUPS.stream().allMatch(type -> cell.first(type).isEmpty());
    }

    private boolean findPins() {
        for (Group pin : cell.all("pin")) {
            String direction = pin.text("direction").orElse("");
            if (direction.equals("inout") || pin.text("three_state").isPresent()) {
                return false;
            }
            if (direction.equals("input") || direction.equals("output")) {
                pin.names().forEach(name -> (direction.equals("input") ? inputs : outputs).add(new Pin(name, pin)));
            }
        }
        if (inputs.isEmpty() || inputs.size() > Truth.MAX_INPUTS || outputs.isEmpty() || outputs.size() > 2) {
            return false;
        }
        for (int i = 0; i < inputs.size(); i++) {
            truths.put(inputs.get(i).name(), Truth.input(i));
        }
        if (outputs.size() == 2
                && outputs.get(0).group().all("timing").stream()
                        .anyMatch(arc -> related(arc).contains(outputs.get(1).name()))) {
            Collections.reverse(outputs);
        }
        for (Pin output : outputs) {
            Expression.of(output.group(), "function", truths).ifPresent(truth -> truths.put(output.name(), truth));
        }
        return truths.size() == inputs.size() + outputs.size();
    }

    private Optional<Cell> read() {
        double area = cell.number("area")
                .orElseThrow(() -> cell.error("the cell " + Names.quote(cell.name()) + " has no area"));
        List<Cell.Output> read = new ArrayList<>();
        for (Pin pin : outputs) {
            int truth = requireNonNull(truths.get(pin.name()));
            List<Cell.Arc> arcs = arcs(pin, truth, inputs.size() + read.size());
            boolean chained = arcs.stream().anyMatch(arc -> arc.from() >= inputs.size());
            for (int input = 0; input < inputs.size(); input++) {
                int from = input;
                long edges = arcs.stream()
                        .filter(arc -> arc.from() == from)
                        .map(Cell.Arc::toEdge)
                        .distinct()
                        .count();
                if (Truth.sensitivity(truth, input) == 0 || (edges < 2 && !chained)) {
                    return Optional.empty();
                }
            }
            double maxLoad = pin.group()
                            .number("max_capacitance")
                            .or(() -> header.library.number("default_max_capacitance"))
                            .orElse(Double.POSITIVE_INFINITY)
                    * header.pf;
            List<Table> energies = IntStream.range(0, inputs.size())
                    .mapToObj(input -> outputEnergy(pin, truth, input))
                    .toList();
            read.add(new Cell.Output(pin.name(), truth, maxLoad, arcs, energies));
        }
        if (area < 0) {
            throw cell.error("area", "an area cannot be negative");
        }
        return Optional.of(new Cell(
                cell.name(),
                area,
                leakage(),
                header.supply(cell),
                inputs.stream().map(this::input).toList(),
                List.copyOf(read)));
    }

    private Cell.Input input(Pin pin) {
        Group group = pin.group();
        double plain = group.number("capacitance")
                .or(() -> header.library.number("default_input_pin_cap"))
                .orElse(0.0);
        double rise = capacitance(group, "rise_capacitance").orElse(plain);
        double fall = capacitance(group, "fall_capacitance").orElse(plain);
        if (rise < 0 || fall < 0) {
            throw group.error("a capacitance cannot be negative");
        }
        return new Cell.Input(
                pin.name(), rise * header.pf, fall * header.pf, energy(group.all("internal_power"), Truth.TRUE));
    }

    /** Where a range is given, the longest path sees its top. */
    private static Optional<Double> capacitance(Group pin, String attribute) {
        return pin.numbers(attribute + "_range")
                .flatMap(range -> DoubleStream.of(range).boxed().max(Double::compare))
                .or(() -> pin.number(attribute));
    }

    private static List<String> related(Group group) {
        return Splitter.on(' ')
                .omitEmptyStrings()
                .splitToList(group.text("related_pin").orElse(""));
    }

    /** Arcs may start at the first {@code known} pins: the inputs, and the outputs before this one. */
    private List<Cell.Arc> arcs(Pin output, int truth, int known) {
        List<String> names = Stream.concat(inputs.stream(), outputs.stream())
                .limit(known)
                .map(Pin::name)
                .toList();
        Map<Integer, Cell.Arc> worst = new TreeMap<>();
        for (Group timing : output.group().all("timing")) {
            if (!timing.text("timing_type").orElse("combinational").startsWith("combinational")) {
                continue;
            }
            for (int from : related(timing).stream()
                    .mapToInt(names::indexOf)
                    .filter(index -> index >= 0)
                    .toArray()) {
                String sense = timing.text("timing_sense")
                        .orElseGet(() -> from < inputs.size() ? sense(truth, from) : "non_unate");
                for (int edges = 0; edges < 4; edges++) {
                    int fromEdge = edges / 2;
                    int toEdge = edges % 2;
                    Optional<Group> delay = timing.first(toEdge == Cell.RISE ? "cell_rise" : "cell_fall");
                    if (delay.isPresent() && !sense.equals(fromEdge == toEdge ? "negative_unate" : "positive_unate")) {
                        Table slew = timing.first(toEdge == Cell.RISE ? "rise_transition" : "fall_transition")
                                .map(table -> header.table(table, header.ns * header.derate))
                                .orElse(Table.ZERO);
                        worst.merge(
                                4 * from + edges,
                                new Cell.Arc(from, fromEdge, toEdge, header.table(delay.get(), header.ns), slew),
                                (a, b) -> new Cell.Arc(
                                        from,
                                        fromEdge,
                                        toEdge,
                                        a.delay().max(b.delay()),
                                        a.slew().max(b.slew())));
                    }
                }
            }
        }
        return List.copyOf(worst.values());
    }

    private static String sense(int truth, int input) {
        int rises = Truth.sensitivity(truth, input) & Truth.cofactor(truth, input, true);
        return rises == 0
                ? "negative_unate"
                : rises == Truth.sensitivity(truth, input) ? "positive_unate" : "non_unate";
    }

    private Table outputEnergy(Pin output, int truth, int input) {
        List<Group> groups = output.group().all("internal_power").stream()
                .filter(group -> related(group).isEmpty()
                        || related(group).contains(inputs.get(input).name()))
                .toList();
        return energy(groups, Truth.sensitivity(truth, input));
    }

    /** The mean over rise and fall, and over these states. */
    private Table energy(List<Group> groups, int states) {
        Table sum = Table.ZERO;
        for (Weighted weighted : weigh(groups, states)) {
            for (String edge : List.of("rise_power", "fall_power")) {
                Optional<Group> table =
                        weighted.group().first(edge).or(() -> weighted.group().first("power"));
                if (table.isPresent()) {
                    sum = sum.plus(header.table(table.get(), header.pj), weighted.share() / 2);
                }
            }
        }
        return sum;
    }

    private double leakage() {
        List<Weighted> states = weigh(cell.all("leakage_power"), Truth.TRUE);
        double fallback = cell.number("cell_leakage_power")
                .or(() -> header.library.number("default_cell_leakage_power"))
                .orElse(0.0);
        double covered =
                Math.min(1, states.stream().mapToDouble(Weighted::share).sum());
        return header.mw
                * (states.stream()
                                .mapToDouble(state -> state.share()
                                        * state.group().number("value").orElse(0.0))
                                .sum()
                        + (1 - covered) * fallback);
    }

    private record Weighted(Group group, double share) {}

    /**
     * The share of some equally likely states that each group covers. The groups of different supply pins add up. Among
     * those of one, a group without {@code when} covers what the others leave, and groups that overlap split a state.
     */
    private List<Weighted> weigh(List<Group> groups, int states) {
        Map<String, List<Group>> bySupply = new TreeMap<>();
        groups.forEach(
                group -> bySupply.computeIfAbsent(group.text("related_pg_pin").orElse(""), pin -> new ArrayList<>())
                        .add(group));
        List<Weighted> weighted = new ArrayList<>();
        for (List<Group> same : bySupply.values()) {
            int[] covers = same.stream()
                    .mapToInt(group -> Expression.of(group, "when", truths).orElse(0))
                    .toArray();
            int rest = Arrays.stream(covers).reduce(0, (a, b) -> a | b) ^ Truth.TRUE;
            Arrays.setAll(covers, i -> states & (same.get(i).text("when").isEmpty() ? rest : covers[i]));
            long[] claims = IntStream.range(0, 16)
                    .mapToLong(state -> Arrays.stream(covers)
                            .filter(cover -> ((cover >> state) & 1) == 1)
                            .count())
                    .toArray();
            for (int i = 0; i < covers.length; i++) {
                int cover = covers[i];
                double share = IntStream.range(0, 16)
                        .filter(state -> ((cover >> state) & 1) == 1)
                        .mapToDouble(state -> 1.0 / claims[state])
                        .sum();
                if (share > 0) {
                    weighted.add(new Weighted(same.get(i), share / Integer.bitCount(states)));
                }
            }
        }
        return weighted;
    }
}
