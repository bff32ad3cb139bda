package fpdse.evaluators.internal.trace;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.inject.Inject;
import fpdse.internal.text.Names;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.InputException;
import fpdse.plugin.Operations;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Sample;
import fpdse.plugin.Workload;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Operands from a CSV file, in the order of its rows. The file is streamed, so it may be of any length. */
@Component(name = "trace", summary = "Operands from a CSV file, in decimal or as hex floats")
@Parameter(name = "file", summary = "The CSV file, relative to the space file", kind = Parameter.Kind.FILE)
@Parameter(
        name = "a",
        summary = "The first operand's column: a heading, or a position from 1",
        kind = Parameter.Kind.TEXT)
@Parameter(name = "b", summary = "The second operand's column", kind = Parameter.Kind.TEXT)
@Parameter(name = "c", summary = "The third operand's column", kind = Parameter.Kind.TEXT)
@Parameter(
        name = "op",
        summary = "The column that names each row's operation, if there is one",
        kind = Parameter.Kind.TEXT)
@Parameter(
        name = "delimiter",
        summary = "comma, semicolon, tab or space; left out, it is detected",
        kind = Parameter.Kind.TEXT)
@Parameter(name = "decimal", summary = "point or comma; left out, it is detected", kind = Parameter.Kind.TEXT)
public final class Trace implements Workload {
    private static final ImmutableMap<String, Character> MARKS = ImmutableMap.of("point", '.', "comma", ',');
    private static final ImmutableMap<String, Operation> OPERATIONS = ImmutableMap.<String, Operation>builder()
            .putAll(Maps.uniqueIndex(List.of(Operation.values()), Operation::toString))
            .put("+", Operation.ADD)
            .put("-", Operation.SUB)
            .put("*", Operation.MUL)
            .buildOrThrow();

    private final Path file;
    private final List<String> wanted;
    private final Optional<Character> givenDelimiter;
    private final Optional<Character> givenMark;

    @Inject
    Trace(Parameters parameters) {
        file = parameters.file("file");
        wanted = Layout.KEYS.stream().map(key -> parameters.text(key).strip()).toList();
        givenDelimiter = character(parameters.text("delimiter"), "delimiter", Delimiters.NAMED);
        givenMark = character(parameters.text("decimal"), "decimal mark", MARKS);
    }

    /** By its name, or as itself. */
    private static Optional<Character> character(String text, String what, Map<String, Character> named) {
        if (text.length() == 1 && named.containsValue(text.charAt(0))) {
            return Optional.of(text.charAt(0));
        }
        return text.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(named.get(Names.choose(text, what, named.keySet())));
    }

    static Optional<Operation> operationNamed(String cell) {
        return Optional.ofNullable(OPERATIONS.get(cell.toLowerCase(Locale.ROOT)));
    }

    @Override
    public boolean recorded() {
        return true;
    }

    @Override
    public Stream<Sample> samples(Operations operations, RandomGenerator random) {
        int operands = operations.main().operands();
        char delimiter =
                givenDelimiter.orElseGet(() -> Delimiters.detect(file, operands, givenMark.equals(Optional.of(','))));
        List<Row> head = Delimiters.head(file, delimiter);
        if (head.stream().allMatch(row -> row.numeric().isEmpty())) {
            throw noNumbers(delimiter, head);
        }
        Layout layout = Layout.of(head, wanted, operands);
        Decimals decimals = new Decimals(
                givenMark.orElse(Decimals.UNKNOWN),
                delimiter == ';' ? ',' : '.',
                head.stream()
                        .filter(row -> row.line() >= layout.firstLine())
                        .flatMap(row -> layout.columns().stream().map(row::cell)));
        return Rows.of(file, delimiter)
                .filter(row -> row.line() >= layout.firstLine())
                .map(row -> sample(row, layout, decimals, operations));
    }

    private InputException noNumbers(char delimiter, List<Row> head) {
        try (Stream<Row> rows = Rows.of(file, delimiter)) {
            // If a row that cannot be read ended the head, this throws its own error.
            Optional<Row> unused = rows.skip(head.size()).findFirst();
        }
        return head.isEmpty()
                ? new InputException(file.toString(), 1, "the trace is empty")
                : head.get(head.size() - 1)
                        .error(
                                "no row of numbers was found up to here. A trace is a CSV file with a column for each operand");
    }

    private static Sample sample(Row row, Layout layout, Decimals decimals, Operations operations) {
        if (row.width() > layout.width()) {
            throw row.error("this row has " + row.width() + " cells, but the table has " + layout.width() + " columns");
        }
        int column = layout.columns().get(Layout.OPERATION);
        Operation operation = column < 0
                ? operations.next()
                : operationNamed(row.cell(column))
                        .filter(operations.offered()::contains)
                        .orElseThrow(() -> row.error(
                                Names.quote(row.cell(column)) + " is not an operation of these units. They offer "
                                        + Names.list(operations.offered())));
        double[] values = new double[3];
        for (int key = 0; key < operation.operands(); key++) {
            values[key] = decimals.read(row, layout.columns().get(key), Layout.KEYS.get(key));
        }
        return new Sample(operation, values[0], values[1], values[2]);
    }
}
