package fpdse.evaluators.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.inject.multibindings.Multibinder;
import fpdse.evaluators.internal.accuracy.AccuracyEvaluator;
import fpdse.evaluators.internal.cost.CostEvaluator;
import fpdse.evaluators.internal.synthesis.SynthesisEvaluator;
import fpdse.evaluators.internal.trace.Trace;
import fpdse.evaluators.internal.verify.VerificationEvaluator;
import fpdse.evaluators.internal.workload.Accumulate;
import fpdse.evaluators.internal.workload.Distributions;
import fpdse.evaluators.internal.workload.Tensors;
import fpdse.internal.registration.Registration;
import fpdse.plugin.Plugin;

/** The workloads with the default first, the evaluators in the order in which they run, the built-in library with its latest edition first, and the targets. */
public final class BuiltInEvaluators extends Plugin {
    @Override
    protected void configure() {
        workload(Distributions.Uniform.class);
        workload(Distributions.Normal.class);
        workload(Distributions.LogUniform.class);
        workload(Distributions.PositiveDifference.class);
        workload(Distributions.Sorted.class);
        workload(Accumulate.class);
        workload(Trace.class);
        workload(Tensors.class);
        evaluator(AccuracyEvaluator.class);
        evaluator(CostEvaluator.class);
        optionalEvaluator(SynthesisEvaluator.class);
        optionalEvaluator(VerificationEvaluator.class);
        library("sky130", requireNonNull(BuiltInEvaluators.class.getResource("sky130.lib")));
        library("sky130@4", requireNonNull(BuiltInEvaluators.class.getResource("sky130.lib")));
        library("sky130@3", requireNonNull(BuiltInEvaluators.class.getResource("sky130-3.lib")));
        library("sky130@2", requireNonNull(BuiltInEvaluators.class.getResource("sky130-2.lib")));
        library("sky130@1", requireNonNull(BuiltInEvaluators.class.getResource("sky130-1.lib")));
        target("cells", "Standard cells from a Liberty library", "cells");
        target(
                "xilinx7",
                "AMD (Xilinx) 7-series FPGAs: six-input LUTs and DSP48E1 blocks",
                "luts",
                "carry-chains",
                "dsps");
        target("ice40", "Lattice iCE40 HX FPGAs: four-input LUTs, and no DSP blocks", "luts", "carry-chains");
    }

    private void target(String name, String summary, String... hardware) {
        Multibinder.newSetBinder(binder(), Registration.class)
                .addBinding()
                .toInstance(new Registration.OfTarget(name, summary, ImmutableSet.copyOf(hardware)));
    }

    @Override
    public int revision() {
        return 5;
    }
}
