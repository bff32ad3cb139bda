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
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a text trace hold what.
 *
 * @param columns those of a, b, c and the operation; -1 for one that the file lacks
 * @param width the most cells that a row may fill
 */
record Layout(List<Integer> columns, int width) {
    static final ImmutableList<String> KEYS = ImmutableList.of("a", "b", "c", "op");
    static final int OPERATION = 3;

    private static final Pattern POSITION = Pattern.compile("[-+]?[\\d.]+");

    /**
     * @param wanted for each of the keys, a heading, a position from 1, or empty to find it
     * @param operands how many the space's operation takes
     * @param guesses gets a line for each
     */
    static Layout of(Headings table, List<String> wanted, int operands, List<String> guesses) {
        Optional<Row> header = table.row();
        Row first = table.data().get(0);
        List<Integer> columns = new ArrayList<>();
        for (int key = 0; key < KEYS.size(); key++) {
            columns.add(
                    isPosition(wanted.get(key))
                            ? position(header, first, key, wanted.get(key), guesses)
                            : find(header, first, key, wanted.get(key)));
        }
        if (columns.get(OPERATION) < 0 && header.isEmpty()) {
            columns.set(OPERATION, Iterables.indexOf(first.cells(), cell -> Trace.isOperation(requireNonNull(cell))));
        }
        boolean mixed = columns.get(OPERATION) >= 0;
        if (columns.subList(0, OPERATION).stream().allMatch(column -> column < 0)) {
            List<Integer> found = byPosition(table, operands, mixed, guesses);
            for (int key = 0; key < found.size(); key++) {
                columns.set(key, found.get(key));
            }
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
                columns, header.map(Row::width).orElse(Math.max(first.cells().size(), Collections.max(columns) + 1)));
    }

    static boolean isPosition(String wanted) {
        return POSITION.matcher(wanted).matches();
    }

    private static int position(Optional<Row> header, Row first, int key, String wanted, List<String> guesses) {
        Row top = header.orElse(first);
        int column;
        try {
            column = (int) Numbers.whole(
                            wanted,
                            "the column of " + KEYS.get(key),
                            1,
                            top.cells().size())
                    - 1;
        } catch (InputException e) {
            throw top.error(e.getMessage() + ". A number is a position, never a heading");
        }
        if (header.isPresent()
                && !top.cell(column).equals(wanted)
                && top.cells().contains(wanted)) {
            guesses.add(top.place() + ": \"" + KEYS.get(key) + ": " + wanted
                    + "\" is taken as a position from 1, not as the column headed " + wanted);
        }
        return column;
    }

    private static int find(Optional<Row> header, Row first, int key, String wanted) {
        List<String> names = !wanted.isEmpty()
                ? List.of(wanted)
                : key == OPERATION ? List.of("op", "operation") : List.of(KEYS.get(key));
        List<Integer> found = header.stream()
                .flatMap(row -> names.stream().flatMap(name -> Headings.columns(row, name).stream()))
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

    /** With no names to go by, the columns of numbers, but for a row index, must be just the operands. */
    private static List<Integer> byPosition(Headings table, int operands, boolean mixed, List<String> guesses) {
        // With an operation column, the first row may be one that leaves an operand out.
        Row row = Collections.max(
                mixed ? table.data() : table.data().subList(0, 1),
                Comparator.comparingInt(line -> line.numeric().size()));
        boolean counted = table.indexColumns() == 0 && table.counts();
        boolean looksTyped = row.line() == 1 || row.cells().stream().allMatch(cell -> cell.matches("[-+]?\\d+"));
        if (counted && looksTyped && !mixed && row.numeric().size() == operands) {
            // Without that column the file would be too narrow, so it is most likely data that happens to count.
            guesses.add(row.place()
                    + ": the first column counts the rows, but is read as the operand a, since no other is left for it."
                    + " To confirm that, give the workload " + Names.list(KEYS.subList(0, operands)));
            return row.numeric();
        }
        int index = counted ? 1 : table.indexColumns();
        int width = table.row().orElse(row).width();
        List<Integer> numeric = width - index == operands && !mixed
                ? IntStream.range(index, width).boxed().toList()
                : row.numeric().stream().filter(column -> column >= index).toList();
        if (numeric.isEmpty() || (mixed ? numeric.size() > Math.max(2, operands) : numeric.size() != operands)) {
            boolean hex = row.text().words().isEmpty()
                    && row.cells().stream()
                            .anyMatch(cell -> HexWords.couldBe(cell) && cell.length() > 3 && !Decimals.isNumeric(cell));
            String has = index == 0
                    ? "this row has " + count(numeric.size(), "number")
                    : "the file has " + count(numeric.size(), "column") + " of values beside "
                            + (counted ? "its first, which counts the rows" : "its row index");
            throw row.error("the operation takes " + count(operands, "operand") + ", but " + has + ". "
                    + (hex ? HexWords.ADVICE : advice(operands)));
        }
        if (counted) {
            guesses.add(row.place() + ": the first column counts the rows, so it is taken as an index and not read."
                    + " To choose the columns, give the workload " + Names.list(KEYS.subList(0, operands)));
        }
        return numeric;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String advice(int operands) {
        return "Head the columns " + Names.list(KEYS.subList(0, operands))
                + ", or give those keys in the workload, each with a heading or a position from 1";
    }
}
