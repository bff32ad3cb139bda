package fpdse.evaluators.internal.accuracy;

import fpdse.internal.catalog.MetricEntry;
import java.util.Map;

/**
 * A bias or a drift, in ULPs, as far as the samples can tell it.
 *
 * @param significant the magnitude of the mean if it is significant, and else 0
 * @param limit the least mean that the samples could have told from 0
 * @param worst the largest error of one result
 */
record MeanError(double significant, double limit, double worst) {
    /** A limit this wide could hide the bias of plain truncation. */
    private static final double WIDE_LIMIT_ULP = 0.5;

    /** Whether the samples show no mean, and yet could hide a large one. */
    boolean isUnresolved() {
        return limit >= WIDE_LIMIT_ULP && significant < limit;
    }

    /** Results that are all within one ULP bound their own mean, however few they are. Others earn no credit for reading 0. */
    boolean isLimit() {
        return isUnresolved() && worst > 1;
    }

    /** The one value that the search, the front and every output use. */
    double value() {
        return isLimit() ? limit : significant;
    }

    void putInto(Map<String, Double> figures, String column) {
        figures.put(column, value());
        figures.put(MetricEntry.limitOf(column), limit);
        figures.put(MetricEntry.isLimitOf(column), isLimit() ? 1.0 : 0.0);
    }
}
