package fpdse.evaluators.internal.sim;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import com.google.common.hash.Hashing;
import fpdse.number.Contract;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Operator;
import fpdse.number.Ports;
import fpdse.plugin.Sample;
import fpdse.plugin.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Consecutive samples of a scenario that can be encoded without those before them: a block, whole sums, or whole dot products.
 *
 * @param first the index of its first sample in the scenario
 */
public record Chunk(Scenario scenario, long first, List<Sample> samples) {
    /** Dot products are simulated side by side, so a chunk wants many. This bounds its memory. */
    private static final int MAX_DOT_TERMS = 1 << 19;

    private static final int MAX_DOT_PRODUCTS = 4096;

    /** Takes each sample's real operands. */
    public interface Visitor {
        void visit(int index, Exact a, Exact b, Exact c);
    }

    /** Reads a scenario in bounded memory. Close the stream after use. */
    public static Stream<Chunk> of(Scenario scenario) {
        int run = runLength(scenario);
        checkArgument(
                scenario.dotLength() > 0 || run <= Vectors.BLOCK, "a sum may have at most %s terms", Vectors.BLOCK);
        int size = run
                * (scenario.dotLength() > 0
                        ? Math.max(1, Math.min(MAX_DOT_PRODUCTS, MAX_DOT_TERMS / run))
                        : Vectors.BLOCK / run);
        Stream<Sample> samples = scenario.samples();
        Stream<List<Sample>> lists = Streams.stream(Iterators.partition(samples.iterator(), size));
        return Streams.mapWithIndex(lists, (list, index) -> new Chunk(scenario, index * size, requireNonNull(list)))
                .onClose(samples::close);
    }

    /** How many samples belong together: those of a sum or of a dot product, or else one. */
    public static int runLength(Scenario scenario) {
        return Math.max(1, Math.max(scenario.dotLength(), scenario.workload().chainLength()));
    }

    /** What designs must have in common to share their encoded operands, unless results are fed back. */
    public static Ports operandsOf(Ports ports) {
        return Ports.of(ports.operand(0), ports.operand(1), ports.result())
                .withScales(ports.scales())
                .withRounding(List.of(), ports.randomBits());
    }

    /**
     * Encodes the samples of a scalar workload.
     *
     * @param feedback within a sum, gives the results of one step of all the sums, for the next step to take in
     */
    public Vectors encode(Ports ports, Function<Vectors, long[]> feedback, Visitor visitor) {
        int length = runLength(scenario);
        int lanes = samples.size() / length;
        List<Vectors> steps = new ArrayList<>();
        for (int step = 0; step < length; step++) {
            long[] before = step == 0 ? new long[0] : feedback.apply(steps.get(step - 1));
            steps.add(new Vectors(ports, lanes));
            for (int lane = 0; lane < lanes; lane++) {
                add(
                        steps.get(step),
                        lane * length + step,
                        step == 0 ? OptionalLong.empty() : OptionalLong.of(before[lane]),
                        visitor);
            }
        }
        if (length == 1) {
            return steps.get(0);
        }
        Vectors inOrder = new Vectors(ports, samples.size());
        for (int i = 0; i < samples.size(); i++) {
            inOrder.add(steps.get(i % length), i / length);
        }
        return inOrder;
    }

    private void add(Vectors vectors, int index, OptionalLong previous, Visitor visitor) {
        Ports ports = vectors.ports();
        Sample sample = samples.get(index);
        boolean recorded = scenario.workload().recorded();
        int operands = sample.operation().operands();
        Exact[] reals = {
            RealOperands.of(sample.a(), recorded),
            operands > 1 ? RealOperands.of(sample.b(), recorded) : Exact.ZERO,
            operands > 2 ? RealOperands.of(sample.c(), recorded) : Exact.ZERO
        };
        long[] codes = new long[3];
        Arrays.setAll(codes, which -> ports.operand(which).encode(reals[which]));
        if (previous.isPresent()) {
            int fed = fedBack(scenario.operator(sample));
            long result = previous.getAsLong();
            codes[fed] = asOperand(result, fed, ports);
            reals[fed] = ports.result().isFinite(result) ? ports.result().decode(result) : Exact.ZERO;
        }
        vectors.add(scenario.operator(sample), scenario.rounding(), codes[0], codes[1], codes[2]);
        if (ports.randomBits() > 0) {
            vectors.set("random", 0, randomWord(scenario, first + index) >>> -ports.randomBits());
        }
        visitor.visit(index, reals[0], reals[1], reals[2]);
    }

    /** The seeded random bits that go with a sample. */
    public static long randomWord(Scenario scenario, long index) {
        return Hashing.murmur3_128(Long.hashCode(scenario.seed()))
                .hashLong(index)
                .asLong();
    }

    /** Which operand of a sum's step is the previous result. */
    public static int fedBack(Operator operation) {
        return operation.operands() == 3 ? 2 : 0;
    }

    /** A result as that operand: converted, if their formats differ. */
    public static long asOperand(long result, int operand, Ports ports) {
        Encoding target = ports.operand(operand);
        if (target.equals(ports.result())) {
            return result;
        }
        return ports.result().isFinite(result) ? target.encode(ports.result().decode(result)) : 0;
    }

    /** Feeds back what a contract allows. For an exact one, that is what every correct netlist gives. */
    public static Function<Vectors, long[]> reference(Contract contract) {
        return step -> IntStream.range(0, step.size())
                .mapToLong(i -> step.allowed(contract, i).word())
                .toArray();
    }
}
