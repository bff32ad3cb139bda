package fpdse.internal.assembly;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.space.Design;
import fpdse.internal.text.Numbers;
import fpdse.plugin.Scores;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Collects the evaluators' findings on one design. */
final class ScoreSheet implements Scores {
    private static final int MAX_REASON = 500;

    private final Set<String> warnings = new LinkedHashSet<>();
    private List<MetricEntry> metrics = List.of();
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> details = new LinkedHashMap<>();
    private Status status = Status.OK;
    private String reason = "";

    /** Takes the figures of this evaluator from now on. */
    void turnTo(Entry evaluator) {
        metrics = evaluator.metrics();
    }

    @Override
    public void put(String column, double value) {
        for (MetricEntry metric : metrics) {
            if (metric.declared().equals(column)) {
                figures.put(metric.column(), rounded(column, value));
                return;
            }
        }
        throw new IllegalArgumentException("no @Metric declares the column " + column);
    }

    @Override
    public OptionalDouble figure(String column) {
        Double value = figures.get(column);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }

    @Override
    public void detail(String name, Map<String, Double> table) {
        Map<String, Double> copy = new LinkedHashMap<>();
        table.forEach((key, value) -> copy.put(key, rounded(name, value)));
        details.put(name, copy);
    }

    private static double rounded(String name, double value) {
        checkArgument(Double.isFinite(value), "%s is %s", name, value);
        return Numbers.figure(value);
    }

    @Override
    public void infeasible(String why) {
        mark(Status.INFEASIBLE, why);
    }

    @Override
    public void faulty(String why) {
        mark(Status.FAULTY, why);
    }

    void mark(Status newStatus, String why) {
        if (newStatus.compareTo(status) > 0) {
            status = newStatus;
            reason = why.length() > MAX_REASON ? why.substring(0, MAX_REASON) + "..." : why;
        }
    }

    /** Whether measuring further would be a waste. */
    boolean isBroken() {
        return status == Status.FAULTY || status == Status.FAILED;
    }

    Evaluation finish(Design design) {
        return new Evaluation(design, status, reason, figures, details, List.copyOf(warnings));
    }
}
