package fpdse.internal.catalog;

/**
 * A figure of an evaluator, under the names that it has in this catalog.
 *
 * @param declared the column under which its evaluator reports it
 * @param hardware what a target must have for it to exist, or ""
 */
public record MetricEntry(
        String name, String column, String unit, String summary, boolean usual, String declared, String hardware) {
    /** The column that holds the least value which the samples could have told from 0, if a figure has one. */
    public static String limitOf(String column) {
        return column.replaceFirst("_(?=[^_]*$)|$", "_limit_");
    }

    /** The column that is 1 where a figure stands at that limit: {@code bias_is_limit} for {@code bias_ulp}. */
    public static String isLimitOf(String column) {
        return column.replaceFirst("_[^_]*$|$", "_is_limit");
    }
}
