package fpdse.internal.words;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The bits of each word that the RTL has: those that an output depends on, and those that the operation cannot do without. */
public final class LiveBits {
    private final WordGraph graph;
    private final BitSet needed = new BitSet();
    private final Map<Word, int[]> kept = new HashMap<>();

    public LiveBits(WordGraph graph) {
        this.graph = graph;
        graph.outputs().values().forEach(port -> port.forEach(literal -> needed.set(literal >> 1)));
        for (Word word : Lists.reverse(graph.words())) {
            BitSet own = needed.get(word.first(), word.first() + word.width());
            if (!own.isEmpty() || word.kind() == Word.Kind.INPUT) {
                kept.put(
                        word,
                        word.kind().isBitwise()
                                ? own.stream().toArray()
                                : IntStream.range(0, word.kind().isModular() ? own.length() : word.width())
                                        .toArray());
                operands(word).forEach(operand -> IntStream.of(operand).forEach(literal -> needed.set(literal >> 1)));
            }
        }
    }

    public WordGraph graph() {
        return graph;
    }

    /** In the graph's order. */
    public List<Word> words() {
        return graph.words().stream().filter(kept::containsKey).toList();
    }

    /** Its bits that are kept, as literals. */
    public int[] literals(Word word) {
        return IntStream.of(requireNonNull(kept.get(word)))
                .map(place -> 2 * (word.first() + place))
                .toArray();
    }

    /** Its operands, cut down to what those bits read. */
    public List<int[]> operands(Word word) {
        int[] places = requireNonNull(kept.get(word));
        return IntStream.range(0, word.operands().size())
                .mapToObj(index -> {
                    ImmutableIntArray operand = word.operands().get(index);
                    boolean byPlace = (word.kind().isBitwise() && !word.isSelect(index))
                            || word.kind().isModular();
                    return byPlace
                            ? IntStream.of(places)
                                    .filter(place -> place < operand.length())
                                    .map(operand::get)
                                    .toArray()
                            : operand.toArray();
                })
                .toList();
    }
}
