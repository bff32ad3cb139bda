package fpdse.evaluators.internal.mapping;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Collections2;
import com.google.common.collect.Sets;
import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.liberty.Truth;
import fpdse.internal.text.Names;
import fpdse.netlist.Netlist;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A library made ready for mapping: its cells indexed by every function that they can compute. */
public final class Technology {
    private static final int AND = Truth.input(0) & Truth.input(1);
    private static final int XOR = Truth.input(0) ^ Truth.input(1);
    private static final Match[] NONE = {};

    /** A larger cell is kept beside the smallest of its function only if it takes less than this share of the time. */
    private static final double FASTER = 0.85;

    /** Nor may it take more than so many times the area: several small gates would then do better. */
    private static final double LARGER = 1.5;

    /** Mapping adds areas and delays up in floats, and must stay far from their range's end. */
    private static final double ABSURD = 1e12;

    private final Library library;
    private final Environment environment;
    private final Match[][] matches = new Match[1 << 16][];
    private final IdentityHashMap<Cell.Output, Double> resistances = new IdentityHashMap<>();
    final float inverterDelay;
    final List<Repeater> repeaters;
    final Optional<AdderCell> fullAdder;
    final Optional<AdderCell> halfAdder;

    public Technology(Library library) {
        this.library = library;
        List<Cell> inverters = ofFunction(Truth.input(0) ^ Truth.TRUE);
        if (inverters.isEmpty()) {
            throw lacks("an inverter");
        }
        environment = Environment.around(Collections.min(
                inverters,
                Comparator.comparingDouble(Cell::area)
                        .thenComparingDouble(
                                inverter -> inverter.inputs().get(0).capacitance())));
        if (!(environment.fo4() > 0 && environment.wireLoad() > 0)) {
            throw lacks("an inverter with an input capacitance and a delay above zero");
        }
        for (Cell cell : library.cells()) {
            if (!(cell.area() < ABSURD && Math.abs(environment.meanDelay(cell)) < ABSURD)) {
                throw new InputException(library.place() + ": the cell " + Names.quote(cell.name())
                        + " has an area or a delay past the limit of 1e12. Check its numbers, and the library's units");
            }
        }
        inverterDelay = (float) environment.meanDelay(environment.inverter());
        Arrays.fill(matches, NONE);
        library.cells().stream()
                .filter(cell -> cell.outputs().size() == 1 && cell.inputs().size() > 1)
                .collect(Collectors.groupingBy(cell -> cell.output().truth(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::index);
        if (smallest(AND) == Double.POSITIVE_INFINITY) {
            throw lacks("a two-input NAND, NOR, AND or OR");
        }
        library.cells()
                .forEach(cell ->
                        cell.outputs().forEach(output -> resistances.put(output, environment.resistance(output))));
        repeaters = Repeater.choose(ofFunction(Truth.input(0)), environment);
        double xor = Math.min(smallest(XOR), 4 * smallest(AND));
        fullAdder = adder(3, 2 * xor + 3 * smallest(AND));
        halfAdder = adder(2, xor + 0.99 * smallest(AND));
    }

    private InputException lacks(String what) {
        return new InputException(library.place() + ": this library cannot build logic: it lacks " + what
                + " that has timing tables and is not marked dont_use");
    }

    private List<Cell> ofFunction(int truth) {
        return library.cells().stream()
                .filter(cell -> cell.outputs().size() == 1 && cell.output().truth() == truth)
                .toList();
    }

    private void index(List<Cell> alike) {
        Cell smallest = Collections.min(
                alike, Comparator.comparingDouble(Cell::area).thenComparingDouble(environment::meanDelay));
        Cell fastest = alike.stream()
                .filter(cell -> cell.area() <= LARGER * smallest.area())
                .min(Comparator.comparingDouble(environment::meanDelay))
                .orElseThrow();
        index(smallest);
        if (environment.meanDelay(fastest) < FASTER * environment.meanDelay(smallest)) {
            index(fastest);
        }
    }

    private void index(Cell cell) {
        int size = cell.inputs().size();
        float[] delays = new float[size];
        for (int pin = 0; pin < size; pin++) {
            delays[pin] = (float) environment.delay(cell, cell.output(), pin);
        }
        for (List<Integer> order : Collections2.orderedPermutations(
                IntStream.range(0, size).boxed().toList())) {
            int[] pins = order.stream().mapToInt(Integer::intValue).toArray();
            for (int inverted = 0; inverted < 1 << size; inverted++) {
                int[] inputs = new int[size];
                for (int leaf = 0; leaf < size; leaf++) {
                    inputs[pins[leaf]] = Truth.input(leaf) ^ (((inverted >> leaf) & 1) == 1 ? Truth.TRUE : 0);
                }
                offer(Truth.compose(cell.output().truth(), inputs), new Match(cell, pins, inverted, delays));
            }
        }
    }

    /** Of the matches that need the same leaves inverted, keeps those that no other beats in both area and speed. */
    private void offer(int truth, Match match) {
        List<Match> kept = new ArrayList<>(List.of(matches[truth]));
        if (kept.stream().noneMatch(other -> beats(other, match))) {
            kept.removeIf(other -> beats(match, other));
            kept.add(match);
            matches[truth] = kept.toArray(Match[]::new);
        }
    }

    private static boolean beats(Match first, Match second) {
        return first.inverted == second.inverted && first.area <= second.area && first.slowness() <= second.slowness();
    }

    /** The area of the smallest cell for a function, give or take inverters. */
    private double smallest(int truth) {
        return Stream.of(truth, truth ^ Truth.TRUE)
                .flatMap(phase -> Stream.of(matches[phase]))
                .mapToDouble(match -> match.area)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** An adder cell is used if it is smaller than the same logic in separate gates. */
    private Optional<AdderCell> adder(int inputs, double separateArea) {
        return library.cells().stream()
                .flatMap(cell -> AdderCell.of(cell, inputs, environment).stream())
                .filter(adder -> adder.cell().area() < separateArea)
                .min(Comparator.<AdderCell>comparingDouble(adder -> adder.cell().area())
                        .thenComparingDouble(AdderCell::delay));
    }

    /** The matches of a function, all of which have as many inputs as it depends on. */
    Match[] matches(int truth) {
        return matches[truth];
    }

    boolean hasXor() {
        return matches[XOR].length + matches[XOR ^ Truth.TRUE].length > 0;
    }

    double resistance(Cell.Output output) {
        return requireNonNull(resistances.get(output));
    }

    /** The cells that mapping chooses from, in the library's order. A library of these alone maps the same. */
    public List<Cell> shortlist() {
        Set<Cell> used = Sets.newIdentityHashSet();
        used.add(environment.inverter());
        repeaters.forEach(repeater -> used.addAll(repeater.chain()));
        fullAdder.ifPresent(adder -> used.add(adder.cell()));
        halfAdder.ifPresent(adder -> used.add(adder.cell()));
        Stream.of(matches).flatMap(Stream::of).forEach(match -> used.add(match.cell));
        return library.cells().stream().filter(used::contains).toList();
    }

    public Library library() {
        return library;
    }

    public Environment environment() {
        return environment;
    }

    /** Covers a netlist with cells and buffers it. */
    public MappedNetlist map(Netlist netlist) {
        SubjectGraph subject = new SubjectGraph(netlist, this);
        return new Emitter(this, subject, new Cover(this, subject, new Cuts(subject, this))).emit();
    }
}
