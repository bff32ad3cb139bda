package fpdse.internal.space;

import com.google.common.collect.Streams;
import fpdse.internal.catalog.TargetEntry;
import fpdse.number.Operator;
import java.util.List;

/**
 * How every design of a space is measured.
 *
 * @param dot whether the work is dot products. The operation is then {@code FMA}
 * @param offered the operations that all the space's units have
 * @param library one registered library's name, or the absolute paths of Liberty files. An FPGA has none
 * @param clockMhz the clock that every design must meet, or 0 for none
 * @param evaluators the optional evaluators that are switched on
 */
public record MeasurementConditions(
        Operator operation,
        boolean dot,
        List<Operator> offered,
        List<WorkloadSpec> workloads,
        TargetEntry target,
        List<String> library,
        double frequencyMhz,
        double clockMhz,
        TimingConditions timing,
        int powerSamples,
        long toolTimeoutS,
        List<String> evaluators) {
    /** What a space and {@code simulate} call an {@code FMA} of several terms. */
    public static final String DOT = "dot";

    public static final double DEFAULT_FREQUENCY_MHZ = 20;

    static final int DEFAULT_POWER_SAMPLES = 256;

    public MeasurementConditions withLibrary(String name) {
        return new MeasurementConditions(
                operation,
                dot,
                offered,
                workloads,
                target,
                List.of(name),
                frequencyMhz,
                clockMhz,
                timing,
                powerSamples,
                toolTimeoutS,
                evaluators);
    }

    /** These conditions as a stored run goes on under them: where a default has changed since, it keeps its own. */
    MeasurementConditions following(MeasurementConditions stored) {
        List<WorkloadSpec> kept = workloads.size() == stored.workloads.size()
                ? Streams.zip(workloads.stream(), stored.workloads.stream(), WorkloadSpec::following)
                        .toList()
                : workloads;
        boolean flat = timing.equals(TimingConditions.DEFAULT) && stored.timing.equals(TimingConditions.FLAT);
        return new MeasurementConditions(
                operation,
                dot,
                offered,
                kept,
                target,
                library,
                frequencyMhz,
                clockMhz,
                flat ? stored.timing : timing,
                powerSamples,
                toolTimeoutS,
                evaluators);
    }
}
