package fpdse.internal.assembly;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.internal.space.Design;
import fpdse.internal.text.Numbers;
import fpdse.plugin.Scores;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Collects the evaluators' findings on one design. */
final class ScoreSheet implements Scores {
    private static final int MAX_REASON = 500;

    private final Set<String> columns;
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> details = new LinkedHashMap<>();
    private Status status = Status.OK;
    private String reason = "";

    ScoreSheet(Set<String> columns) {
        this.columns = columns;
    }

    @Override
    public void put(String column, double value) {
        checkArgument(columns.contains(column), "no @Metric declares the column %s", column);
        figures.put(column, rounded(column, value));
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
        return new Evaluation(design, status, reason, figures, details);
    }
}
