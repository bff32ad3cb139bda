package fpdse.internal.hdl;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import fpdse.internal.text.Names;
import fpdse.internal.text.TextFiles;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads one flat model in the Berkeley Logic Interchange Format. */
final class Blif {
    /** Directives that change no function. */
    private static final Pattern PASSIVE = Pattern.compile(
            "\\.(attr|param|cname|clock|area|delay|cycle|clock_event|wire\\w*|(default_)?(max_)?(input|output)_\\w+)");

    /** A line without its comment, and with its continuations. */
    private record Line(List<String> words, String place) {
        String head() {
            return words.get(0);
        }

        List<String> rest() {
            return words.subList(1, words.size());
        }
    }

    private final RawModule module;
    private final Map<String, Integer> nets = new HashMap<>();

    private Blif(RawModule module) {
        this.module = module;
    }

    /** The model that {@code top} names, or else the first. */
    static RawModule read(byte[] content, String file, String top) {
        List<Line> lines = lines(content, file);
        Map<String, Integer> models = new LinkedHashMap<>();
        IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).head().equals(".model"))
                .forEach(at -> models.putIfAbsent(String.join("_", lines.get(at).rest()), at));
        String name = top.isEmpty() ? Iterables.getFirst(models.keySet(), "") : top;
        Integer start = models.get(name);
        if (start == null) {
            throw RawModule.error(
                    file,
                    models.isEmpty()
                            ? "the file has no .model line"
                            : Names.unknown(top, "model of this file", models.keySet()));
        }
        Blif reader =
                new Blif(new RawModule(requireNonNull(name), lines.get(start).place()));
        reader.read(Iterators.peekingIterator(lines.listIterator(start + 1)));
        return reader.module;
    }

    private static List<Line> lines(byte[] content, String file) {
        List<String> raw;
        try {
            raw = TextFiles.decode(content).lines().toList();
        } catch (CharacterCodingException e) {
            throw RawModule.error(file, "its bytes break the encoding that they announce");
        }
        List<Line> lines = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int first = 1;
        for (int number = 1; number <= raw.size(); number++) {
            String line = raw.get(number - 1).replaceFirst("#.*", "").strip();
            text.append(' ').append(line, 0, line.length() - (line.endsWith("\\") ? 1 : 0));
            if (!line.endsWith("\\")) {
                List<String> words =
                        Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(text);
                if (!words.isEmpty()) {
                    lines.add(new Line(words, file + ":" + first));
                }
                text.setLength(0);
                first = number + 1;
            }
        }
        return lines;
    }

    private void read(PeekingIterator<Line> lines) {
        BitPorts inputs = new BitPorts();
        BitPorts outputs = new BitPorts();
        while (lines.hasNext() && !requireNonNull(lines.peek()).head().matches("\\.(end|model|exdc)")) {
            Line line = requireNonNull(lines.next());
            switch (line.head()) {
                case ".inputs" -> line.rest().forEach(name -> inputs.add(name, net(name, line), line.place()));
                case ".outputs" -> line.rest().forEach(name -> outputs.add(name, net(name, line), line.place()));
                case ".names" -> table(line, lines);
                case ".conn" -> module.drive(pins(line, 2)[1], pins(line, 2)[0], line.place());
                case ".latch" -> latch(line);
                case ".subckt", ".gate", ".mlatch", ".blackbox" ->
                    throw RawModule.error(
                            line.place(),
                            Names.quote(String.join(" ", line.words()))
                                    + " is a black box here. Flatten the design into .names and .latch lines first");
                default -> {
                    if (!PASSIVE.matcher(line.head()).matches()) {
                        throw RawModule.error(line.place(), Names.quote(line.head()) + " is not a directive of BLIF");
                    }
                }
            }
        }
        if (!lines.hasNext()) {
            throw RawModule.error(module.place, "this model has no .end line. Is the file cut short?");
        }
        inputs.declareInputs(module);
        outputs.declareOutputs(module);
    }

    private int net(String name, Line line) {
        return nets.computeIfAbsent(name, key -> {
            int[] net = module.fresh(1);
            module.wires.add(new RawModule.Signal(name, ImmutableIntArray.copyOf(net), line.place()));
            return net[0];
        });
    }

    /** The nets that the first words after the directive name. */
    private int[] pins(Line line, int count) {
        if (line.rest().size() < count) {
            throw RawModule.error(line.place(), line.head() + " needs " + count + (count == 1 ? " name" : " names"));
        }
        return line.rest().stream()
                .limit(count)
                .mapToInt(name -> net(name, line))
                .toArray();
    }

    private void latch(Line line) {
        int[] pins = pins(line, 2);
        boolean controlled = line.rest().size() >= 4 && !line.rest().get(3).equals("NIL");
        int[] control = controlled ? new int[] {net(line.rest().get(3), line)} : new int[0];
        String type = controlled ? line.rest().get(2) : "re";
        Expressions in = new Expressions(module, line.place());
        int[] stored = type.matches("a[hl]")
                ? in.of(
                        RawModule.Kind.LATCH,
                        new int[] {pins[0]},
                        type.equals("ah") ? control : Expressions.not(control))
                : in.of(RawModule.Kind.REGISTER, new int[] {pins[0]}, control);
        module.drive(pins[1], stored[0], line.place());
    }

    /** Its rows all say where the output is 1, or all where it is 0. */
    private void table(Line line, PeekingIterator<Line> lines) {
        int[] pins = pins(line, Math.max(1, line.rest().size()));
        int count = pins.length - 1;
        Expressions in = new Expressions(module, line.place());
        List<Integer> cubes = new ArrayList<>();
        char value = '1';
        while (lines.hasNext() && !requireNonNull(lines.peek()).head().startsWith(".")) {
            Line row = requireNonNull(lines.next());
            String text = String.join("", row.words());
            if (text.length() != count + 1
                    || !text.matches("[-01]*[01]")
                    || (!cubes.isEmpty() && text.charAt(count) != value)) {
                throw RawModule.error(
                        row.place(),
                        Names.quote(String.join(" ", row.words())) + " is not a row of this table: " + count
                                + " of 0, 1 or -, and then the same output as in every row");
            }
            value = text.charAt(count);
            cubes.add(in.all(IntStream.range(0, count)
                    .filter(pin -> text.charAt(pin) != '-')
                    .map(pin -> pins[pin] ^ (text.charAt(pin) == '0' ? 1 : 0))
                    .toArray()));
        }
        module.drive(pins[count], in.any(Ints.toArray(cubes)) ^ (value == '0' ? 1 : 0), line.place());
    }
}
