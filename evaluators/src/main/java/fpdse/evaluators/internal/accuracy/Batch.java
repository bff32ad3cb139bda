package fpdse.evaluators.internal.accuracy;

import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Planes;
import fpdse.internal.assembly.Status;
import fpdse.internal.text.Numbers;
import fpdse.number.Contract;
import fpdse.number.Exact;
import fpdse.number.Ports;
import fpdse.plugin.Scenario;

/** A chunk of a workload, encoded and with its exact results, ready for any design with its ports. */
interface Batch {
    /** The {@link Planes} of the results. */
    long[][] run(Device device, Ports ports);

    ErrorStatistics score(long[][] results, Contract contract);

    /** Whether these results are the ones that it fed back, if it fed any. */
    default boolean follows(long[][] results) {
        return true;
    }

    /** Says which sample overflows, and with what value. */
    static ErrorStatistics overflow(Scenario scenario, long index, String what, Exact value) {
        String size = value.signum() != 0 && value.binade() > Double.MAX_EXPONENT
                ? "2^" + value.binade()
                : Numbers.print(value.over(0), 6);
        return ErrorStatistics.failure(
                Status.INFEASIBLE,
                "overflows on the " + scenario.name() + " workload, at " + scenario.place(index) + ": " + what + " is "
                        + size);
    }
}
