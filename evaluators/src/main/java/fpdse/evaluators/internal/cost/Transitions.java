package fpdse.evaluators.internal.cost;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Arithmetic;
import fpdse.plugin.Scenario;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Pairs of consecutive operations from a workload. Each pair is one step of the timed simulation. */
public record Transitions(Vectors before, Vectors after) {
    /** Pairs are taken from no more than this many drawn samples, since later ones are no different. */
    private static final long DRAWN_SPAN = 65_536;

    /** Picks pairs evenly over the scenario, in one pass. A scenario with too few samples is used more than once. */
    static List<Pick> pick(Scenario scenario, int atLeast) {
        int count = (atLeast + GlitchSimulator.LANES - 1) / GlitchSimulator.LANES * GlitchSimulator.LANES;
        long span = scenario.workload().recorded() ? scenario.size() : Math.min(scenario.size(), DRAWN_SPAN);
        int chain = Math.max(1, scenario.workload().chainLength());
        long[] positions = new long[count];
        // The golden ratio moves each pick within its stretch, so that the picks cannot fall in step with periodic
        // data.
        Arrays.setAll(positions, i -> (long) ((i + (i * 0.6180339887 % 1)) * (span - 1) / count));
        Map<Long, Chunk> pieces = new HashMap<>();
        Set<Long> wanted = new HashSet<>();
        for (long position : positions) {
            wanted.add(position / chain);
            wanted.add(Math.min(position + 1, span - 1) / chain);
        }
        try (Stream<Chunk> chunks = Chunk.of(scenario)) {
            chunks.takeWhile(chunk -> chunk.first() < span).forEach(chunk -> {
                for (int at = 0; at < chunk.samples().size(); at += chain) {
                    if (wanted.contains((chunk.first() + at) / chain)) {
                        pieces.put(
                                (chunk.first() + at) / chain,
                                new Chunk(
                                        scenario,
                                        chunk.first() + at,
                                        List.copyOf(chunk.samples().subList(at, at + chain))));
                    }
                }
            });
        }
        return Arrays.stream(positions)
                .flatMap(position -> LongStream.of(position, Math.min(position + 1, span - 1)))
                .mapToObj(position -> new Pick(requireNonNull(pieces.get(position / chain)), (int) (position % chain)))
                .toList();
    }

    /** One sample, within the smallest piece of the scenario that can be encoded on its own. Picks come in pairs. */
    record Pick(Chunk piece, int index) {}

    static Transitions encode(List<Pick> picks, Arithmetic arithmetic) {
        Transitions pairs = new Transitions(new Vectors(picks.size() / 2), new Vectors(picks.size() / 2));
        Map<Long, Vectors> encoded = new HashMap<>();
        for (int i = 0; i < picks.size(); i++) {
            Pick pick = picks.get(i);
            Vectors piece = encoded.computeIfAbsent(
                    pick.piece().first(), first -> pick.piece().encode(arithmetic, (index, a, b, c) -> {}));
            int at = pick.index();
            (i % 2 == 0 ? pairs.before : pairs.after)
                    .add(
                            piece.operation(at),
                            piece.mode(at),
                            piece.operand(0, at),
                            piece.operand(1, at),
                            piece.operand(2, at));
        }
        return pairs;
    }

    /** The pairs that the cost evaluator uses for this scenario. */
    public static Transitions of(Scenario scenario, Arithmetic arithmetic, int count) {
        return encode(pick(scenario, count), arithmetic);
    }
}
