package fpdse.evaluators.internal.accuracy;

import com.google.common.base.Suppliers;
import com.google.common.collect.ObjectArrays;
import com.google.common.primitives.Ints;
import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.DotPiece;
import fpdse.evaluators.internal.sim.Factors;
import fpdse.evaluators.internal.sim.Planes;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.assembly.Status;
import fpdse.number.Contract;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Ports;
import fpdse.plugin.Sample;
import fpdse.plugin.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dot products, one to a lane. Their operands are packed term by term, so a unit of any number of terms finds its pieces
 * ready, and its results go back in as c without being unpacked.
 */
final class DotBatch implements Batch {
    /** Roughly what one term takes on the heap, at the widest. */
    static final int BYTES_PER_TERM = 20;

    private static final int SCALE_BITS = 8;

    /** The a's or the b's of one dot product, as given and as encoded. */
    private record Side(String name, List<Exact> reals, Factors encoded) {}

    /**
     * The sums of one dot product.
     *
     * @param exact that of the encoded operands
     * @param largest its partial sum of the highest binade. A sum that cancels keeps the errors that it made while it was
     *     large, so errors are measured in this one's ULP
     */
    private record Sums(Exact real, Exact exact, Exact largest) {}

    private final Scenario scenario;
    private final long first;
    private final int length;
    private final int lanes;
    private final DotPiece.Words<long[][]> a;
    private final DotPiece.Words<long[][]> b;
    private final Exact[] exact;
    private final Targets targets;

    /** By lane, the msb of a register that just holds every partial sum. */
    private final int[] msbs;

    private @Nullable Supplier<ErrorStatistics> overflow;

    DotBatch(Chunk chunk, Ports ports) {
        scenario = chunk.scenario();
        first = chunk.first();
        length = scenario.dotLength();
        lanes = chunk.samples().size() / length;
        Factors[] factorsA = new Factors[lanes];
        Factors[] factorsB = new Factors[lanes];
        Sums[] sums = new Sums[lanes];
        SampleCounts operands = new SampleCounts();
        for (int lane = 0; lane < lanes; lane++) {
            Side sideA = side("a", Factors.reals(chunk, lane * length, Sample::a), ports, 0);
            Side sideB = side("b", Factors.reals(chunk, lane * length, Sample::b), ports, 1);
            sums[lane] = sum(lane, sideA, sideB, operands);
            factorsA[lane] = sideA.encoded();
            factorsB[lane] = sideB.encoded();
        }
        a = pack(factorsA, ports.operand(0).format().width(), ports.scales().block());
        b = pack(factorsB, ports.operand(1).format().width(), ports.scales().block());

        exact = Stream.of(sums).map(Sums::exact).toArray(Exact[]::new);
        msbs = Stream.of(sums)
                .map(Sums::largest)
                .mapToInt(sum -> sum.signum() == 0 ? Integer.MIN_VALUE : sum.binade() + 1)
                .toArray();
        Exact[] reals = Stream.of(sums).map(Sums::real).toArray(Exact[]::new);
        targets = new Targets(ports.result(), first / length, reals, lane -> exact[lane]);
        targets.counts.absorb(operands);
        for (int lane = 0; lane < lanes; lane++) {
            if (!targets.set(lane, reals[lane], exact[lane], sums[lane].largest())) {
                overflows(lane, 0, "the dot product", exact[lane]);
            }
        }
    }

    private Side side(String name, Exact[] reals, Ports ports, int operand) {
        return new Side(name, Arrays.asList(reals), new Factors(reals, ports, scenario, operand));
    }

    private Sums sum(int lane, Side sideA, Side sideB, SampleCounts operands) {
        Exact real = Exact.ZERO;
        Exact sum = Exact.ZERO;
        Exact largest = Exact.ZERO;
        for (int term = 0; term < length; term++) {
            real = real.plus(sideA.reals().get(term).times(sideB.reals().get(term)));
            sum = sum.plus(encoded(lane, sideA, term, operands).times(encoded(lane, sideB, term, operands)));
            if (sum.signum() != 0 && (largest.signum() == 0 || sum.binade() > largest.binade())) {
                largest = sum;
            }
        }
        Exact outside = sideA.encoded().tensorScale().times(sideB.encoded().tensorScale());
        return new Sums(outside.equals(Exact.of(1, 0)) ? real : real.dividedBy(outside), sum, largest);
    }

