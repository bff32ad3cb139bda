package fpdse.evaluators.internal.mapping.technology;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.FlipFlop;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A library made ready for mapping: its cells grouped by function into sizes, and indexed by what they can compute. */
public final class Technology {
    private static final int AND = Truth.input(0) & Truth.input(1);
    private static final int XOR = Truth.input(0) ^ Truth.input(1);

    /** Mapping adds areas and delays up in floats, and must stay far from their range's end. */
    private static final double ABSURD = 1e12;

    /** The loads, in sinks, at which a size must be the best of its function at some price of area to be kept. */
    private static final int[] TRIAL_LOADS = {1, 2, 4, 8, 16, 32, 64};

    /** Those prices: the FO4 delays that an inverter's area is worth. */
    private static final double[] TRIAL_PRICES = {100, 0.3, 0.1, 0.03};

    private final Library library;
    private final Environment environment;
    private final Drive inverter;
    private final List<Drive> buffers;
    private final MatchIndex matches;
    private final Optional<AdderCell> fullAdder;
    private final List<Drive> flipFlops;

    private final TimingConditions conditions;

    public Technology(Library library) {
        this(library, TimingConditions.DEFAULT);
    }

    /** Its ports are those of a unit without a clock. */
    public Technology(Library library, TimingConditions conditions) {
        this.library = library;
        this.conditions = conditions;
        Cell least = library.cells().stream()
                .filter(cell -> cell.outputs().size() == 1 && cell.output().truth() == (Truth.input(0) ^ Truth.TRUE))
                .min(Comparator.comparingDouble(Cell::area)
                        .thenComparingDouble(cell -> cell.inputs().get(0).capacitance()))
                .orElseThrow(() -> lacks("an inverter"));
        // The first editions of the built-in library name their cells without the prefix.
        boolean isSky130Hd =
                least.name().startsWith("sky130_fd_sc_hd__") || library.place().matches("sky130(@\\d+)?:\\d+");
        environment = Environment.around(least, isSky130Hd, conditions);
        if (!(environment.fo4() > 0 && least.inputs().get(0).capacitance() > 0)) {
            throw lacks("an inverter with an input capacitance and a delay above zero");
        }
        Drive reference = new Drive(environment.inverter(), null, environment);
        Map<List<Integer>, List<Drive>> functions = new LinkedHashMap<>();
        for (Cell cell : library.cells()) {
            Drive drive = new Drive(cell, null, environment);
            if (!(cell.area() < ABSURD && Math.abs(drive.meanDelay(environment.sinkLoad())) < ABSURD)) {
                throw new InputException(library.place() + ": the cell " + Names.quote(cell.name())
                        + " has an area or a delay past the limit of 1e12. Check its numbers, and the library's units");
            }
            functions
                    .computeIfAbsent(
                            cell.outputs().stream().map(Cell.Output::truth).toList(), key -> new ArrayList<>())
                    .add(drive);
        }
        functions.replaceAll((truths, alike) -> sizes(alike, reference));
        inverter = requireNonNull(functions.get(List.of(Truth.input(0) ^ Truth.TRUE)))
                .get(0);
        buffers = functions.getOrDefault(List.of(Truth.input(0)), List.of());
        List<Drive> smallest =
                functions.values().stream().map(sizes -> sizes.get(0)).toList();
        matches = new MatchIndex(
                smallest.stream()
                        .filter(drive -> drive.cell.outputs().size() == 1 && drive.loads.length > 1)
                        .toList(),
                reference,
                environment);
        if (matches.smallest(AND) == Double.POSITIVE_INFINITY) {
            throw lacks("a two-input NAND, NOR, AND or OR");
        }
        double inGates = 2 * Math.min(matches.smallest(XOR), 4 * matches.smallest(AND)) + 1.5 * matches.smallest(AND);
        fullAdder = smallest.stream()
                .flatMap(drive -> AdderCell.of(drive, environment).stream())
                .filter(adder -> adder.drive().area < inGates)
                .min(Comparator.comparingDouble(adder -> adder.drive().area));
        flipFlops = flipFlops(reference);
    }

    private Technology(Technology other, PortConditions ports) {
        library = other.library;
        conditions = other.conditions;
        environment = other.environment.with(ports);
        inverter = other.inverter;
        buffers = other.buffers;
        matches = other.matches;
        fullAdder = other.fullAdder;
        flipFlops = other.flipFlops;
    }

    /** With a clock or stages, the smallest flip-flop stands on each side for which the conditions give no delay. */
    public Technology around(Implementation implementation) {
        Optional<FlipFlop> outside = flipFlops.stream()
                .findFirst()
                .filter(any -> implementation.isClocked())
                .map(drive -> drive.flipFlop);
        return new Technology(
                this,
                new PortConditions(
                        outside.filter(any -> conditions.inputDelayNs().isEmpty()),
                                conditions.inputDelayNs().orElse(0),
                        outside.filter(any -> conditions.outputDelayNs().isEmpty()),
                                conditions.outputDelayNs().orElse(0)));
    }

