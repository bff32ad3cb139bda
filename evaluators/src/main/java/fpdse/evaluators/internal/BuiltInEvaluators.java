package fpdse.evaluators.internal;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.accuracy.AccuracyEvaluator;
import fpdse.evaluators.internal.cost.CostEvaluator;
import fpdse.evaluators.internal.synthesis.SynthesisEvaluator;
import fpdse.evaluators.internal.trace.Trace;
import fpdse.evaluators.internal.verify.VerificationEvaluator;
import fpdse.evaluators.internal.workload.Accumulate;
import fpdse.evaluators.internal.workload.Distributions;
import fpdse.evaluators.internal.workload.Tensors;
import fpdse.plugin.Plugin;

/** The workloads with the default first, the evaluators in the order in which they run, and the built-in library, latest edition first. */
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
    }

    @Override
    public int revision() {
        return 4;
    }
}
