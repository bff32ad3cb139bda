package fpdse.internal.hdl;

import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import fpdse.internal.words.WordRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes the cone of a module as a {@link WordGraph}, without its registers. An operation stays one word wherever it can. It is split
 * only where some of its bits feed others, as in a carry chain that is written on vectors.
 */
final class WordWriter {
    private final RawModule module;
    private final Cone cone;
    private final WordGraph graph = new WordGraph("");
    private final WordRules rules = new WordRules(graph);

    /** By net, its literal in the graph. An x is 0. */
    private final int[] values;

    private final BitSet written = new BitSet();

    private WordWriter(RawModule module, Cone cone) {
        this.module = module;
        this.cone = cone;
        values = new int[module.nets()];
        written.set(0, 2);
    }

    /** The ports are under our names. */
    static WordGraph of(
            RawModule module, Cone cone, Map<String, RawModule.Signal> inputs, Map<String, RawModule.Signal> outputs) {
        WordWriter writer = new WordWriter(module, cone);
        inputs.forEach((name, port) -> writer.define(
                port.literals().stream().map(literal -> literal >> 1).toArray(),
                writer.graph.input(name, port.literals().length())));
        writer.writeAll();
        outputs.forEach((name, port) ->
                writer.graph.output(name, writer.read(port.literals().toArray())));
        module.wires.forEach(writer::name);
        return writer.graph;
    }

    private void writeAll() {
        // Each operation goes where its last bit is in the cone, so most find their operands ready at once.
        Map<RawModule.Operation, List<Integer>> waiting = new LinkedHashMap<>(16, 0.75f, true);
        for (int net : cone.order()) {
            RawModule.Operation driver = module.driver(net);
            if (driver != null) {
                waiting.computeIfAbsent(driver, key -> new ArrayList<>()).add(net);
            }
        }
        for (boolean splits = false; !waiting.isEmpty(); ) {
            int before = written.cardinality();
            for (Map.Entry<RawModule.Operation, List<Integer>> each : waiting.entrySet()) {
                int[] ready = each.getValue().stream()
                        .mapToInt(net -> net)
                        .filter(net -> cone.reads(net).allMatch(written::get))
                        .sorted()
                        .toArray();
                if (ready.length == each.getValue().size() || (splits && ready.length > 0)) {
                    write(each.getKey(), ready);
                    each.getValue().removeIf(written::get);
                }
            }
            waiting.values().removeIf(List::isEmpty);
            splits = written.cardinality() == before;
        }
    }

    private void define(int[] nets, int[] literals) {
        for (int i = 0; i < nets.length; i++) {
            values[nets[i]] = literals[i];
            written.set(nets[i]);
        }
    }

    private int[] read(int[] literals) {
        return IntStream.of(module.resolve(literals))
                .map(literal -> values[literal >> 1] ^ (literal & 1))
                .toArray();
    }

    private void write(RawModule.Operation operation, int[] nets) {
        List<int[]> operands = operation.operands();
        if (!operation.kind().isBitwise()) {
            define(
                    IntStream.range(operation.first(), operation.first() + operation.width())
                            .toArray(),
                    whole(operation, operands.stream().map(this::read).toList()));
            return;
        }
        IntFunction<int[]> bits = which -> read(IntStream.of(nets)
                .map(net -> operands.get(which)[net - operation.first()])
                .toArray());
        define(
                nets,
                switch (operation.kind()) {
                    case AND, OR, XOR ->
                        rules.bitwise(Word.Kind.valueOf(operation.kind().name()), bits.apply(0), bits.apply(1));
                    case MUX -> rules.select(read(operands.get(2))[0], bits.apply(0), bits.apply(1));
                    default -> bits.apply(0);
                });
    }

    private int[] whole(RawModule.Operation operation, List<int[]> operands) {
        int width = operation.width();
        int[] a = operands.get(0);
        int[] b = operands.get(Math.min(1, operands.size() - 1));
        return Arrays.copyOf(
                switch (operation.kind()) {
                    case ANY -> new int[] {rules.reduce(Word.Kind.ANY, a)};
                    case EQUAL -> new int[] {rules.reduce(Word.Kind.ANY, rules.bitwise(Word.Kind.XOR, a, b)) ^ 1};
                    case AT_LEAST -> new int[] {rules.compare(Word.Kind.AT_LEAST, a, b)};
                    case SUM -> rules.sum(width, operands);
                    case DIFFERENCE -> rules.sum(width, List.of(a, Expressions.not(b), new int[] {1}));
                    case PRODUCT -> rules.multiply(trimmed(a), trimmed(b));
                    case SHIFT_LEFT -> rules.shiftLeft(a, trimmed(b), 0);
                    case SHIFT_RIGHT -> rules.shiftRight(a, trimmed(b), operands.get(2)[0]);
                    default -> rules.leadingZeros(a);
                },
                width);
    }

    /** Without the zeros that Verilog's rules of width put on top. */
    private static int[] trimmed(int[] value) {
        int width = value.length;
        while (width > 1 && value[width - 1] == 0) {
            width--;
        }
        return Arrays.copyOf(value, Math.max(1, width));
    }

    /** A word that is all of a named wire keeps that name in our RTL. */
    private void name(RawModule.Signal wire) {
        int[] literals = read(wire.literals().toArray());
        String name = wire.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
        if (literals.length > 0
                && literals[0] >= 2
                && name.matches("[a-z]\\w{0,40}")
                && Arrays.equals(literals, graph.wordOf(literals[0]).literals())) {
            int[] unused = rules.name(name, literals);
        }
    }
}
