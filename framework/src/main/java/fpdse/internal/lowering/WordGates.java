package fpdse.internal.lowering;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import fpdse.internal.words.LiveBits;
import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import fpdse.internal.words.WordRules;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import fpdse.plugin.Imported;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Builds gates for word operations: those of an imported module from a space's slots, and those of our RTL so that it can be checked. */
public final class WordGates {
    private final Imported.Parts parts;
    private final Wire[] wires;

    private WordGates(WordGraph graph, Imported.Parts parts) {
        this.parts = parts;
        wires = new Wire[graph.size()];
        wires[0] = Wire.ZERO;
    }

    /** The plainest gates. */
    public static Netlist of(WordGraph graph) {
        Circuit circuit = new Circuit();
        outputs(graph, input -> circuit.input(input.name(), input.width()), new PlainParts())
                .forEach(circuit::output);
        return circuit.build();
    }

    public static Map<String, Bus> outputs(WordGraph graph, Function<Word, Bus> inputs, Imported.Parts parts) {
        WordGates gates = new WordGates(graph, parts);
        LiveBits live = new LiveBits(graph);
        SumTerms sums = new SumTerms(live);
        for (Word word : live.words()) {
            int[] literals = live.literals(word);
            if (word.kind() == Word.Kind.INPUT) {
                gates.define(literals, inputs.apply(word), "");
            } else if (word.kind().isModular()) {
                sums.of(word)
                        .ifPresent(terms -> gates.define(literals, gates.sum(literals.length, terms), word.name()));
            } else {
                gates.define(
                        literals,
                        gates.compute(
                                word,
                                live.operands(word).stream().map(gates::bus).toList()),
                        word.name());
            }
        }
        return ImmutableMap.copyOf(Maps.transformValues(graph.outputs(), port -> gates.bus(port.toArray())));
    }

    private void define(int[] literals, Bus value, String name) {
        Bus named = name.isEmpty() ? value : value.named(name);
        for (int bit = 0; bit < literals.length; bit++) {
            wires[literals[bit] >> 1] = named.bit(bit);
        }
    }

    private Bus bus(int[] literals) {
        return Bus.of(
                literals.length,
                bit -> (literals[bit] & 1) == 1 ? wires[literals[bit] >> 1].not() : wires[literals[bit] >> 1]);
    }

    private Bus compute(Word word, List<Bus> operands) {
        Bus a = operands.get(0);
        Bus b = operands.get(Math.min(1, operands.size() - 1));
        return switch (word.kind()) {
            case INPUT, NAME, SUM, DIFFERENCE, PRODUCT -> a;
            case AND -> a.and(b);
            case OR -> a.or(b);
            case XOR -> a.xor(b);
            case MUX -> operands.get(2).top().select(a, b);
            case ANY -> Bus.join(a.any());
            case ALL -> Bus.join(a.all());
            case EQUAL -> Bus.join(a.xor(b).any().not());
            case GREATER -> Bus.join(parts.carry(a, b.not(), Wire.ZERO));
            case AT_LEAST -> Bus.join(parts.carry(a, b.not(), Wire.ONE));
            case SHIFT_LEFT -> parts.shiftLeft(a, b);
            case SHIFT_RIGHT -> parts.shiftRight(a, b, Wire.ZERO);
            case SHIFT_SIGNED -> parts.shiftRight(a, b, a.top());
            case LEADING_ZEROS -> parts.leadingZeros(a);
            case MODULE -> {
                Iterator<Bus> next = operands.iterator();
                yield requireNonNull(Iterables.getOnlyElement(
                        outputs(word.body(), input -> next.next(), parts).values()));
            }
        };
    }

    /** Two rows and a carry take an adder. Anything more takes a tree first. */
    private Bus sum(int width, SumTerms.Terms terms) {
        BigInteger constant = terms.rows().stream()
                .filter(WordRules::isConstant)
                .map(WordRules::value)
                .reduce(BigInteger.ZERO, BigInteger::add);
        List<int[]> rows = new ArrayList<>(terms.rows());
        rows.removeIf(WordRules::isConstant);
        rows.add(IntStream.range(0, width)
                .map(bit -> constant.testBit(bit) ? 1 : 0)
                .toArray());
        rows.removeIf(row -> IntStream.of(row).allMatch(literal -> literal == 0));
        rows.sort(Comparator.comparing(SumTerms::isOneBit));
        List<Bus> buses = new ArrayList<>(rows.stream().map(this::bus).toList());
        if (!terms.products().isEmpty() || rows.size() > 3 || (rows.size() == 3 && !SumTerms.isOneBit(rows.get(2)))) {
            return parts.sum(
                    width,
                    buses,
                    terms.products().stream()
                            .map(factors -> new Imported.Product(bus(factors.get(0)), bus(factors.get(1))))
                            .toList());
        }
        buses.addAll(Collections.nCopies(3 - rows.size(), Bus.constant(0, width)));
        return parts.add(buses.get(0), buses.get(1), buses.get(2).bit(0)).low(width);
    }
}