    /** The value that the unit sees. It is counted, and 0 if it overflows. */
    private Exact encoded(int lane, Side side, int term, SampleCounts operands) {
        if (!side.encoded().isFinite(term)) {
            overflows(lane, term, "the operand " + side.name(), side.reals().get(term));
            return Exact.ZERO;
        }
        Exact value = side.encoded().value(term);
        operands.countOperand(side.reals().get(term), value);
        return value;
    }

    /** Keeps the first overflow. Finding its place may mean reading a file, so that waits until a design asks. */
    private void overflows(int lane, int term, String what, Exact value) {
        if (overflow == null) {
            overflow = Suppliers.memoize(() -> Batch.overflow(scenario, sample(lane) + term, what, value));
        }
    }

    /** The index in the scenario of a dot product's first pair. */
    private long sample(int lane) {
        return first + (long) lane * length;
    }

    private DotPiece.Words<long[][]> pack(Factors[] byLane, int width, int block) {
        List<long[][]> codes = new ArrayList<>();
        List<long[][]> scales = new ArrayList<>();
        IntStream.range(0, length).forEach(term -> {
            codes.add(planes(byLane, factors -> factors.code(term), width));
            if (term % block == 0) {
                scales.add(planes(byLane, factors -> factors.scale(term), SCALE_BITS));
            }
        });
        return new DotPiece.Words<>(codes::get, term -> scales.get(term / block));
    }

    private static long[][] planes(Factors[] byLane, ToLongFunction<Factors> word, int width) {
        return Planes.pack(Stream.of(byLane).mapToLong(word).toArray(), byLane.length, width);
    }

    @Override
    public long[][] run(Device device, Ports ports) {
        RandomGenerator random = new SplittableRandom(Chunk.randomWord(scenario, first));
        if (ports.accumulates()) {
            return device.resultPlanes(new Stimulus(
                    lanes,
                    Map.of(
                            "a",
                            whole(a),
                            "b",
                            whole(b),
                            "random",
                            noise(
                                    ports.randomBits()
                                            * DotPiece.of(length, ports).size(),
                                    random),
                            Vectors.MODE,
                            Stimulus.held(scenario.rounding().code(), Vectors.MODE_BITS))));
        }
        long[][] sum = Stimulus.held(0, ports.result().format().width());
        for (DotPiece piece : DotPiece.of(length, ports)) {

            Map<String, long[][]> inputs = new HashMap<>();
            piece.feed(
                    a,
                    b,
                    (port, word, planes) -> inputs.merge(
                            port, planes, (lower, next) -> ObjectArrays.concat(lower, next, long[].class)));
            inputs.put("c", sum);
            inputs.put("random", noise(ports.randomBits(), random));
            inputs.put("mult", Stimulus.held(1, 1));
            inputs.put(Vectors.MODE, Stimulus.held(scenario.rounding().code(), Vectors.MODE_BITS));
            sum = device.resultPlanes(new Stimulus(lanes, inputs));
        }
        return sum;
    }

    private long[][] noise(int bits, RandomGenerator random) {
        long[][] noise = new long[bits][];
        Arrays.setAll(noise, bit -> random.longs(Planes.words(lanes)).toArray());
        return noise;
    }

    /** The words of all terms side by side, as an accumulator's device takes them. */
    private long[][] whole(DotPiece.Words<long[][]> words) {
        return IntStream.range(0, length)
                .mapToObj(words.code())
                .flatMap(Stream::of)
                .toArray(long[][]::new);
    }

    /** The least msb of a register that holds every partial sum. */
    int msb() {
        return Ints.max(msbs);
    }

    @Override
    public ErrorStatistics score(long[][] planes, Contract contract) {
        if (overflow != null) {
            return overflow.get();
        }
        if (contract.ports().sumMsb().orElse(Integer.MAX_VALUE) < msb()) {
            return ErrorStatistics.failure(
                    Status.INFEASIBLE,
                    "the running sum leaves its register on the " + scenario.name() + " workload, at "
                            + scenario.place(sample(Ints.indexOf(msbs, msb()))) + ": that sum needs an msb of "
                            + msb());
        }
        Encoding encoding = contract.ports().result();
        long[] results = Planes.unpack(planes, lanes);
        return targets.score(
                results,
                Double.POSITIVE_INFINITY,
                lane -> encoding.isFinite(results[lane])
                        ? Optional.empty()
                        : Optional.of(Batch.overflow(
                                scenario,
                                sample(lane),
                                "a partial sum is too large, in a dot product that",
                                exact[lane])));
    }
}
