package fpdse.internal.assembly;

import static com.google.common.base.Preconditions.checkState;

import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.space.Design;
import fpdse.internal.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that was found of one design.
 *
 * @param figures by column, rounded as they are printed
 * @param warnings why some of its figures should not be taken at face value
 */
public record Evaluation(
        Design design,
        Status status,
        String reason,
        Map<String, Double> figures,
        Map<String, Map<String, Double>> details,
        List<String> warnings) {

    /** These findings together with later ones on the same design. The worse status stands. */
    public Evaluation and(Evaluation later) {
        Map<String, Double> allFigures = new LinkedHashMap<>(figures);
        allFigures.putAll(later.figures);
        Map<String, Map<String, Double>> allDetails = new LinkedHashMap<>(details);
        allDetails.putAll(later.details);
        Evaluation worse = later.status.compareTo(status) > 0 ? later : this;
        return new Evaluation(design, worse.status, worse.reason, allFigures, allDetails, warnings);
    }

    public double figure(String column) {
        Double value = figures.get(column);
        checkState(value != null, "design %s has no %s", design.id(), column);
        return value;
    }

    /** Whether a figure is the most that its samples could hide, and not a mean that they show. */
    public boolean isLimit(String column) {
        return figures.getOrDefault(MetricEntry.isLimitOf(column), 0.0) == 1;
    }

    /** A warning if a figure meets this bound only because its samples are too few to tell it from 0. */
    public Optional<String> doubt(String column, double bound, String who) {
        String limit = MetricEntry.limitOf(column);
        return figures.getOrDefault(limit, Double.NEGATIVE_INFINITY) > bound
                        && figures.getOrDefault(column, 0.0) <= bound
                ? Optional.of(who + " asks for " + Numbers.print(bound)
                        + " or less, which is less than the samples could show (" + limit
                        + "). Give the workload more samples, or a file more rows")
                : Optional.empty();
    }
}
