package fpdse.cli.internal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import fpdse.evaluators.internal.sim.Device;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.space.MeasurementConditions;
import fpdse.internal.text.Names;
import fpdse.internal.text.TextFiles;
import fpdse.number.Operation;
import fpdse.number.Operator;
import fpdse.number.Ports;
import fpdse.number.Result;
import fpdse.number.Rounding;
import fpdse.plugin.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Runs a netlist on operands from standard input. */
@Command(
        name = "simulate",
        description =
                "Run a design's netlist on lines of hex operands from standard input, and print them in TestFloat's format.",
        footerHeading = "%nExample:%n",
        footer = "  echo '40400000 C0000000' | fpdse simulate spaces/designs/hub-a.yaml --op add")
final class SimulateCommand implements Callable<Integer> {
    private static final Pattern HEX = Pattern.compile("(?:0[xX])?(\\p{XDigit}{1,64})");

    private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "DESIGN", description = "A space file with one point, or RUN_FOLDER:ID.")
    private String design;

    @Option(
            names = "--op",
            required = true,
            paramLabel = "OP",
            description = "One that the unit offers, such as add, mul, fma, dot, div, sqrt or convert.")
    private String op = "";

    @Option(
            names = "--rounding",
            paramLabel = "MODE",
            description = "rne, rtz, rup, rdn or rna. Default: rne, or the unit's fixed mode.")
    private @Nullable String rounding;

    @Override
    public Integer call() throws IOException {
        Assembly unit = main.resolve(design, new TargetOptions()).assemble();
        Ports ports = unit.contract().ports();
        Operator operation = operation(unit);
        Rounding mode = mode(unit);
        Device simulator = Device.of(unit.netlist());
        boolean flags =
                unit.netlist().outputs().stream().anyMatch(port -> port.name().equals(Device.FLAGS));

        BufferedReader lines = new BufferedReader(TextFiles.reader(main.in));
        Vectors pending = pending(ports);
        try {
            long number = 1;
            for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
                if (!line.isBlank()) {
                    if (ports.accumulates()
                            && terms(line, number, ports) != pending.ports().terms()) {
                        flush(pending, simulator, flags);
                        pending = pending(ports.withTerms(terms(line, number, ports)));
                    }
                    List<Ports.Input> given = pending.ports().inputs(operation);
                    Iterator<Long> operands = operands(line, number, given).iterator();
                    long first = operands.next();
                    pending.add(operation, mode, first, 0, 0);
                    for (Ports.Input input : given) {
                        for (int word = input.equals(given.get(0)) ? 1 : 0; word < input.count(); word++) {
                            pending.set(input.name(), word, operands.next());
                        }
                    }
                }
                // Answering whenever the input pauses makes it usable by hand, and from a program that waits for each
                // line.
                if (pending.size() == capacity(pending.ports()) || !lines.ready()) {
                    flush(pending, simulator, flags);
                }
            }
        } finally {
            flush(pending, simulator, flags);
        }
        return Main.DONE;
    }

    private static Vectors pending(Ports ports) {
        return new Vectors(ports, capacity(ports));
    }

    private static int capacity(Ports ports) {
        return Math.max(1, Vectors.BLOCK / ports.terms());
    }

    /** An accumulator's line is one whole sum: all the words of a, as many of b, and the random bits if it takes any. */
    private static int terms(String line, long number, Ports ports) {
        int factors = WORDS.splitToList(line).size() - (ports.randomBits() > 0 ? 1 : 0);
        if (factors == 0 || factors % 2 != 0) {
            throw new InputException(
                    "stdin",
                    number,
                    "a sum needs the words of a and then as many of b"
                            + (ports.randomBits() > 0 ? ", and one of random bits" : "") + ", but the line "
                            + Names.quote(line) + " has "
                            + WORDS.splitToList(line).size());
        }
        return factors / 2;
    }

    /** An FMA is a dot product of one term. */
    private Operator operation(Assembly unit) {
        List<String> names = Lists.asList(
                        MeasurementConditions.DOT, main.catalog().operations().toArray())
                .stream()
                .map(Object::toString)
                .toList();
        String name = Names.choose(op, "operation", names);
        boolean dot = name.equals(MeasurementConditions.DOT);
        boolean several =
                unit.contract().ports().terms() > 1 || unit.contract().ports().accumulates();
        return unit.operators().stream()
                .filter(operator -> dot
                        ? operator.equals(Operation.FMA)
                        : !several && operator.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(unit.design().unit() + " has no operation \"" + name
                        + "\". It offers " + (several ? MeasurementConditions.DOT : Names.list(unit.operators()))));
    }

    private Rounding mode(Assembly unit) {
        List<Rounding> offered = unit.contract().ports().roundings();
        if (rounding == null) {
            return unit.contract().ports().modeFor(Rounding.RNE);
        }
        Rounding mode = Names.choose(rounding, "rounding mode", List.of(Rounding.values()));
        if (!offered.contains(mode)) {
            throw new InputException("this " + unit.design().unit() + " has no rounding mode \"" + mode + "\". "
                    + (offered.isEmpty()
                            ? "It rounds in one way only: leave --rounding out"
                            : "It offers " + Names.list(offered)));
        }
        return mode;
    }

    private List<Long> operands(String line, long number, List<Ports.Input> given) {
        List<String> words = WORDS.splitToList(line);
        int needed = given.stream().mapToInt(Ports.Input::count).sum();
        if (words.size() < needed) {
            throw new InputException(
                    "stdin",
                    number,
                    Names.fold(op) + " needs " + needed + " operands, but the line " + Names.quote(line) + " has "
                            + words.size());
        }
        List<Long> operands = new ArrayList<>();
        for (Ports.Input input : given) {
            for (String word : words.subList(operands.size(), operands.size() + input.count())) {
                Matcher hex = HEX.matcher(word);
                BigInteger value = hex.matches() ? new BigInteger(hex.group(1), 16) : null;
                if (value == null || value.bitLength() > input.width()) {
                    throw new InputException(
                            "stdin",
                            number,
                            Names.quote(word)
                                    + (value == null
                                            ? " is not a hex number"
                                            : " does not fit in " + input.width() + " bits"));
                }
                operands.add(value.longValue());
            }
        }
        return operands;
    }

    private void flush(Vectors vectors, Device simulator, boolean flags) {
        List<Result> results = vectors.size() == 0 ? List.of() : simulator.answers(vectors);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < vectors.size(); i++) {
            text.append(String.join(" ", vectors.operands(i)))
                    .append(' ')
                    .append(Vectors.hex(
                            results.get(i).code(),
                            vectors.ports().result().format().width()))
                    .append(flags ? " " + Vectors.hex(results.get(i).flags(), 8) : "")
                    .append('\n');
        }
        vectors.clear();
        main.out.print(text);
        main.out.flush();
    }
}
