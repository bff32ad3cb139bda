package fpdse.evaluators.internal.accuracy;

import com.google.common.base.Suppliers;
import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Planes;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.evaluators.internal.verify.Conformance;
import fpdse.internal.assembly.Status;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Format;
import fpdse.number.Operation;
import fpdse.number.Signature;
import fpdse.plugin.Scenario;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Samples that are each one operation. In a sum, all steps run at once, on the results that were fed back in advance. */
final class ScalarBatch implements Batch {
    /** Roughly what one sample takes on the heap. */
    static final int BYTES_PER_SAMPLE = 176;

    private final Scenario scenario;
    private final long first;
    private final Vectors vectors;
    private final Stimulus stimulus;
    private final Targets targets;
    private final RunningSums sums;
    private @Nullable Supplier<ErrorStatistics> overflow;

    ScalarBatch(Chunk chunk, Signature signature, Function<Vectors, long[]> feedback) {
        scenario = chunk.scenario();
        first = chunk.first();
        Exact[][] operands = new Exact[chunk.samples().size()][];
        vectors = chunk.encode(signature, feedback, (i, a, b, c) -> operands[i] = new Exact[] {a, b, c});
        stimulus = Stimulus.of(vectors);
        sums = new RunningSums(vectors, scenario.workload().chainLength());
        Exact[] reals = new Exact[operands.length];
        Arrays.setAll(reals, i -> vectors.operation(i).apply(operands[i][0], operands[i][1], operands[i][2]));
        targets = new Targets(signature.result(), first, reals, this::exact);
        for (int i = 0; i < reals.length && overflow == null; i++) {
            prepare(i, operands[i], reals[i]);
        }
    }

    private void prepare(int i, Exact[] operands, Exact real) {
        Exact[] encoded = {Exact.ZERO, Exact.ZERO, Exact.ZERO};
        for (int which = 0; which < vectors.operation(i).operands(); which++) {
            Encoding encoding = Chunk.encoding(vectors.signature(), which);
            if (!encoding.isFinite(vectors.operand(which, i))) {
                overflows(i, "the operand " + "abc".charAt(which), operands[which]);
                return;
            }
            encoded[which] = encoding.decode(vectors.operand(which, i));
            targets.counts.countOperand(operands[which], encoded[which]);
        }
        Exact exact = vectors.operation(i).apply(encoded[0], encoded[1], encoded[2]);
        long ties = targets.counts.ties;
        if (!targets.set(i, real, exact, exact)) {
            overflows(i, "the result", exact);
        } else if (targets.counts.ties > ties) {
            classifyTie(i);
        }
    }

    /** Finding the place may mean reading a file, so it waits until a design asks. */
    private void overflows(int i, String what, Exact value) {
        overflow = Suppliers.memoize(() -> Batch.overflow(scenario, first + i, what, value));
    }

    private Exact exact(int i) {
        Exact[] operands = new Exact[3];
        Arrays.setAll(
                operands, which -> Chunk.encoding(vectors.signature(), which).decode(vectors.operand(which, i)));
        return vectors.operation(i).apply(operands[0], operands[1], operands[2]);
    }

    private void classifyTie(int i) {
        Operation operation = vectors.operation(i);
        if (operation == Operation.ADD || operation == Operation.SUB) {
            Format format = vectors.signature().operand().format();
            long a = vectors.operand(0, i);
            long b = vectors.operand(1, i);
            int distance = Math.abs(format.exponentField(a) - format.exponentField(b));
            boolean subtracts = format.isNegative(a ^ b) != (operation == Operation.SUB);
            targets.counts.alignedAdd += distance == 0 && !subtracts ? 1 : 0;
            targets.counts.alignedSubtract += distance == 0 && subtracts ? 1 : 0;
            targets.counts.nearSubtract += distance == 1 && subtracts ? 1 : 0;
        }
    }

    @Override
    public long[][] run(Device device, Signature signature) {
        return device.resultPlanes(stimulus);
    }

    @Override
    public boolean follows(long[][] results) {
        return scenario.workload().chainLength() == 0 || sums.follows(Planes.unpack(results, vectors.size()));
    }

    @Override
    public ErrorStatistics score(long[][] planes, Contract contract) {
        if (overflow != null) {
            return overflow.get();
        }
        Signature signature = contract.signature();
        long[] results = Planes.unpack(planes, vectors.size());
        ErrorStatistics errors =
                targets.score(results, contract.errorBound(signature.modeFor(scenario.rounding())), i -> {
                    Allowed allowed = vectors.allowed(contract, signature, i);
                    if (!allowed.hasWord(results[i], signature.result().format())) {
                        return Optional.of(ErrorStatistics.failure(
                                Status.FAULTY, Conformance.complaint(vectors, i, results[i], allowed)));
                    }
                    // A directed mode can overflow where the nearest word is finite.
                    return signature.result().isFinite(results[i])
                            ? Optional.empty()
                            : Optional.of(Batch.overflow(scenario, first + i, "the result", exact(i)));
                });
        if (errors.status == Status.OK) {
            errors.drift = sums.drift(results);
        }
        return errors;
    }
}
