package fpdse.internal.run;

import fpdse.internal.catalog.Entry;
import java.util.List;

/** A metric as a run stores it, so that the run can be read without the plug-in that made it. */
public record Column(String column, String name, String unit, String summary) {
    public static List<Column> of(List<Entry> evaluators) {
        return evaluators.stream()
                .flatMap(evaluator -> evaluator.metrics().stream())
                .map(metric -> new Column(metric.column(), metric.name(), metric.unit(), metric.summary()))
                .toList();
    }
}
