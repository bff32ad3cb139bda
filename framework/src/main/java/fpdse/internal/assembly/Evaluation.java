package fpdse.internal.assembly;

import static com.google.common.base.Preconditions.checkState;

import fpdse.internal.space.Design;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * All that was found of one design.
 *
 * @param figures by column, rounded as they are printed
 */
public record Evaluation(
        Design design,
        Status status,
        String reason,
        Map<String, Double> figures,
        Map<String, Map<String, Double>> details) {
    /** These findings together with later ones on the same design. The worse status stands. */
    public Evaluation and(Evaluation later) {
        Map<String, Double> allFigures = new LinkedHashMap<>(figures);
        allFigures.putAll(later.figures);
        Map<String, Map<String, Double>> allDetails = new LinkedHashMap<>(details);
        allDetails.putAll(later.details);
        Evaluation worse = later.status.compareTo(status) > 0 ? later : this;
        return new Evaluation(design, worse.status, worse.reason, allFigures, allDetails);
    }

    public double figure(String column) {
        Double value = figures.get(column);
        checkState(value != null, "design %s has no %s", design.id(), column);
        return value;
    }
}
