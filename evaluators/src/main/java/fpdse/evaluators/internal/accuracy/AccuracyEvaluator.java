package fpdse.evaluators.internal.accuracy;

import com.google.inject.Inject;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.verify.Checker;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.evaluators.internal.workload.Tensors;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.MetricEntry;
import fpdse.number.Ports;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.InputException;
import fpdse.plugin.Metric;
import fpdse.plugin.Scenario;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a netlist on each workload, and reports the worst of each figure. */
@Component(name = "accuracy", summary = "Bias and error, from simulating the netlist against exact arithmetic")
@Metric(
        name = "bias",
        column = "bias_ulp",
        unit = "ULP",
        usual = true,
        summary =
                "The larger of the mean errors of positive and of negative results, if it is significant; or its limit, where bias_is_limit is 1")
@Metric(column = "bias_pos_ulp", unit = "ULP", summary = "The mean error of positive results")
@Metric(column = "bias_neg_ulp", unit = "ULP", summary = "The mean error of negative results")
@Metric(column = "bias_se_ulp", unit = "ULP", summary = "The larger standard error of those two means")
@Metric(
        name = "error",
        column = "error_rel",
        usual = true,
        summary = "RMS error against the real-valued operands' results, over the RMS of those results")
@Metric(name = "max_error", column = "max_error_ulp", unit = "ULP", summary = "The worst error seen")
@Metric(column = "mean_error_ulp", unit = "ULP", summary = "The mean error of all results")
@Metric(column = "sigma_ulp", unit = "ULP", summary = "The standard deviation of the error")
@Metric(column = "tie_rate", summary = "The share of exact results that lie midway between two words")
@Metric(column = "tie_rate_aligned_add", summary = "The share that are ties in an addition with equal exponents")
@Metric(column = "tie_rate_aligned_sub", summary = "The share that are ties in a subtraction with equal exponents")
@Metric(column = "tie_rate_near_sub", summary = "The share that are ties in a subtraction with exponents one apart")
@Metric(
        column = "underflow_rate",
        summary = "The share of results that are flushed to zero, and so left out of the figures in ULPs")
@Metric(
        name = "drift",
        column = "drift_ulp",
        unit = "ULP",
        summary =
                "The magnitude of the mean error at the end of a long sum, if it is significant; or its limit, where drift_is_limit is 1")
@Metric(column = "drift_se_ulp", unit = "ULP", summary = "The standard error of that mean")
@Metric(column = "drift_rms_ulp", unit = "ULP", summary = "The RMS error at the end of a long sum")
@Metric(column = "bias_limit_ulp", unit = "ULP", summary = "The least bias that the samples could have told from 0")
@Metric(column = "drift_limit_ulp", unit = "ULP", summary = "The least drift that the sums could have told from 0")
@Metric(name = "mred", column = "mred", summary = "The mean relative error against the real-valued results")
@Metric(name = "error_p99", column = "error_p99_rel", summary = "The 99th percentile of that relative error")
@Metric(
        name = "datapath_error",
        column = "datapath_error_rel",
        summary = "As error, but against the exact results of the encoded operands: what the unit itself adds")
@Metric(column = "lost_operand_rate", summary = "The share of operands other than 0 that the unit sees as 0")
@Metric(
        name = "width",
        column = "width_bits",
        unit = "bits",
        summary = "The bits of an operand, or the mean of a and b where they differ")
@Metric(
        column = "bias_is_limit",
        summary = "1 if bias is the most that the samples could hide, and not a mean that they show")
@Metric(
        column = "drift_is_limit",
        summary = "1 if drift is the most that the sums could hide, and not a mean that they show")
@Metric(
        column = "gain_rel",
        summary = "The slope of the error against the real-valued result: at -0.01, results come out 1% too small")
@Metric(
        name = "gain_error",
        column = "gain_error_rel",
        summary = "The magnitude of that slope, plus two standard errors")
@Metric(
        name = "datapath_gain_error",
        column = "datapath_gain_error_rel",
        summary = "As gain_error, but against the exact results of the encoded operands")
public final class AccuracyEvaluator implements Evaluator {
    private final List<Scenario> scenarios;
    private final Checker checker = new Checker(TestPlan.Effort.QUICK);
    private final Measurer measurer = new Measurer();

    @Inject
    AccuracyEvaluator(Setup setup) {
        scenarios = setup.scenarios();
        for (Scenario scenario : scenarios) {
            if (scenario.workload() instanceof Tensors tensors) {
                tensors.misfits(setup::unscaledTypes).forEach(setup::warn);
            }
        }
        if (setup.needs("drift")
                && scenarios.stream().allMatch(scenario -> scenario.workload().chainLength() == 0)) {
            throw new InputException(
                    "the metric drift needs a workload that feeds results back. Add \"workload: accumulate\"");
        }
    }

    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        Device simulator = Device.of(candidate.netlist());
        Optional<String> wrong = checker.check(candidate, simulator);
        if (wrong.isPresent()) {
            scores.faulty(wrong.get());
            return;
        }
        Ports ports = candidate.contract().ports();
        scores.put(
                "width_bits",
                (ports.operand(0).format().width() + ports.operand(1).format().width()) / 2.0);
        Map<String, Double> worst = new LinkedHashMap<>();
        ErrorHistogram pooled = new ErrorHistogram();
        long samples = 0;
        for (Scenario scenario : scenarios) {
            Findings found = measurer.measure(scenario, candidate.contract(), simulator, checker.probe(candidate));
            if (found.status() == Status.FAULTY) {
                scores.faulty(found.reason());
                return;
            }
            if (found.status() != Status.OK) {
                scores.infeasible(found.reason());
                return;
            }
            keepWorst(worst, found.figures());
            found.warnings().forEach(scores::warn);
            pooled.absorb(found.histogram());
            samples += found.samples();
        }
        worst.forEach(scores::put);
        scores.detail("error_histogram", pooled.shares(samples));
    }

    /** Keeps the figure of the larger magnitude in each column. Whether a figure is a limit goes with that figure. */
    private static void keepWorst(Map<String, Double> worst, Map<String, Double> figures) {
        Map<String, Double> before = Map.copyOf(worst);
        figures.forEach((column, value) -> worst.merge(column, value, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a));
        for (String column : List.of("bias_ulp", "drift_ulp")) {
            Map<String, Double> source =
                    figures.getOrDefault(column, -1.0) > before.getOrDefault(column, -1.0) ? figures : before;
            worst.computeIfPresent(MetricEntry.isLimitOf(column), (flag, either) -> source.get(flag));
        }
    }
}
