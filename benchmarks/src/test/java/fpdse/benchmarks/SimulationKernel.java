package fpdse.benchmarks;

import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Planes;
import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.run.ResolvedDesign;
import fpdse.number.Rounding;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Vectors a second through one netlist on one thread, from plain operand words to plain result words and flags. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class SimulationKernel {
    @Param("ieee-adder")
    public String unit;

    private final long[] results = new long[Vectors.BLOCK];
    private final long[] flags = new long[Vectors.BLOCK];
    private Vectors vectors;
    private Simulator simulator;

    static Assembly design(String unit) {
        return ResolvedDesign.of(Harness.space("unit: " + unit + "\ncomponents: {rounding: rne}"))
                .assemble();
    }

    @Setup
    public void prepare() {
        Assembly design = design(unit);
        simulator = new Simulator(design.netlist());
        vectors = new Vectors(design.contract().ports(), Vectors.BLOCK);
        Random random = new Random(1);
        while (vectors.size() < Vectors.BLOCK) {
            vectors.add(design.operators().get(0), Rounding.RNE, random.nextLong() >>> 32, random.nextLong() >>> 32, 0);
        }
    }

    @Benchmark
    @OperationsPerInvocation(Vectors.BLOCK)
    public long[] simulate() {
        Map<String, long[][]> outputs = simulator.run(Stimulus.of(vectors));
        Planes.unpack(outputs.get(Device.RESULT), Vectors.BLOCK, results);
        Planes.unpack(outputs.get(Device.FLAGS), Vectors.BLOCK, flags);
        return results;
    }
}
