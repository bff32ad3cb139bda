package fpdse.evaluators.internal.cost;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.DotPiece;
import fpdse.evaluators.internal.sim.Factors;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Contract;
import fpdse.number.Operation;
import fpdse.number.Ports;
import fpdse.plugin.DotWorkload;
import fpdse.plugin.Sample;
import fpdse.plugin.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Pairs of consecutive operations from a workload. Each pair is one step of the timed simulation. */
public record Transitions(Vectors before, Vectors after) {
    /** Pairs are taken from no more than this many drawn samples, since later ones are no different. */
    private static final long DRAWN_SPAN = 65_536;

    /** A dot product must be run from its start to know its c, so each gives several pairs. */
    private static final int PAIRS_PER_DOT_PRODUCT = 4;

    /** The most cycles of a running sum that lead up to those whose power is measured. */
    private static final int SUM_CYCLES = 64;

    /** One sample, within the smallest piece of the scenario that can be encoded on its own. Picks come in pairs. */
    record Pick(Chunk piece, int index) {}

    /** Picks pairs evenly over the scenario, in one pass. A scenario with too few samples is used more than once. */
    static List<Pick> pick(Scenario scenario, int atLeast) {
        int pairs = (atLeast + GlitchSimulator.LANES - 1) / GlitchSimulator.LANES * GlitchSimulator.LANES;
        int count = scenario.dotLength() > 0 ? pairs / PAIRS_PER_DOT_PRODUCT : pairs;
        int run = Chunk.runLength(scenario);
        // A trace may change as it goes on, but the first pairs of rows of two tensors are spread over both already.
        long span = scenario.workload().recorded() && !(scenario.workload() instanceof DotWorkload)
                ? scenario.size()
                : Math.min(scenario.size(), Math.max(DRAWN_SPAN, (long) scenario.dotLength() * count));
        long[] positions = new long[count];
        // The golden ratio moves each pick within its stretch, so that the picks cannot fall in step with periodic
        // data.
        Arrays.setAll(positions, i -> (long) ((i + (i * 0.6180339887 % 1)) * (span - 1) / count));
        Set<Long> wanted = new HashSet<>();
        for (long position : positions) {
            wanted.add(position / run);
            wanted.add(Math.min(position + 1, span - 1) / run);
        }
        Map<Long, Chunk> pieces = new HashMap<>();
        try (Stream<Sample> samples = scenario.samples()) {
            Iterator<List<Sample>> runs = Iterators.partition(samples.iterator(), run);
            for (long number = 0; pieces.size() < wanted.size(); number++) {
                List<Sample> piece = runs.next();
                if (wanted.contains(number)) {
                    pieces.put(number, new Chunk(scenario, number * run, piece));
                }
            }
        }
        return Arrays.stream(positions)
                .flatMap(position -> LongStream.of(position, Math.min(position + 1, span - 1)))
                .mapToObj(position -> new Pick(requireNonNull(pieces.get(position / run)), (int) (position % run)))
                .toList();
    }

    /** Results that are fed back come from the contract. */
    static Transitions encode(List<Pick> picks, Contract contract) {
        Ports ports = contract.ports();
        boolean dot = picks.get(0).piece().scenario().dotLength() > 0;
        int count = picks.size() / 2 * (dot ? PAIRS_PER_DOT_PRODUCT : 1);
        Transitions pairs = new Transitions(new Vectors(ports, count), new Vectors(ports, count));
        Map<Long, Vectors> encoded = new HashMap<>();
        for (int i = 0; !dot && i < picks.size(); i++) {
            Pick pick = picks.get(i);
            Vectors piece = encoded.computeIfAbsent(
                    pick.piece().first(),
                    first -> pick.piece().encode(ports, Chunk.reference(contract), (index, a, b, c) -> {}));
            (i % 2 == 0 ? pairs.before : pairs.after).add(piece, pick.index());
        }
        if (dot) {
            pairs.addSteps(IntStream.range(0, picks.size() / 2)
                    .mapToObj(i -> steps(picks.get(2 * i).piece(), contract))
                    .toList());
        }
        return pairs;
    }

    /** Some steps of each dot product, each after the one before it. A first step comes after the last of another product. */
    private void addSteps(List<Vectors> products) {
        for (int number = 0; number < products.size(); number++) {
            Vectors steps = products.get(number);
            for (int i = 0; i < PAIRS_PER_DOT_PRODUCT; i++) {
                int step = (i * steps.size() / PAIRS_PER_DOT_PRODUCT + number) % steps.size();
                before.add(
                        step > 0 ? steps : products.get((number + 1 + i) % products.size()),
                        (step + steps.size() - 1) % steps.size());
                after.add(steps, step);
            }
        }
    }

    /** The start of each picked dot product, one to a lane, with the terms of all its cycles side by side. */
    static Stimulus sums(List<Pick> picks, Ports ports) {
        Scenario scenario = picks.get(0).piece().scenario();
        int terms = Math.min(scenario.dotLength(), SUM_CYCLES * ports.terms());
        int products = picks.size() / 2;
        Vectors sums = new Vectors(ports.withTerms(terms), GlitchSimulator.LANES);
        for (int lane = 0; lane < GlitchSimulator.LANES; lane++) {
            Chunk product =
                    picks.get(2 * (lane * products / GlitchSimulator.LANES)).piece();
            sums.add(Operation.FMA, scenario.rounding(), 0, 0, 0);
            new DotPiece(0, terms)
                    .feed(
                            new Factors(Factors.reals(product, 0, Sample::a), ports, scenario, 0).words(),
                            new Factors(Factors.reals(product, 0, Sample::b), ports, scenario, 1).words(),
                            sums::set);
            sums.set("random", 0, Chunk.randomWord(scenario, product.first()) >>> -ports.randomBits());
        }
        return Stimulus.of(sums);
    }

    private static Vectors steps(Chunk product, Contract contract) {
        Ports ports = contract.ports();
        Scenario scenario = product.scenario();
        Factors a = new Factors(Factors.reals(product, 0, Sample::a), ports, scenario, 0);
        Factors b = new Factors(Factors.reals(product, 0, Sample::b), ports, scenario, 1);
        List<DotPiece> pieces = DotPiece.of(scenario.dotLength(), ports);
        Vectors steps = new Vectors(ports, pieces.size());
        for (DotPiece piece : pieces) {
            long c = piece.from() == 0
                    ? 0
                    : steps.allowed(contract, steps.size() - 1).word();
            steps.add(Operation.FMA, scenario.rounding(), 0, 0, c);
            piece.feed(a.words(), b.words(), steps::set);
            steps.set("random", 0, Chunk.randomWord(scenario, product.first() + piece.from()) >>> -ports.randomBits());
        }
        return steps;
    }

    /** The pairs that the cost evaluator uses for this scenario. */
    public static Transitions of(Scenario scenario, Contract contract, int count) {
        return encode(pick(scenario, count), contract);
    }

    /** The pairs in packs that the timed simulation takes at once: the stimulus before, and then the one after. */
    List<List<Stimulus>> packed() {
        List<List<Stimulus>> packs = new ArrayList<>();
        for (int first = 0; first < before.size(); first += GlitchSimulator.LANES) {
            packs.add(List.of(pack(before, first), pack(after, first)));
        }
        return packs;
    }

    private static Stimulus pack(Vectors all, int first) {
        Vectors some = new Vectors(all.ports(), GlitchSimulator.LANES);
        IntStream.range(first, first + GlitchSimulator.LANES).forEach(i -> some.add(all, i));
        return Stimulus.of(some);
    }
}
