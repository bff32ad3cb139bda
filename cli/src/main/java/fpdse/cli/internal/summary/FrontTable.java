package fpdse.cli.internal.summary;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import fpdse.cli.internal.text.TextTable;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.catalog.Use;
import fpdse.internal.run.Manifest;
import fpdse.internal.space.Design;
import fpdse.internal.study.Influence;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some designs of a front, with their objectives and as many of their choices as fit. */
final class FrontTable {
    /** A longer cell, such as an evolved graph, says nothing at a glance. */
    private static final int MAX_CELL = 24;

    private final Manifest manifest;
    private final List<Evaluation> front;

    FrontTable(Manifest manifest, List<Evaluation> front) {
        this.manifest = manifest;
        this.front = front;
    }

    private Set<String> values(String column) {
        return front.stream().map(found -> found.design().cell(column)).collect(Collectors.toSet());
    }

    /** What all the front's designs have, as {@code column=value}. A place is left out where it is as its slot. */
    List<String> shared() {
        Design first = front.get(0).design();
        return manifest.designColumns().stream()
                .filter(column -> !column.equals("id") && values(column).size() == 1)
                .filter(column ->
                        !first.cell(column).isEmpty() && first.cell(column).length() <= MAX_CELL)
                .filter(column -> !column.contains("@") || !values(column).equals(values(Use.slotOf(column))))
                .map(column -> column + "=" + first.cell(column))
                .toList();
    }

    /** One line for each design, under its id or under the name of the reference that it is. */
    void print(Map<String, Evaluation> shown, PrintWriter out) {
        List<String> left = columns();
        List<String> taken = new ArrayList<>();
        for (String column : left) {
            taken.add(column);
            if (table(shown, taken).width() > Lines.WIDTH
                    && !manifest.objectives().contains(column)) {
                taken.remove(column);
            }
        }
        left.removeAll(taken);
        left.retainAll(manifest.designColumns());
        table(shown, taken).print(out);
        left.removeIf(column -> column.matches(".*[@.].*") && left.contains(column.replaceFirst("[@.].*", "")));
        if (!left.isEmpty()) {
            out.println(Lines.wrap("They also differ in " + Names.list(left) + ": see front.csv."));
        }
    }

    /** The most telling first.  */
    private List<String> columns() {
        List<String> choices = manifest.designColumns().stream()
                .filter(column -> !column.equals("id") && values(column).size() > 1)
                .filter(column -> values(column).stream().allMatch(value -> value.length() <= MAX_CELL))
                .filter(column -> !column.contains("@") || !repeatsItsSlot(column))
                .toList();
        Set<String> columns = new LinkedHashSet<>();
        columns.addAll(manifest.objectives());
        choices.stream().filter(Set.of("unit", "terms")::contains).forEach(columns::add);
        if (front.stream().anyMatch(found -> found.figures().getOrDefault("stages", 1.0) > 1)) {
            columns.add("stages");
        }
        // The datapath's error leaves out what the format does to the operands, which is often far more.
        if (columns.contains("datapath_error_rel")) {
            columns.add("error_rel");
        }
        Map<String, Double> influences = Maps.toMap(choices, this::influence);
        choices.stream()
                .sorted(Comparator.comparingDouble(column -> -requireNonNull(influences.get(column))))
                .forEach(columns::add);
        return new ArrayList<>(columns);
    }

    private boolean repeatsItsSlot(String place) {
        return front.stream()
                .allMatch(found ->
                        found.design().cell(place).equals(found.design().cell(Use.slotOf(place))));
    }

    /** The largest share of an objective's variance over the front that a choice explains. */
    private double influence(String column) {
        List<String> cells =
                front.stream().map(found -> found.design().cell(column)).toList();
        return manifest.objectives().stream()
                .mapToDouble(objective -> new Influence(front.stream()
                                .mapToDouble(found -> found.figure(objective))
                                .toArray())
                        .of(cells))
                .max()
                .orElse(0);
    }

    private TextTable table(Map<String, Evaluation> shown, List<String> columns) {
        List<String> choices =
                manifest.designColumns().stream().filter(columns::contains).toList();
        List<String> figures =
                columns.stream().filter(column -> !choices.contains(column)).toList();
        TextTable table = new TextTable();
        table.add(Streams.concat(
                        Stream.of("id"),
                        choices.stream().map(column -> heading(column, columns)),
                        figures.stream().map(column -> shortName(manifest, column)))
                .toList());
        table.add(Stream.concat(
                        Collections.nCopies(1 + choices.size(), "").stream(),
                        figures.stream().map(column -> manifest.metric(column).unit()))
                .toList());
        shown.forEach((name, row) -> table.add(Streams.concat(
                        Stream.of(name),
                        choices.stream().map(row.design()::cell),
                        figures.stream().map(column -> figure(row, column)))
                .toList()));
        return table;
    }

    /** A metric's name, cut down to head a column. */
    static String shortName(Manifest manifest, String column) {
        return manifest.metric(column).name().replace("_per_term", "/term").replace("datapath_", "dp_");
    }

    /** A figure that is only a limit is shown as less than that. */
    static String figure(Evaluation found, String column) {
        if (!found.figures().containsKey(column)) {
            return "-";
        }
        double value = found.figure(column);
        int digits = Math.max(3, 1 + (int) Math.log10(Math.max(1, Math.abs(value))));
        return (found.isLimit(column) ? "<" : "") + Numbers.print(value, digits);
    }

    /** A parameter goes by its own name, unless that would not tell it from another. */
    private static String heading(String column, List<String> columns) {
        String own = column.substring(column.indexOf('.') + 1);
        boolean unique = columns.stream()
                        .filter(other -> ("." + other).endsWith("." + own))
                        .count()
                == 1;
        return Map.of("exponent", "E", "fraction", "F").getOrDefault(column, unique ? own : column);
    }
}
