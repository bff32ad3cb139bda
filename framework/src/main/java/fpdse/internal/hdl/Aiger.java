package fpdse.internal.hdl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import fpdse.internal.text.Names;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads Armin Biere's AIGER format, as text or in binary. Ports take their names from its symbol table. */
final class Aiger {
    private static final Pattern SYMBOL = Pattern.compile("([ilobcjf])(\\d{1,9}) +(\\S+).*");

    private final ByteBuffer bytes;
    private final String file;
    private final RawModule module;
    private int[] variables = {};
    private int line;

    /** From the binary gates on, lines cannot be counted. */
    private boolean counting = true;

    private Aiger(byte[] content, String file, String name) {
        bytes = ByteBuffer.wrap(content);
        this.file = file;
        module = new RawModule(name, file + ":1");
    }

    static RawModule read(byte[] content, String file, String name) {
        Aiger reader = new Aiger(content, file, name);
        reader.read();
        return reader.module;
    }

    private String place() {
        return counting ? file + ":" + line : file;
    }

    private void read() {
        String header = nextLine("the header");
        boolean binary = header.startsWith("aig");
        int[] counts = numbers(header.substring(3), 5, 9);
        if (IntStream.of(counts).skip(5).anyMatch(count -> count > 0)) {
            throw RawModule.error(
                    place(), "the file has properties or constraints for a model checker, and is no plain circuit");
        }
        long defined = (long) counts[1] + counts[2] + counts[4];
        if (defined > counts[0] || (binary && defined < counts[0])) {
            throw RawModule.error(
                    place(), "the header's inputs, latches and gates do not add up to its " + counts[0] + " variables");
        }
        variables = Ints.concat(new int[] {0}, module.fresh(counts[0]));
        List<Integer> inputs = new ArrayList<>();
        for (int i = 1; i <= counts[1]; i++) {
            inputs.add(defined(binary ? 2 * i : numbers(nextLine("an input"), 1, 1)[0]));
        }
        for (int i = 1; i <= counts[2]; i++) {
            int[] latch = binary
                    ? Ints.concat(new int[] {2 * (counts[1] + i)}, numbers(nextLine("a latch"), 1, 2))
                    : numbers(nextLine("a latch"), 2, 3);
            define(latch[0], RawModule.Kind.REGISTER, new int[] {literal(latch[1])}, new int[0]);
        }
        List<Integer> outputs = new ArrayList<>();
        for (int i = 0; i < counts[3]; i++) {
            outputs.add(literal(numbers(nextLine("an output"), 1, 1)[0]));
        }
        counting = !binary;
        for (int i = 1; i <= counts[4]; i++) {
            int[] gate = binary ? binaryGate(2 * (counts[1] + counts[2] + i)) : numbers(nextLine("an AND gate"), 3, 3);
            define(gate[0], RawModule.Kind.AND, new int[] {literal(gate[1])}, new int[] {literal(gate[2])});
        }
        Map<String, String> symbols = symbols();
        ports("i", inputs, symbols).declareInputs(module);
        ports("o", outputs, symbols).declareOutputs(module);
    }

    private void define(int number, RawModule.Kind kind, int[]... operands) {
        module.drive(defined(number), module.add(kind, 1, place(), operands)[0], place());
    }

    private int[] binaryGate(int number) {
        int first = number - delta();
        return new int[] {number, first, first - delta()};
    }

    /** Seven bits to a byte, the lowest first, with the top bit set where more follow. */
    private int delta() {
        int value = 0;
        for (int shift = 0; shift < 28 && bytes.hasRemaining(); shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw RawModule.error(file, "its gates are cut short or damaged, at byte " + bytes.position());
    }

    private Map<String, String> symbols() {
        Map<String, String> symbols = new HashMap<>();
        while (bytes.hasRemaining()) {
            String text = nextLine("a symbol");
            Matcher symbol = SYMBOL.matcher(text);
            if (text.equals("c")) {
                break;
            }
            if (symbol.matches()) {
                symbols.put(symbol.group(1) + symbol.group(2), symbol.group(3));
            } else if (!text.isEmpty()) {
                throw RawModule.error(place(), Names.quote(text) + " is not a line of the symbol table");
            }
        }
        return symbols;
    }

    /** Bits without a symbol form the ports "i" and "o". */
    private BitPorts ports(String kind, List<Integer> literals, Map<String, String> symbols) {
        BitPorts ports = new BitPorts();
        for (int i = 0; i < literals.size(); i++) {
            ports.add(symbols.getOrDefault(kind + i, kind + "[" + i + "]"), literals.get(i), file);
        }
        return ports;
    }

    private int literal(int number) {
        if (number < 0 || number >> 1 >= variables.length) {
            throw RawModule.error(
                    place(),
                    "the literal " + number + " lies outside the header's " + (variables.length - 1) + " variables");
        }
        return variables[number >> 1] ^ (number & 1);
    }

    private int defined(int number) {
        if (number < 2 || (number & 1) == 1) {
            throw RawModule.error(
                    place(), "the literal " + number + " is defined here, and so must be even and above 0");
        }
        return literal(number);
    }

    private String nextLine(String expected) {
        line++;
        if (!bytes.hasRemaining()) {
            throw RawModule.error(place(), "the file ends where " + expected + " should be");
        }
        int start = bytes.position();
        boolean ended = false;
        while (bytes.hasRemaining() && !ended) {
            ended = bytes.get() == '\n';
        }
        return new String(bytes.array(), start, bytes.position() - start, UTF_8).strip();
    }

    private int[] numbers(String text, int least, int most) {
        List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(text);
        if (words.size() < least || words.size() > most || !words.stream().allMatch(word -> word.matches("\\d{1,9}"))) {
            throw RawModule.error(
                    place(),
                    Names.quote(text) + " should be " + least + (least == most ? "" : " to " + most)
                            + " whole numbers of at most nine digits");
        }
        return words.stream().mapToInt(Integer::parseInt).toArray();
    }
}
