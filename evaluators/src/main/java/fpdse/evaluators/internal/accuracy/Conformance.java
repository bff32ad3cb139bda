package fpdse.evaluators.internal.accuracy;

import fpdse.evaluators.internal.sim.Corners;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Arithmetic;
import fpdse.number.Operation;
import fpdse.number.Result;
import java.util.List;
import java.util.Optional;

/** Holds a netlist to its reference, bit for bit, on corner cases that a workload may never reach. */
public final class Conformance {
    private static final int COUNT = 4096;

    private final Arithmetic arithmetic;
    private final Vectors vectors;
    private final Stimulus stimulus;
    private final long[] codes = new long[COUNT];
    private final byte[] flags = new byte[COUNT];

    public Conformance(Arithmetic arithmetic, List<Operation> operations) {
        this.arithmetic = arithmetic;
        this.vectors = Corners.of(arithmetic, operations, COUNT, 1);
        this.stimulus = Stimulus.of(vectors, arithmetic.encoding().format());
        for (int i = 0; i < COUNT; i++) {
            Result expected = vectors.expected(arithmetic, i);
            codes[i] = expected.code();
            flags[i] = (byte) expected.flags();
        }
    }

    /** Describes the first wrong result. */
    public Optional<String> check(Simulator simulator) {
        long[] results = new long[COUNT];
        long[] raised = new long[COUNT];
        simulator.run(stimulus, results, raised);
        int width = arithmetic.encoding().format().width();
        for (int i = 0; i < COUNT; i++) {
            if (results[i] != codes[i]) {
                return Optional.of(vectors.describe(i, arithmetic) + " gave " + Vectors.hex(results[i], width)
                        + " instead of " + Vectors.hex(codes[i], width));
            }
            if (simulator.hasFlags() && raised[i] != flags[i]) {
                return Optional.of(vectors.describe(i, arithmetic) + " raised flags " + Vectors.hex(raised[i], 8)
                        + " instead of " + Vectors.hex(flags[i], 8));
            }
        }
        return Optional.empty();
    }
}
