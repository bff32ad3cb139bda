package fpdse.evaluators.internal.trace;

import fpdse.internal.text.Names;
import fpdse.number.Operation;
import fpdse.plugin.InputException;
import fpdse.plugin.Operations;
import fpdse.plugin.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A trace in CSV, or in columns of plain text. */
final class TextRecording implements Recording {
    /** What the space says of the file. Whatever is empty is detected. */
    record Options(
            Optional<Character> delimiter,
            Optional<Character> mark,
            Optional<Boolean> header,
            Optional<HexWords> words) {}

    private record Start(TraceText text, char delimiter, Head head) {}

    private final Options options;
    private final Operations operations;
    private final Map<String, Operation> byName;
    private final Start start;
    private final Headings table;
    private final Layout layout;
    private final List<String> guesses = new ArrayList<>();

    TextRecording(Path file, List<String> wanted, Options options, Operations operations) {
        this.options = options;
        this.operations = operations;
        byName = operations.byName();
        int operands = operations.main().operands();
        start = start(file, options, operands);
        table = Headings.find(start.head(), wanted, operands, options.header(), guesses);
        layout = Layout.of(table, wanted, operands, guesses);
        start.head().comments().stream()
                .filter(this::couldBeData)
                .findFirst()
                .ifPresent(comment -> guesses.add(comment.place()
                        + ": this line starts with # or %, so it is skipped as a comment, though it could be a row"));
    }

    private static Start start(Path file, Options options, int operands) {
        Start start = start(new TraceText(file, options.words(), true), options, operands);
        if (start.head().hasNumbers()) {
            return start;
        }
        InputException failure = noNumbers(start);
        if (!start.head().rows().isEmpty()) {
            // Below a header, rows that all start with the mark are labelled by it, as in "#1,0.5,2".
            Start labelled = start(new TraceText(file, options.words(), false), options, operands);
            if (labelled.head().rows().stream()
                    .anyMatch(row ->
                            row.numeric().size() >= operands && row.cell(0).matches("[#%]\\w+"))) {
                return labelled;
            }
        }
        throw failure;
    }

    private static Start start(TraceText text, Options options, int operands) {
        char delimiter = options.delimiter()
                .orElseGet(
                        () -> Delimiters.detect(text, operands, options.mark().equals(Optional.of(','))));
        return new Start(text, delimiter, Head.of(text, delimiter));
    }

    private static InputException noNumbers(Start start) {
        List<Row> head = start.head().rows();
        try (Stream<Row> rows = Rows.of(start.text(), start.delimiter())) {
            // If a row that cannot be read ended the head, this throws its own error.
            Optional<Row> unused = rows.skip(head.size()).findFirst();
        }
        if (head.isEmpty()) {
            return start.text()
                    .error(1, start.head().comments().isEmpty() ? "the trace is empty" : "the trace has only comments");
        }
        Row last = head.get(head.size() - 1);
        boolean hex = String.join(" ", last.cells()).matches("\\p{XDigit}{2}[\\p{XDigit}\\s,;]*+");
        return last.error("no row of numbers was found up to here. "
                + (hex ? HexWords.ADVICE : "A trace is a CSV file with a column for each operand"));
    }

    /** A row whose label starts with the mark cannot be told from one that is commented out. */
    private boolean couldBeData(Row comment) {
        return comment.line() > table.row().orElse(table.data().get(0)).line()
                && !layout.columns().contains(0)
                && comment.width() == layout.width()
                && comment.numeric()
                        .containsAll(
                                layout.columns().subList(0, operations.main().operands()));
    }

    private Stream<Row> rows() {
        long first = table.data().get(0).line();
        return Rows.of(start.text(), start.delimiter()).filter(row -> row.line() >= first);
    }

    @Override
    public Stream<Sample> samples() {
        Decimals decimals = new Decimals(
                options.mark().orElse(Decimals.UNKNOWN),
                start.delimiter() == ';' ? ',' : '.',
                table.data().stream().flatMap(row -> layout.columns().stream().map(row::cell)));
        return rows().map(row -> sample(row, decimals));
    }

    private Sample sample(Row row, Decimals decimals) {
        if (row.width() > layout.width()) {
            throw row.error("this row has " + row.width() + " cells, but the table has " + layout.width() + " columns");
        }
        int named = layout.columns().get(Layout.OPERATION);
        Operation operation = named < 0
                ? operations.next()
                : Optional.ofNullable(byName.get(Trace.operationName(row.cell(named))))
                        .orElseThrow(() -> row.error((row.cell(named).isEmpty()
                                        ? "the operation is missing. These units offer "
                                        : Names.quote(row.cell(named))
                                                + " is not an operation of these units. They offer ")
                                + Names.list(byName.keySet())));
        double[] values = new double[3];
        for (int key = 0; key < operation.operands(); key++) {
            int column = layout.columns().get(key);
            values[key] = options.words().isPresent()
                    ? options.words().get().read(row, column, Layout.KEYS.get(key))
                    : decimals.read(row, column, Layout.KEYS.get(key));
        }
        return new Sample(operation, values[0], values[1], values[2]);
    }

    @Override
    public List<String> describe() {
        String delimiter = Delimiters.NAMED.inverse().get(start.delimiter());
        boolean mixed = layout.columns().get(Layout.OPERATION) >= 0;
        return List.of(
                start.text().file() + ": "
                        + (layout.width() == 1 ? "one column" : delimiter + "-separated columns")
                        + options.words()
                                .map(words -> " of " + words.name() + " words in hex")
                                .orElse("") + ", "
                        + table.row()
                                .map(row -> "the header " + row.quote() + " on line " + row.line())
                                .orElse("no header")
                        + ", data from line " + table.data().get(0).line(),
                IntStream.range(0, Layout.KEYS.size())
                        .filter(key -> layout.columns().get(key) >= 0
                                && (mixed || key < operations.main().operands()))
                        .mapToObj(this::describe)
                        .collect(Collectors.joining(", ")));
    }

    private String describe(int key) {
        int column = layout.columns().get(key);
        return Layout.KEYS.get(key) + " is column " + (column + 1)
                + table.row()
                        .map(row -> " (" + Names.quote(row.cell(column)) + ")")
                        .orElse("");
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(guesses);
    }

    @Override
    public String place(long index) {
        try (Stream<Row> rows = rows()) {
            return rows.skip(index)
                    .findFirst()
                    .map(Row::place)
                    .orElse(start.text().file().toString());
        }
    }
}
