package fpdse.internal.run;

import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.space.Space;
import java.util.List;

/** A metric as a run stores it, so that the run can be read without the plug-in that made it. */
public record Column(String column, String name, String unit, String summary) {
    /** The figures that every design of a space gets. */
    public static List<Column> of(Space space) {
        return of(space.evaluators(), space.target());
    }

    /** The figures that these evaluators report on a target. */
    public static List<Column> of(List<Entry> evaluators, TargetEntry target) {
        return evaluators.stream()
                .flatMap(evaluator -> evaluator.metrics().stream())
                .filter(metric -> target.has(metric.hardware()))
                .map(metric -> new Column(metric.column(), metric.name(), metric.unit(), metric.summary()))
                .toList();
    }
}
