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
import fpdse.number.Operator;
import fpdse.number.Ports;
import fpdse.plugin.Scenario;
import java.util.Arrays;
import java.util.BitSet;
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

    ScalarBatch(Chunk chunk, Ports ports, Function<Vectors, long[]> feedback) {
        scenario = chunk.scenario();
        first = chunk.first();
        Exact[][] operands = new Exact[chunk.samples().size()][];
        vectors = chunk.encode(ports, feedback, (i, a, b, c) -> operands[i] = new Exact[] {a, b, c});
        stimulus = Stimulus.of(vectors);
        sums = new RunningSums(vectors, scenario.workload().chainLength());
        Exact[] reals = new Exact[operands.length];
        BitSet undefined = new BitSet();
        for (int i = 0; i < reals.length; i++) {
            Optional<Exact> real = ideal(i, operands[i]);
            undefined.set(i, real.isEmpty());
            reals[i] = real.orElse(Exact.ZERO);
        }
        targets = new Targets(ports.result(), first, reals, this::exact);
        for (int i = 0; i < reals.length && overflow == null; i++) {
            if (undefined.get(i)) {
                targets.counts.undefined++;
            } else {
                prepare(i, operands[i], reals[i]);
            }
        }
    }

    private Optional<Exact> ideal(int i, Exact[] operands) {
        return vectors.operation(i).ideal(operands[0], operands[1], operands[2]);
    }

    private void prepare(int i, Exact[] operands, Exact real) {
        Exact[] encoded = {Exact.ZERO, Exact.ZERO, Exact.ZERO};
        for (int which = 0; which < vectors.operation(i).operands(); which++) {
            Encoding encoding = vectors.ports().operand(which);
            if (!encoding.isFinite(vectors.operand(which, i))) {
                overflows(i, "the operand " + "abc".charAt(which), operands[which]);
                return;
            }
            encoded[which] = encoding.decode(vectors.operand(which, i));
            targets.counts.countOperand(operands[which], encoded[which]);
        }
        Optional<Exact> ideal = ideal(i, encoded);
        if (ideal.isEmpty()) {
            overflows(i, "an operand rounds to 0, so that there is no result. The real result", real);
            return;
        }
        Exact exact = ideal.get();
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
        Arrays.setAll(operands, which -> vectors.ports().operand(which).decode(vectors.operand(which, i)));
        return ideal(i, operands).orElseThrow();
    }

    private void classifyTie(int i) {
        Operator operation = vectors.operation(i);
        if (operation.equals(Operation.ADD) || operation.equals(Operation.SUB)) {
            Format format = vectors.ports().operand(0).format();
            long a = vectors.operand(0, i);
            long b = vectors.operand(1, i);
            int distance = Math.abs(format.exponentField(a) - format.exponentField(b));
            boolean subtracts = format.isNegative(a ^ b) != operation.equals(Operation.SUB);
            targets.counts.alignedAdd += distance == 0 && !subtracts ? 1 : 0;
            targets.counts.alignedSubtract += distance == 0 && subtracts ? 1 : 0;
            targets.counts.nearSubtract += distance == 1 && subtracts ? 1 : 0;
        }
    }

    @Override
    public long[][] run(Device device, Ports ports) {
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
        Ports ports = contract.ports();
        long[] results = Planes.unpack(planes, vectors.size());
        ErrorStatistics errors = targets.score(results, contract.errorBound(ports.modeFor(scenario.rounding())), i -> {
            Allowed allowed = vectors.allowed(contract, ports, i);
            if (!allowed.hasWord(results[i], ports.result().format())) {
                return Optional.of(
                        ErrorStatistics.failure(Status.FAULTY, Conformance.complaint(vectors, i, results[i], allowed)));
            }
            // A directed mode can overflow where the nearest word is finite.
            return ports.result().isFinite(results[i])
                    ? Optional.empty()
                    : Optional.of(Batch.overflow(
                            scenario,
                            first + i,
                            vectors.describe(i) + " gives "
                                    + Vectors.hex(
                                            results[i], ports.result().format().width()) + ", and the result",
                            exact(i)));
        });
        if (errors.status == Status.OK) {
            errors.drift = sums.drift(results);
        }
        return errors;
    }
}
