package fpdse.cli.internal;

import fpdse.internal.assembly.Evaluation;
import fpdse.internal.catalog.Absence;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.Manifest;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.plugin.InputException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One {@code --where} of the pick command: a bound on a metric or a width, or a choice that a design must or must not have.
 *
 * @param most the upper bound that it sets, or infinity
 * @param distance by how much a design that fails the test misses, as a share of the bound
 */
record WhereClause(
        String text, String column, double most, Predicate<Evaluation> test, ToDoubleFunction<Evaluation> distance) {
    private static final Pattern FORM =
            Pattern.compile("\\s*([^<>=!\\s]+)\\s*(<=|>=|==|!=|<|>|=)\\s*([^<>=!\\s].*?)\\s*");

    /** The choices are the values that each design column has in the run. */
    static WhereClause parse(String text, Manifest manifest, Catalog catalog, Function<String, Set<String>> choices) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new InputException("--where " + Names.quote(text)
                    + " is not a condition. Write it in quotes, like 'delay<=8' or 'injector=parity'");
        }
        String operator = form.group(2);
        String column = column(form.group(1), manifest, catalog);
        if (manifest.designColumns().contains(column) && !operator.matches("[<>].?")) {
            String wanted = Names.choose(form.group(3), column + " in this run", choices.apply(column));
            return new WhereClause(
                    text,
                    column,
                    Double.POSITIVE_INFINITY,
                    found -> found.design().cell(column).equals(wanted) != operator.equals("!="),
                    found -> 1);
        }
        double bound = Numbers.real(
                form.group(3), "the bound in --where " + Names.quote(text), -Double.MAX_VALUE, Double.MAX_VALUE);
        return new WhereClause(
                text,
                column,
                operator.matches("<=?|==?") ? bound : Double.POSITIVE_INFINITY,
                found -> holds(value(found, column), operator, bound),
                found -> Math.abs(value(found, column) - bound) / (bound == 0 ? 1 : Math.abs(bound)));
    }

    /** The column that a metric's name, or any column's, stands for. */
    static String column(String text, Manifest manifest, Catalog catalog) {
        List<String> known = Stream.concat(
                        manifest.metrics().stream().flatMap(metric -> Stream.of(metric.name(), metric.column())),
                        manifest.designColumns().stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (Names.match(text, known).isEmpty()) {
            Absence.ofMetric(text, catalog, catalog.target(manifest.target())).ifPresent(cause -> {
                throw new InputException(cause);
            });
        }
        return Names.match(text, manifest.designColumns())
                .orElseGet(() -> manifest.metric(Names.choose(text, "metric or column of this run", known))
                        .column());
    }

    /** NaN, which meets no bound, where the design has no number in this column. */
    static double value(Evaluation found, String column) {
        Double figure = found.figures().get(column);
        return figure != null
                ? figure
                : Numbers.parse(found.design().cell(column))
                        .map(BigDecimal::doubleValue)
                        .orElse(Double.NaN);
    }

    private static boolean holds(double value, String operator, double bound) {
        return switch (operator) {
            case "<" -> value < bound;
            case "<=" -> value <= bound;
            case ">" -> value > bound;
            case ">=" -> value >= bound;
            case "!=" -> value < bound || value > bound;
            default -> value == bound;
        };
    }
}
