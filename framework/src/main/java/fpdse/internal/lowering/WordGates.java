package fpdse.internal.lowering;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the plainest gates for word operations, so that the RTL's own arithmetic can be simulated and checked as any netlist is. */
public final class WordGates {
    private final Wire[] wires;

    private WordGates(WordGraph graph) {
        wires = new Wire[graph.size()];
        wires[0] = Wire.ZERO;
    }

    public static Netlist of(WordGraph graph) {
        Circuit circuit = new Circuit();
        outputs(graph, input -> circuit.input(input.name(), input.width())).forEach(circuit::output);
        return circuit.build();
    }

    private static Map<String, Bus> outputs(WordGraph graph, Function<Word, Bus> inputs) {
        WordGates gates = new WordGates(graph);
        LiveBits live = new LiveBits(graph);
        for (Word word : live.words()) {
            int[] literals = live.literals(word);
            Bus result = word.kind() == Word.Kind.INPUT
                    ? inputs.apply(word)
                    : compute(
                            word,
                            literals.length,
                            live.operands(word).stream().map(gates::bus).toList());
            for (int bit = 0; bit < literals.length; bit++) {
                gates.wires[literals[bit] >> 1] = result.bit(bit);
            }
        }
        return ImmutableMap.copyOf(Maps.transformValues(graph.outputs(), port -> gates.bus(port.toArray())));
    }

    private Bus bus(int[] literals) {
        return Bus.of(literals.length, bit -> wires[literals[bit] >> 1].xor(Wire.of((literals[bit] & 1) == 1)));
    }

    private static Bus compute(Word word, int width, List<Bus> operands) {
        Bus a = operands.get(0);
        Bus b = operands.get(Math.min(1, operands.size() - 1));
        return switch (word.kind()) {
            case INPUT, NAME -> a;
            case AND -> a.and(b);
            case OR -> a.or(b);
            case XOR -> a.xor(b);
            case MUX -> operands.get(2).top().select(a, b);
            case ANY -> Bus.join(a.any());
            case ALL -> Bus.join(a.all());
            case EQUAL -> Bus.join(a.xor(b).any().not());
            case GREATER -> add(a, b.not(), Wire.ZERO).high(1);
            case AT_LEAST -> add(a, b.not(), Wire.ONE).high(1);
            case SUM -> sum(operands.stream(), width);
            case DIFFERENCE -> add(a, b.not(), Wire.ONE).low(width);
            case PRODUCT ->
                sum(
                        IntStream.range(0, b.width())
                                .mapToObj(row -> a.and(b.bit(row)).resize(width).shiftLeft(row, Wire.ZERO)),
                        width);
            case SHIFT_LEFT -> shiftRight(a.reversed(), b, Wire.ZERO).reversed();
            case SHIFT_RIGHT -> shiftRight(a, b, Wire.ZERO);
            case SHIFT_SIGNED -> shiftRight(a, b, a.top());
            case LEADING_ZEROS -> leadingZeros(a, width);
            case MODULE -> {
                Iterator<Bus> next = operands.iterator();
                yield outputs(word.body(), input -> next.next())
                        .values()
                        .iterator()
                        .next();
            }
        };
    }

    private static Bus add(Bus a, Bus b, Wire carryIn) {
        List<Wire> bits = new ArrayList<>();
        Wire carry = carryIn;
        for (int bit = 0; bit < a.width(); bit++) {
            bits.add(a.bit(bit).xor(b.bit(bit), carry));
            carry = a.bit(bit).majority(b.bit(bit), carry);
        }
        return Bus.join(carry, Bus.of(bits.size(), bits::get));
    }

    private static Bus sum(Stream<Bus> terms, int width) {
        return terms.reduce((total, term) -> add(total, term, Wire.ZERO).low(width))
                .orElseThrow();
    }

    private static Bus shiftRight(Bus value, Bus amount, Wire fill) {
        Bus shifted = value;
        for (int bit = 0; bit < amount.width(); bit++) {
            shifted = amount.bit(bit).select(shifted.shiftRight(1 << Math.min(bit, Integer.SIZE - 2), fill), shifted);
        }
        return shifted;
    }

    private static Bus leadingZeros(Bus value, int width) {
        Bus count = Bus.constant(0, width);
        for (int bit = 0; bit < value.width(); bit++) {
            count = value.bit(bit).select(Bus.constant(value.width() - 1L - bit, width), count);
        }
        return count;
    }
}
