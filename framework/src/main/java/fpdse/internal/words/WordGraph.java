package fpdse.internal.words;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The word operations of one circuit, each after those that it reads. Asking for an operation twice gives the same one. It computes
 * what the gates do at the circuit's outputs. Inside, the two may differ where a slot's contract leaves a choice: here a tree's
 * first row is the whole sum.
 */
public final class WordGraph {
    private record Key(Word.Kind kind, int width, List<ImmutableIntArray> operands) {}

    private static final int NO_GATE = -1;

    private final String name;
    private final List<Word> words = new ArrayList<>();
    private final Map<Key, Word> known = new HashMap<>();
    private final Map<String, ImmutableIntArray> outputs = new LinkedHashMap<>();

    /** By bit: its word, and the literal of the gate that was built for it. Bit 0 is the constant. */
    private final List<@Nullable Word> owners = new ArrayList<>(Collections.singletonList(null));

    private final List<Integer> gates = new ArrayList<>(List.of(0));
    private Word.Place place = new Word.Place("", "");
    private int describing;

    /** The name is that of a module within another, and else empty. */
    public WordGraph(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public List<Word> words() {
        return Collections.unmodifiableList(words);
    }

    /** The number of bits, the constant included. */
    public int size() {
        return owners.size();
    }

    /** The word of a literal that is not a constant. */
    public Word wordOf(int literal) {
        return requireNonNull(owners.get(literal >> 1));
    }

    public Map<String, ImmutableIntArray> outputs() {
        return Collections.unmodifiableMap(outputs);
    }

    public int[] input(String port, int width) {
        Word word = append(Word.Kind.INPUT, width, List.of(), Optional.empty());
        word.name(port);
        return word.literals();
    }

    public void output(String port, int[] literals) {
        outputs.put(port, ImmutableIntArray.copyOf(literals));
    }

    /** The literals of an operation, as it is given. {@link WordRules} simplifies first. */
    int[] add(Word.Kind kind, int width, int[]... operands) {
        Key key = new Key(kind, width, copies(operands));
        return known.computeIfAbsent(key, any -> append(kind, width, key.operands(), Optional.empty()))
                .literals();
    }

    /** The output of another graph on these operands. */
    public int[] module(WordGraph body, int[]... operands) {
        int width = body.outputs.values().iterator().next().length();
        return append(Word.Kind.MODULE, width, copies(operands), Optional.of(body))
                .literals();
    }

    private static List<ImmutableIntArray> copies(int[]... operands) {
        return Stream.of(operands).map(ImmutableIntArray::copyOf).toList();
    }

    private Word append(Word.Kind kind, int width, List<ImmutableIntArray> operands, Optional<WordGraph> body) {
        Word word = new Word(kind, operands, size(), width, place, body);
        words.add(word);
        owners.addAll(Collections.nCopies(width, word));
        gates.addAll(Collections.nCopies(width, NO_GATE));
        return word;
    }

    public Word.Place place() {
        return place;
    }

    /** For the words from now on. */
    public void moveTo(Word.Place next) {
        place = next;
    }

    /** Whether operations are being recorded for gates that exist already, so that they must make none. */
    public boolean isDescribing() {
        return describing > 0;
    }

    public <T> T describing(Supplier<T> description) {
        describing++;
        try {
            return description.get();
        } finally {
            describing--;
        }
    }

    /** Notes the gate's literal that was built for a word's. */
    public void bind(int literal, int gate) {
        if (literal >= 2) {
            gates.set(literal >> 1, gate);
        }
    }

    /** Follows the gates to their numbers in the finished netlist. The function gives -1 for one that is not in it. */
    public void renumberGates(IntUnaryOperator renumbered) {
        gates.replaceAll(gate -> gate == NO_GATE ? NO_GATE : renumbered.applyAsInt(gate));
    }

    /** The netlist's node that was built for a bit, if there is one. */
    public OptionalInt gateOf(int bit) {
        return gates.get(bit) < 2 ? OptionalInt.empty() : OptionalInt.of(gates.get(bit) >> 1);
    }
}
