package fpdse.evaluators.internal.sim;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import fpdse.number.Arithmetic;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Operation;
import fpdse.number.Rounding;
import fpdse.plugin.Sample;
import fpdse.plugin.Scenario;
import java.util.List;
import java.util.stream.Stream;

/**
 * Consecutive samples of a scenario that can be encoded without those before them: a block, or whole sums.
 *
 * @param first the index of its first sample in the scenario
 */
public record Chunk(Scenario scenario, long first, List<Sample> samples) {
    /** Takes each sample's real operands, after its vector has been added. */
    public interface Visitor {
        void visit(int index, Exact a, Exact b, Exact c);
    }

    /** Reads a scenario in bounded memory. Close the stream after use. */
    public static Stream<Chunk> of(Scenario scenario) {
        int chain = Math.max(1, scenario.workload().chainLength());
        checkArgument(chain <= Vectors.BLOCK, "a sum may have at most %s terms", Vectors.BLOCK);
        int size = Vectors.BLOCK / chain * chain;
        Stream<Sample> samples = scenario.samples();
        Stream<List<Sample>> lists = Streams.stream(Iterators.partition(samples.iterator(), size));
        return Streams.mapWithIndex(lists, (list, index) -> new Chunk(scenario, index * size, requireNonNull(list)))
                .onClose(samples::close);
    }

    /** What the encoded operands depend on, and so what designs must have in common to share them. */
    public static Object sharedBy(Scenario scenario, Arithmetic arithmetic) {
        return scenario.workload().chainLength() > 0 ? arithmetic : arithmetic.encoding();
    }

    /**
     * Encodes the samples. Within a sum, the result that is fed back comes from the reference. A netlist that gives the
     * same result at every step has run the very sum that it would have run on its own, and all steps can run at once.
     */
    public Vectors encode(Arithmetic arithmetic, Visitor visitor) {
        Encoding encoding = arithmetic.encoding();
        int chain = scenario.workload().chainLength();
        boolean recorded = scenario.workload().recorded();
        Rounding mode = chain > 0 ? Vectors.modeFor(arithmetic, scenario.rounding()) : scenario.rounding();
        Vectors vectors = new Vectors(samples.size());
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            int operands = sample.operation().operands();
            Exact[] reals = {
                RealOperands.of(sample.a(), recorded),
                operands > 1 ? RealOperands.of(sample.b(), recorded) : Exact.ZERO,
                operands > 2 ? RealOperands.of(sample.c(), recorded) : Exact.ZERO
            };
            long[] codes = {encoding.encode(reals[0]), encoding.encode(reals[1]), encoding.encode(reals[2])};
            if (chain > 0 && i % chain > 0) {
                int fed = fedBack(sample.operation());
                codes[fed] = vectors.expected(arithmetic, i - 1).code();
                reals[fed] = encoding.isFinite(codes[fed]) ? encoding.decode(codes[fed]) : Exact.ZERO;
            }
            vectors.add(sample.operation(), mode, codes[0], codes[1], codes[2]);
            visitor.visit(i, reals[0], reals[1], reals[2]);
        }
        return vectors;
    }

    /** Which operand of a sum's step is the previous result. */
    public static int fedBack(Operation operation) {
        return operation == Operation.FMA ? 2 : 0;
    }
}
