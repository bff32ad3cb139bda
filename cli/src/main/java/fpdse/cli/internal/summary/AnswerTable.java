package fpdse.cli.internal.summary;

import com.google.common.collect.Streams;
import fpdse.internal.run.Column;
import fpdse.internal.run.Manifest;
import fpdse.internal.study.Answer;
import fpdse.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An {@link Answer} in words and cells, for the terminal and the report. */
public record AnswerTable(String heading, List<List<String>> cells, String conclusion) {
    /** A cost in which no rule differs from the baseline by this share says nothing, unless it is area, LUTs, delay or power. */
    private static final double NEGLIGIBLE = 0.02;

    public static AnswerTable of(Answer answer, Manifest manifest) {
        List<String> costs = answer.costs().stream()
                .filter(column -> column.matches("(area|delay|latency|power|energy)_.*|luts")
                        || answer.rows().stream()
                                .anyMatch(row -> startsUsingDsps(row, column)
                                        || Math.abs(row.ratios().getOrDefault(column, 1.0) - 1) > NEGLIGIBLE))
                .toList();
        Column objective = manifest.metric(answer.objective());
        boolean labelled = answer.rows().stream().anyMatch(row -> !row.label().isEmpty());
        List<List<String>> cells = new ArrayList<>();
        cells.add(Streams.concat(
                        Stream.of("").filter(label -> labelled),
                        answer.choices().stream(),
                        Stream.concat(Stream.of(answer.objective()), costs.stream())
                                .map(column -> FrontTable.shortName(manifest, column)))
                .toList());
        answer.rows()
                .forEach(row -> cells.add(Streams.concat(
                                Stream.of(row.label()).filter(label -> labelled),
                                row.values().stream(),
                                Stream.of(value(row)),
                                costs.stream().map(column -> row.baseline() ? "" : change(row, column)))
                        .toList()));
        String heading =
                "What decides " + objective.name() + (objective.unit().isEmpty() ? "" : " (" + objective.unit() + ")")
                        + ", and what it costs against " + name(answer.baseline(), answer)
                        + (answer.choices().contains("fraction") ? "" : " at equal width") + ". Each row was built "
                        + (answer.settings() == 1
                                ? "once, with the same other choices, so gaps of a few percent are noise:"
                                : "with the same " + answer.settings() + " sets of other choices, and gives its worst "
                                        + objective.name() + " and its median costs:");
        return new AnswerTable(heading, cells, conclusion(answer, costs, manifest));
    }

    private static String conclusion(Answer answer, List<String> costs, Manifest manifest) {
        Answer.Row cheapest = Collections.min(
                answer.best(),
                Comparator.comparingDouble(row -> costs.stream()
                        // A ratio of 0 DSP blocks would outweigh any number of LUTs.
                        .filter(column -> !column.equals(Answer.DSPS))
                        .mapToDouble(column -> Math.log(row.ratios().getOrDefault(column, 1.0) + Double.MIN_NORMAL))
                        .sum()));
        Answer.Row least = Collections.min(answer.rows(), Comparator.comparingDouble(Answer.Row::worst));
        String way = answer.best().size() == 1
                ? ", with "
                : cheapest.worst() == least.worst()
                        ? ", and the cheapest way to it is "
                        : ", and the cheapest way to within noise of it is ";
        return "The least " + manifest.metric(answer.objective()).name() + " is " + value(least) + way
                + name(cheapest, answer)
                + (cheapest.baseline()
                        ? "."
                        : costs.stream()
                                .filter(column ->
                                        cheapest.ratios().containsKey(column) || startsUsingDsps(cheapest, column))
                                .map(column -> change(cheapest, column) + " " + FrontTable.shortName(manifest, column))
                                .collect(Collectors.joining(", ", ": ", ".")));
    }

    private static String name(Answer.Row row, Answer answer) {
        return !row.label().isEmpty()
                ? row.label()
                : IntStream.range(0, row.values().size())
                        .filter(at -> !row.values().get(at).isEmpty())
                        .mapToObj(at ->
                                answer.choices().get(at) + "=" + row.values().get(at))
                        .collect(Collectors.joining(" "));
    }

    private static String value(Answer.Row row) {
        return (row.isLimit() ? "<" : "") + Numbers.print(row.worst(), 3);
    }

    private static boolean startsUsingDsps(Answer.Row row, String column) {
        return column.equals(Answer.DSPS)
                && !row.ratios().containsKey(column)
                && !row.ratios().isEmpty();
    }

    private static String change(Answer.Row row, String column) {
        Double ratio = row.ratios().get(column);
        if (ratio == null) {
            return startsUsingDsps(row, column) ? "some" : "-";
        }
        return ratio > 3 || (ratio > 0 && ratio < 0.1)
                ? "x" + Numbers.print(ratio, 2)
                : String.format(Locale.ROOT, "%+.1f%%", 100 * (ratio - 1));
    }
}
