package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.internal.words.WordGraph;
import fpdse.internal.words.WordRules;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives wires their places in a circuit's {@link WordGraph}. Only a circuit that is built for its RTL has one. */
final class Recording {
    private Recording() {}

    /** The graph that any of these wires is recorded in, or null. */
    static @Nullable WordGraph of(Wire... wires) {
        for (Wire wire : wires) {
            if (wire.words != null) {
                return wire.words;
            }
        }
        return null;
    }

    static int[] literals(Bus bus) {
        return IntStream.range(0, bus.width()).map(bit -> bus.bit(bit).word).toArray();
    }

    /** Wires that are no more than these literals of a graph: no gate stands behind them. */
    static Bus withoutGates(WordGraph graph, int... literals) {
        return Bus.of(literals.length, bit -> Wire.recorded(null, literals[bit], graph, literals[bit]));
    }

    /** The same gates, as the result of a word operation. Where nothing is recorded, the operation is not asked for. */
    static Bus as(Bus gates, Function<WordRules, int[]> operation) {
        WordGraph graph = gates.words();
        if (graph == null) {
            return gates;
        }
        int[] literals = operation.apply(new WordRules(graph));
        checkArgument(
                literals.length == gates.width(),
                "a word form has %s bits, and its gates %s",
                literals.length,
                gates.width());
        return graph.isDescribing()
                ? withoutGates(graph, literals)
                : Bus.of(literals.length, bit -> gates.bit(bit).as(graph, literals[bit]));
    }

    static Wire as(Wire gate, ToIntFunction<WordRules> operation) {
        return gate.words == null
                ? gate
                : as(Bus.join(gate), rules -> new int[] {operation.applyAsInt(rules)})
                        .bit(0);
    }

    /** Gives unrecorded gates their description, if their operands are recorded. */
    static Bus withGates(Bus gates, Bus operands, Function<WordForm, Bus> description) {
        WordGraph graph = operands.words();
        if (graph == null) {
            return gates;
        }
        Bus words = graph.describing(() -> description.apply(new WordForm(graph)));
        return graph.isDescribing()
                ? words
                : Bus.of(gates.width(), bit -> gates.bit(bit).as(graph, words.bit(bit).word));
    }
}
