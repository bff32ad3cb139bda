package fpdse.evaluators.internal.accuracy;

import fpdse.internal.assembly.Status;
import fpdse.plugin.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The figures and warnings of one design on one workload. */
record Findings(
        Status status,
        String reason,
        Map<String, Double> figures,
        List<String> warnings,
        ErrorHistogram histogram,
        long samples) {
    /** From this share on, samples that were lost or left out change what the figures mean. */
    private static final double NOTICEABLE = 0.01;

    private static final double GRAVE = 0.25;

    /** The place gives where the sample with an index comes from. */
    static Findings of(ErrorStatistics errors, Scenario scenario, LongFunction<String> place) {
        if (errors.status != Status.OK) {
            return new Findings(errors.status, errors.reason, Map.of(), List.of(), errors.histogram, 0);
        }
        return new Findings(
                Status.OK,
                "",
                figures(errors, scenario),
                warnings(errors, scenario, place),
                errors.histogram,
                errors.counts.samples);
    }

    private static MeanError bias(ErrorStatistics errors) {
        return new MeanError(
                Math.max(Significance.mean(errors.positive), Significance.mean(errors.negative)),
                biasLimit(errors).orElse(unknown(errors)),
                errors.worst);
    }

    private static MeanError drift(ErrorStatistics errors, Scenario scenario) {
        return new MeanError(
                Significance.mean(errors.drift),
                Significance.limit(errors.drift)
                        .orElse(unknown(errors) * scenario.workload().chainLength()),
                errors.worst);
    }

    /** Samples that are too few could hide any bias that a result's error allows. */
    private static double unknown(ErrorStatistics errors) {
        return Math.max(1, errors.worst);
    }

    private static OptionalDouble biasLimit(ErrorStatistics errors) {
        return Stream.of(errors.positive, errors.negative)
                .flatMapToDouble(sign -> Significance.limit(sign).stream())
                .min();
    }

    private static Map<String, Double> figures(ErrorStatistics errors, Scenario scenario) {
        Moments all = errors.positive.plus(errors.negative);
        SampleCounts counts = errors.counts;

        Map<String, Double> figures = new LinkedHashMap<>();
        bias(errors).putInto(figures, "bias_ulp");
        figures.put("bias_pos_ulp", errors.positive.mean());
        figures.put("bias_neg_ulp", errors.negative.mean());
        figures.put("bias_se_ulp", Math.max(errors.positive.standardError(), errors.negative.standardError()));

        figures.put("error_rel", errors.realErrors.over(errors.realResults));
        figures.put("datapath_error_rel", errors.exactErrors.over(errors.exactResults));
        figures.put("gain_rel", errors.realGain.slope());
        figures.put("gain_error_rel", errors.realGain.error());
        figures.put("datapath_gain_error_rel", errors.exactGain.error());
        figures.put("mred", errors.relative.mean());
        figures.put("error_p99_rel", errors.relative.percentile(99));
        figures.put("max_error_ulp", errors.worst);
        figures.put("mean_error_ulp", all.mean());
        figures.put("sigma_ulp", all.deviation());
        figures.put("tie_rate", counts.share(counts.ties));
        figures.put("tie_rate_aligned_add", counts.share(counts.alignedAdd));
        figures.put("tie_rate_aligned_sub", counts.share(counts.alignedSubtract));
        figures.put("tie_rate_near_sub", counts.share(counts.nearSubtract));
        figures.put("underflow_rate", counts.share(counts.underflows));
        figures.put("lost_operand_rate", counts.lostShare());
        if (errors.drift.count() > 0) {
            drift(errors, scenario).putInto(figures, "drift_ulp");
            figures.put("drift_se_ulp", errors.drift.standardError());

            figures.put("drift_rms_ulp", Math.sqrt(errors.drift.squares() / errors.drift.count()));
        }
        return figures;
    }

    /** No text has a figure of the design in it, so that a search can show each once. */
    private static List<String> warnings(ErrorStatistics errors, Scenario scenario, LongFunction<String> place) {
        List<String> warnings = new ArrayList<>();
        SampleCounts counts = errors.counts;
        if (counts.lostShare() >= NOTICEABLE) {
            warnings.add("the unit sees " + (counts.lostShare() >= GRAVE ? "a quarter" : "1%")
                    + " or more of the operands as 0, since they lie below its range (lost_operand_rate)."
                    + " That counts in error, but not in datapath_error or the figures in ULPs");
        }
        if (counts.share(counts.underflows) >= NOTICEABLE) {
            warnings.add(
                    "1% or more of the results are flushed to 0, and left out of the figures in ULPs (underflow_rate)");
        }
        if (counts.share(counts.saturations) >= NOTICEABLE) {
            warnings.add("1% or more of the results saturate. They count in error, but not in the figures in ULPs");
        }
        if (counts.undefined > 0) {
            warnings.add(
                    counts.undefined + " of " + counts.samples
                            + " samples have no real result, as a division by 0 or the root of a negative number has none. They are left out of every figure but power");
        }
        if (bias(errors).isLimit()) {
            warnings.add(
                    "the errors vary too much for these samples to measure their mean, so bias is only an upper bound (bias_is_limit)."
                            + " Give the workload more samples, or rank by datapath_gain_error");
        } else if (biasLimit(errors).isEmpty()) {
            warnings.add("fewer than " + Significance.LEAST_COUNT
                    + " results of either sign count toward bias, so its 0 shows nothing");
        } else if (bias(errors).isUnresolved()) {
            warnings.add(
                    "bias reads 0, but the samples are so few that half an ULP or more could hide in them (bias_limit_ulp)");
        }
        long sums = errors.drift.count();
        if (sums > 0 && drift(errors, scenario).isLimit()) {
            warnings.add(
                    "the sums are too few to measure their mean error, so drift is only an upper bound (drift_is_limit)."
                            + " Give the workload more samples");
        } else if (sums > 0 && sums < Significance.LEAST_COUNT) {
            warnings.add((sums == 1 ? "one sum shows" : sums + " sums show")
                    + " nothing of drift, so it reads 0. Raise samples to at least "
                    + Significance.LEAST_COUNT * scenario.workload().chainLength());
        }
        errors.realResults.dominant().ifPresent(index -> {
            if (counts.samples > 1) {
                warnings.add("one row decides error: the result at " + place.apply(index)
                        + " outweighs all the others together. mred and error_p99 weigh every row alike");
            }
        });
        return warnings.stream()
                .map(text -> "on the " + scenario.name() + " workload, " + text)
                .toList();
    }
}
