package fpdse.evaluators.internal.accuracy;

import fpdse.evaluators.internal.sim.Chunk;
import fpdse.number.Encoding;
import fpdse.number.FloatType;
import fpdse.number.PortTypes;
import fpdse.number.Ports;
import fpdse.plugin.Scenario;
import java.util.List;
import java.util.OptionalInt;

/** How large the partial sums of a workload's dot products grow. */
public final class SumRange {
    private SumRange() {}

    /** The least msb of a register that holds them all, for operands of any of these types. Empty if every sum is 0. */
    public static OptionalInt msb(Scenario scenario, List<PortTypes> types) {
        return types.stream()
                .map(each ->
                        Ports.of(Encoding.of(each.a()), Encoding.of(each.b()), Encoding.of(FloatType.ieee(11, 52))))
                .distinct()
                .flatMapToInt(ports -> Chunk.of(scenario).mapToInt(chunk -> new DotBatch(chunk, ports).msb()))
                .filter(msb -> msb > Integer.MIN_VALUE)
                .max();
    }
}
