package fpdse.internal.study;

import java.util.List;
import java.util.Map;

/**
 * What each rule buys in the first objective, and what it costs against a baseline. A rule is one set of values of the choices
 * that decide that objective. Runs store this as JSON.
 *
 * @param objective its column
 * @param choices the keys of the deciding choices
 * @param costs the columns of the other figures
 * @param settings at how many sets of widths and other choices every rule was measured
 * @param rows from the worst in the objective to the best
 */
public record Answer(String objective, List<String> choices, List<String> costs, int settings, List<Row> rows) {
    /** The one usual cost that is often 0. A row lacks its ratio only if it has DSP blocks, and the baseline has none. */
    public static final String DSPS = "dsps";

    /**
     * One rule, or one reference.
     *
     * @param label the name of the reference that it is, or empty
     * @param values one for each choice
     * @param worst the objective's largest value over the settings
     * @param ratios by cost, the median ratio to the baseline at the same setting. Absent where the baseline has 0
     */
    public record Row(
            String label,
            boolean baseline,
            List<String> values,
            double worst,
            boolean isLimit,
            Map<String, Double> ratios) {}

    public Row baseline() {
        return rows.stream().filter(Row::baseline).findFirst().orElseThrow();
    }

    /** Those within noise of the best in the objective. */
    public List<Row> best() {
        double least = rows.stream().mapToDouble(Row::worst).min().orElseThrow();
        return rows.stream()
                .filter(row -> row.worst() - least <= Noise.share(objective) * Math.abs(least))
                .toList();
    }
}
