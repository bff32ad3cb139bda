package fpdse.evaluators.internal.trace;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.plugin.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a trace's data starts, and which columns hold what.
 *
 * @param columns those of a, b, c and the operation; -1 for one that the file lacks
 * @param width the most cells that a row may fill
 */
record Layout(long firstLine, List<Integer> columns, int width) {
    static final ImmutableList<String> KEYS = ImmutableList.of("a", "b", "c", "op");
    static final int OPERATION = 3;

    /**
     * @param wanted for each of the keys, a heading, a position from 1, or empty to find it
     * @param operands how many the space's operation takes
     */
    static Layout of(List<Row> head, List<String> wanted, int operands) {
        Optional<Row> header = header(head, wanted);
        Row first = head.stream()
                .filter(row -> header.map(top -> row.line() > top.line())
                        .orElse(!row.numeric().isEmpty()))
                .findFirst()
                .orElseThrow(() -> head.get(head.size() - 1).error("no row of numbers was found"));
        List<Integer> columns = new ArrayList<>();
        for (int key = 0; key < KEYS.size(); key++) {
            columns.add(find(header, first, key, wanted.get(key)));
        }
        if (columns.get(OPERATION) < 0) {
            columns.set(
                    OPERATION,
                    header.isPresent()
                            ? -1
                            : Iterables.indexOf(
                                    first.cells(),
                                    cell -> Trace.operationNamed(requireNonNull(cell))
                                            .isPresent()));
        }
        boolean mixed = columns.get(OPERATION) >= 0;
        int width = header.map(Row::width).orElse(first.cells().size());
        if (columns.subList(0, OPERATION).stream().allMatch(column -> column < 0)) {
            // With an operation column, the first row may be one that leaves an operand out.
            List<Row> data = mixed ? head.subList(head.indexOf(first), head.size()) : List.of(first);
            Row fullest = Collections.max(
                    data, Comparator.comparingInt(row -> row.numeric().size()));
            byPosition(columns, fullest, header.map(Row::width).orElse(fullest.width()), operands, mixed);
        }
        for (int key = 0; key < KEYS.size(); key++) {
            if (columns.get(key) < 0 && key < (mixed ? 1 : operands)) {
                throw header.orElse(first).error("no column is named \"" + KEYS.get(key) + "\". " + advice(operands));
            }
            if (columns.get(key) >= 0
                    && columns.indexOf(columns.get(key)) != key
                    && (key == OPERATION || wanted.get(key).isEmpty())) {
                throw header.orElse(first)
                        .error("column " + (columns.get(key) + 1) + " is used twice. " + advice(operands));
            }
        }
        return new Layout(
                first.line(), columns, header.isPresent() ? width : Math.max(width, Collections.max(columns) + 1));
    }

    /** The row that names the first operand, or else the last row of words before the numbers. What is above it is a title. */
    private static Optional<Row> header(List<Row> head, List<String> wanted) {
        String name = wanted.get(0).isEmpty() ? KEYS.get(0) : wanted.get(0);
        List<Row> beforeData = head.stream()
                .takeWhile(row -> row.numeric().size() < Math.min(2, row.width()))
                .toList();
        Optional<Row> named = beforeData.stream()
                .filter(row -> row.numeric().isEmpty() && !headed(row, name).isEmpty())
                .findFirst();
        List<Row> words =
                head.stream().takeWhile(row -> row.numeric().isEmpty()).toList();
        boolean spans = !words.isEmpty()
                && words.size() < head.size()
                && words.get(words.size() - 1).width()
                        >= Math.min(2, head.get(words.size()).width());
        return named.or(() -> spans ? Optional.of(words.get(words.size() - 1)) : Optional.empty());
    }

    private static List<Integer> headed(Row header, String name) {
        return IntStream.range(0, header.width())
                .filter(column -> heading(header.cell(column)).equals(heading(name)))
                .boxed()
                .toList();
    }

    /** NumPy puts a # before its header.  */
    private static String heading(String text) {
        return Names.fold(text.replaceFirst("^#", ""));
    }

    private static int find(Optional<Row> header, Row first, int key, String wanted) {
        if (wanted.matches("[-+]?[\\d.]+")) {
            try {
                return (int) Numbers.whole(
                                wanted,
                                "the column of " + KEYS.get(key),
                                1,
                                header.orElse(first).cells().size())
                        - 1;
            } catch (InputException e) {
                throw header.orElse(first).error(String.valueOf(e.getMessage()));
            }
        }
        List<String> names = !wanted.isEmpty()
                ? List.of(wanted)
                : key == OPERATION ? List.of("op", "operation") : List.of(KEYS.get(key));
        List<Integer> found = header.stream()
                .flatMap(row -> names.stream().flatMap(name -> headed(row, name).stream()))
                .toList();
        if (found.size() > 1) {
            throw header.orElseThrow()
                    .error("more than one column is named " + Names.quote(String.join("\" or \"", names)));
        }
        if (found.isEmpty() && !wanted.isEmpty()) {
            throw header.map(row -> row.error(Names.unknown(
                            wanted,
                            "column of this file",
                            row.cells().stream().limit(50).toList())))
                    .orElseGet(() -> first.error("the file has no header, so no column is named " + Names.quote(wanted)
                            + ". Give a position, from 1"));
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    /** With no names to go by, the columns of numbers must be just the operands. */
    private static void byPosition(List<Integer> columns, Row row, int width, int operands, boolean mixed) {
        List<Integer> numeric =
                width == operands && !mixed ? IntStream.range(0, width).boxed().toList() : row.numeric();
        if (numeric.isEmpty() || (mixed ? numeric.size() > Math.max(2, operands) : numeric.size() != operands)) {
            throw row.error("the operation takes " + operands + " operands, but this row has " + numeric.size()
                    + " numbers. " + advice(operands));
        }
        for (int key = 0; key < numeric.size(); key++) {
            columns.set(key, numeric.get(key));
        }
    }

    private static String advice(int operands) {
        return "Head the columns " + Names.list(KEYS.subList(0, operands))
                + ", or give those keys in the workload, each with a heading or a position from 1";
    }
}
