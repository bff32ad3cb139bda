package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import fpdse.internal.words.WordRules;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One bit. Its operators emit gates into the circuit that it belongs to; constants belong to every circuit. */
public final class Wire implements Signal {
    /** The constant 0. */
    public static final Wire ZERO = new Wire(null, 0, null, 0);

    /** The constant 1. */
    public static final Wire ONE = new Wire(null, 1, null, 1);

    final @Nullable GateTable gates;
    final int literal;

    /** Where its circuit's words are recorded, if they are, and its literal there. */
    final @Nullable WordGraph words;

    final int word;

    private Wire(@Nullable GateTable gates, int literal, @Nullable WordGraph words, int word) {
        this.gates = gates;
        this.literal = literal;
        this.words = words;
        this.word = word;
    }

    static Wire at(@Nullable GateTable gates, int literal) {
        return literal < 2 ? of(literal == 1) : new Wire(gates, literal, null, 0);
    }

    /** A wire may be a constant among the gates and not among the words, or the other way round. */
    static Wire recorded(@Nullable GateTable gates, int literal, WordGraph words, int word) {
        return literal < 2 && literal == word
                ? of(literal == 1)
                : new Wire(literal < 2 ? null : gates, literal, words, word);
    }

    /** This gate as a literal of a graph. */
    Wire as(WordGraph graph, int wordLiteral) {
        graph.bind(wordLiteral, literal);
        return recorded(gates, literal, graph, wordLiteral);
    }

    /** The constant with this value. */
    public static Wire of(boolean value) {
        return value ? ONE : ZERO;
    }

    /** The complement, which takes no gate. */
    public Wire not() {
        return words == null ? at(gates, literal ^ 1) : new Wire(gates, literal ^ 1, words, word ^ 1);
    }

    /** The AND of both. */
    public Wire and(Wire other) {
        if (words != null || other.words != null) {
            return bitwise(Word.Kind.AND, other, Wire::and);
        }
        GateTable table = table(other, other);
        return at(table, table == null ? literal & other.literal : table.and(literal, other.literal));
    }

    /** This, unless the other is set. */
    public Wire andNot(Wire other) {
        return and(other.not());
    }

    /** The OR of both. */
    public Wire or(Wire other) {
        return words != null || other.words != null
                ? bitwise(Word.Kind.OR, other, Wire::or)
                : not().andNot(other).not();
    }

    /** The exclusive OR of both. */
    public Wire xor(Wire other) {
        if (words != null || other.words != null) {
            return bitwise(Word.Kind.XOR, other, Wire::xor);
        }
        GateTable table = table(other, other);
        return at(table, table == null ? literal ^ other.literal : table.xor(literal, other.literal));
    }

    /** The sum bit of a full adder. */
    public Wire xor(Wire second, Wire third) {
        if (words != null || second.words != null || third.words != null) {
            return record(
                    () -> gate().xor(second.gate(), third.gate()),
                    () -> xor(second).xor(third),
                    this,
                    second,
                    third);
        }
        GateTable table = table(second, third);
        return table == null ? xor(second).xor(third) : at(table, table.xor3(literal, second.literal, third.literal));
    }

    /** The carry bit of a full adder. */
    public Wire majority(Wire second, Wire third) {
        if (words != null || second.words != null || third.words != null) {
            return record(
                    () -> gate().majority(second.gate(), third.gate()),
                    () -> xor(second).select(third, this),
                    this,
                    second,
                    third);
        }
        GateTable table = table(second, third);
        return table == null
                ? of(literal + second.literal + third.literal >= 2)
                : at(table, table.majority(literal, second.literal, third.literal));
    }

    /** A multiplexer, of which this is the select. */
    public Wire select(Wire whenSet, Wire whenClear) {
        WordGraph graph = words != null ? words : whenSet.words != null ? whenSet.words : whenClear.words;
        if (graph != null) {
            return record(
                    () -> gate().select(whenSet.gate(), whenClear.gate()),
                    () -> Recording.withoutGates(
                                    graph,
                                    new WordRules(graph)
                                            .select(word, new int[] {whenSet.word}, new int[] {whenClear.word}))
                            .bit(0),
                    this,
                    whenSet,
                    whenClear);
        }
        if (gates == null) {
            return literal == 1 ? whenSet : whenClear;
        }
        return at(table(whenSet, whenClear), gates.mux(literal, whenSet.literal, whenClear.literal));
    }

    /** A row of multiplexers between two buses of one width. */
    public Bus select(Bus whenSet, Bus whenClear) {
        return Recording.as(
                whenSet.zip(whenClear, this::select),
                rules -> rules.select(word, Recording.literals(whenSet), Recording.literals(whenClear)));
    }

    /** The same wire, which the RTL calls by this name where the result is used. It changes no gate. */
    public Wire named(String name) {
        return Bus.join(this).named(name).bit(0);
    }

    /** A rough arrival time, in delays of a simple gate, for generators that wire late signals last. */
    public int arrival() {
        return gates == null ? 0 : gates.arrival(literal);
    }

    /** The same gate, unrecorded. */
    Wire gate() {
        return at(gates, literal);
    }

    private Wire bitwise(Word.Kind kind, Wire other, BinaryOperator<Wire> operator) {
        WordGraph graph = requireNonNull(Recording.of(this, other));
        return record(
                () -> operator.apply(gate(), other.gate()),
                () -> Recording.withoutGates(
                                graph, new WordRules(graph).bitwise(kind, new int[] {word}, new int[] {other.word}))
                        .bit(0),
                this,
                other);
    }

    /** The gate, as the word that the description gives. Within another description there is no gate. */
    private static Wire record(Supplier<Wire> gate, Supplier<Wire> description, Wire... inputs) {
        WordGraph graph = requireNonNull(Recording.of(inputs));
        return graph.isDescribing() ? description.get() : gate.get().as(graph, graph.describing(description).word);
    }

    private @Nullable GateTable table(Wire second, Wire third) {
        GateTable table = gates != null ? gates : second.gates != null ? second.gates : third.gates;
        checkArgument(
                (second.gates == null || second.gates == table) && (third.gates == null || third.gates == table),
                "these wires belong to different circuits");
        return table;
    }

    /** Two wires are equal when constant folding and structural hashing found them to be the same signal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wire wire && wire.gates == gates && wire.literal == literal;
    }

    /** Agrees with {@link #equals}. */
    @Override
    public int hashCode() {
        return literal;
    }
}