    /** The cell that drives each input. */
    public Drive portDriver() {
        return environment.ports().source().isPresent() ? flipFlop() : inverter;
    }

    private InputException lacks(String what) {
        return new InputException(
                library.faultyGate().map(fault -> fault + ". Without it,").orElse(library.place() + ":")
                        + " this library cannot build logic: it lacks " + what
                        + " that has timing tables and is not marked dont_use");
    }

    /** The sizes that are worth having, from the smallest. Each then knows the others. */
    private List<Drive> sizes(List<Drive> alike, Drive driver) {
        Set<Drive> useful = new LinkedHashSet<>();
        for (double price : TRIAL_PRICES) {
            for (int sinks : TRIAL_LOADS) {
                Drive best = alike.get(0);
                for (Drive drive : alike) {
                    best = cost(drive, sinks, price, driver) < cost(best, sinks, price, driver) ? drive : best;
                }
                useful.add(best);
            }
        }
        List<Drive> sizes = useful.stream()
                .sorted(Comparator.<Drive>comparingDouble(drive -> drive.area)
                        .thenComparingDouble(drive -> cost(drive, 2, 0, driver)))
                .toList();
        sizes.forEach(drive -> drive.sizes = sizes);
        return sizes;
    }

    /** Its driver grows with the load too. */
    private double cost(Drive drive, int sinks, double price, Drive driver) {
        return drive.meanDelay(sinks * environment.sinkLoad())
                + driver.resistance / Math.sqrt(sinks) * drive.meanLoad()
                + price * environment.fo4() * drive.area / driver.area;
    }

    /** The smallest kind, with the sizes that have the same pins. */
    private List<Drive> flipFlops(Drive driver) {
        return library.flipFlops().stream()
                .min(Comparator.<FlipFlop>comparingDouble(
                                flipFlop -> flipFlop.cell().area())
                        .thenComparingInt(flipFlop -> flipFlop.tied().size()))
                .map(least -> sizes(
                        library.flipFlops().stream()
                                .filter(other -> other.inverting() == least.inverting()
                                        && other.tied().equals(least.tied())
                                        && other.unusedOutputs().equals(least.unusedOutputs()))
                                .map(other -> new Drive(other.cell(), other, environment))
                                .toList(),
                        driver))
                .orElse(List.of());
    }

    /** The smallest flip-flop. It is an error to ask a library that has none. */
    public Drive flipFlop() {
        requireFlipFlops();
        return flipFlops.get(0);
    }

    public void requireFlipFlops() {
        if (flipFlops.isEmpty()) {
            throw new InputException(library.faultyFlipFlop()
                            .map(fault ->
                                    fault + ". The library has no other flip-flop that can build stages. Mend this one")
                            .orElse(library.place()
                                    + ": this library has no flip-flop that stores on a rising edge, so it cannot build stages."
                                    + " Add the file with its sequential cells")
                    + ", or set \"stages: 1\"");
        }
    }

    public boolean hasFlipFlops() {
        return !flipFlops.isEmpty();
    }

    /** The typical delay from the clock to a flip-flop's output. */
    public double clockToOutput() {
        return flipFlop().delay(FlipFlop.CLOCK, 2 * environment.sinkLoad());
    }

    /** What an output's load and the logic beyond it typically add to a path. */
    public double outputMargin() {
        return environment.outputDelay() + environment.outputLoad(Cell.FALL) * inverter.resistance;
    }

    public double setupTime() {
        FlipFlop flipFlop = requireNonNull(flipFlop().flipFlop);
        return Math.max(
                flipFlop.riseSetup().at(environment.slew(), 0),
                flipFlop.fallSetup().at(environment.slew(), 0));
    }

    public Drive inverter() {
        return inverter;
    }

    /** Empty in a library that has none. Two inverters then stand in. */
    List<Drive> buffers() {
        return buffers;
    }

    public MatchIndex matches() {
        return matches;
    }

    public Optional<AdderCell> fullAdder() {
        return fullAdder;
    }

    /** The cells that mapping chooses from, in the library's order. A library of these alone maps the same. */
    public List<Cell> shortlist() {
        Set<Cell> used = Sets.newIdentityHashSet();
        used.add(environment.inverter());
        Stream.of(
                        Stream.of(inverter),
                        buffers.stream(),
                        fullAdder.stream().map(AdderCell::drive),
                        matches.drives().distinct())
                .flatMap(drives -> drives)
                .forEach(drive -> drive.sizes.forEach(size -> used.add(size.cell)));
        return library.cells().stream().filter(used::contains).toList();
    }

    /** Likewise the flip-flops. */
    public List<FlipFlop> flipFlopShortlist() {
        return flipFlops.stream().map(drive -> requireNonNull(drive.flipFlop)).toList();
    }

    public Library library() {
        return library;
    }

    public Environment environment() {
        return environment;
    }
}
