package fpdse.evaluators.internal.trace;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.inject.Inject;
import fpdse.evaluators.internal.array.Dtype;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.number.Operation;
import fpdse.number.Operators;
import fpdse.plugin.Component;
import fpdse.plugin.InputException;
import fpdse.plugin.Operations;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import fpdse.plugin.Sample;
import fpdse.plugin.Workload;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Operands from a text or .npy file, in the order of its rows. The file is streamed, so it may be of any length. */
@Component(name = "trace", summary = "Operands from a CSV, text or .npy file, gzipped or not")
@Parameter(name = "file", summary = "The file, relative to the space file", kind = Parameter.Kind.FILE)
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
@Parameter(
        name = "header",
        summary = "true or false: whether a row heads the columns; left out, it is detected",
        kind = Parameter.Kind.TEXT)
@Parameter(
        name = "words",
        summary =
                "The format of operands that are words in hex, or raw words in a .npy file, such as binary32 or bfloat16",
        kind = Parameter.Kind.TEXT)
public final class Trace implements Workload {
    private static final ImmutableList<String> TEXT_ONLY = ImmutableList.of("op", "delimiter", "decimal", "header");
    private static final ImmutableMap<String, Character> MARKS = ImmutableMap.of("point", '.', "comma", ',');
    private static final ImmutableMap<String, String> SIGNS =
            ImmutableMap.of("+", "add", "-", "sub", "*", "mul", "/", "div");

    private final Path file;
    private final List<String> wanted;
    private final TextRecording.Options options;

    /** The parameters given that mean nothing for an array. */
    private final List<String> textOnly;

    @Inject
    public Trace(Parameters parameters) {
        file = parameters.file("file");
        wanted = Layout.KEYS.stream().map(key -> parameters.text(key).strip()).toList();
        options = new TextRecording.Options(
                character(parameters.text("delimiter"), "delimiter", Delimiters.NAMED),
                character(parameters.text("decimal"), "decimal mark", MARKS),
                given(parameters, "header").map(text -> Names.choose(text, "value of header", List.of(true, false))),
                given(parameters, "words").map(HexWords::named));
        textOnly = TEXT_ONLY.stream()
                .filter(name -> given(parameters, name).isPresent())
                .toList();
    }

    private static Optional<String> given(Parameters parameters, String name) {
        return Optional.of(parameters.text(name)).filter(text -> !text.isEmpty());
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

    /** The name of the operation that a cell spells, or stands for by its sign. */
    static String operationName(String cell) {
        return SIGNS.getOrDefault(cell, cell.toLowerCase(Locale.ROOT));
    }

    /** Whether a cell names a built-in operation, so that its column can be found without a heading. */
    static boolean isOperation(String cell) {
        return Stream.concat(Stream.of(Operation.values()), Stream.of(Operators.DIV, Operators.SQRT, Operators.CONVERT))
                .anyMatch(operator -> operator.toString().equals(operationName(cell)));
    }

    @Override
    public boolean recorded() {
        return true;
    }

    @Override
    public Stream<Sample> samples(Operations operations, RandomGenerator random) {
        return open(operations).samples();
    }

    /** It reads the whole file. */
    @Override
    public List<String> describe(Operations operations) {
        Recording recording = open(operations);
        long rows = 0;
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        double smallest = Double.POSITIVE_INFINITY;
        try (Stream<Sample> samples = recording.samples()) {
            for (Iterator<Sample> it = samples.iterator(); it.hasNext(); rows++) {
                Sample sample = it.next();
                double[] operands = {sample.a(), sample.b(), sample.c()};
                for (int key = 0; key < sample.operation().operands(); key++) {
                    values.accept(operands[key]);
                    smallest = operands[key] == 0 ? smallest : Math.min(smallest, Math.abs(operands[key]));
                }
            }
        }
        List<String> lines = new ArrayList<>(recording.describe());
        lines.add(rows + (rows == 1 ? " row" : " rows") + ", with values from " + Numbers.print(values.getMin(), 6)
                + " to "
                + Numbers.print(values.getMax(), 6)
                + (Double.isFinite(smallest)
                        ? "; the smallest magnitude above 0 is " + Numbers.print(smallest, 6)
                        : ""));
        return lines;
    }

    /** It reads only the head of the file. */
    @Override
    public List<String> warnings(Operations operations) {
        return open(operations).warnings();
    }

    /** As "file:line", or as "file: row N" in an array. */
    @Override
    public String place(Operations operations, long index) {
        return open(operations).place(index);
    }

    private Recording open(Operations operations) {
        if (!TraceFiles.isNpy(file)) {
            return new TextRecording(file, wanted, options, operations);
        }
        if (!textOnly.isEmpty()) {
            throw new InputException(
                    file + ": this is a .npy file, so leave out what is only for text: " + Names.list(textOnly));
        }
        return new NpyRecording(file, wanted, options.words().map(words -> Dtype.named(words.name())), operations);
    }
}
