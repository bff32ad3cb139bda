package fpdse.netlist;

import fpdse.internal.words.WordGraph;
import fpdse.internal.words.WordRules;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Says what some gates compute, in the word operations that the exported RTL shows in their place. Operations of {@link Bus}, and
 * calls of the adders, shifters, detectors, cores and trees that a unit injects, are recorded without this. It is for a block that a
 * component builds gate by gate, and that has a shorter description:
 *
 * <pre>{@code
 * Wire larger = WordForm.describe(comparatorGates(a, b), words -> words.atLeast(a, b));
 * }</pre>
 *
 * Within a description, the operations of {@link Bus} and {@link Wire} make no gates, and its wires serve nowhere else. It is asked for
 * only when RTL is written or verified. All values are unsigned.
 */
public final class WordForm {
    private final WordGraph graph;
    private final WordRules rules;

    WordForm(WordGraph graph) {
        this.graph = graph;
        this.rules = new WordRules(graph);
    }

    /** Returns the gates. In the RTL they are the description, which has their width. */
    public static Bus describe(Bus gates, Function<WordForm, Bus> description) {
        return Recording.as(
                gates,
                rules -> Recording.literals(
                        rules.graph().describing(() -> description.apply(new WordForm(rules.graph())))));
    }

    /** Returns the gate. In the RTL it is the description. */
    public static Wire describe(Wire gate, Function<WordForm, Wire> description) {
        return gate.words == null
                ? gate
                : describe(Bus.join(gate), words -> Bus.join(description.apply(words)))
                        .bit(0);
    }

    private Bus bus(int... literals) {
        return Recording.withoutGates(graph, literals);
    }

    /** a + b + carry, one bit wider than the operands, which have one width. */
    public Bus add(Bus a, Bus b, Wire carry) {
        return bus(rules.add(Recording.literals(a), Recording.literals(b), carry.word));
    }

    /** The top bit of {@link #add}. With a constant carry in, that is a comparison. */
    public Wire carry(Bus a, Bus b, Wire carry) {
        return bus(rules.carry(Recording.literals(a), Recording.literals(b), carry.word))
                .bit(0);
    }

    /** Whether a ≥ b. They have one width. */
    public Wire atLeast(Bus a, Bus b) {
        return carry(a, b.not(), Wire.ONE);
    }

    /** The sum of terms of any widths, modulo 2<sup>width</sup>. */
    public Bus sum(int width, List<Bus> terms) {
        return bus(rules.sum(width, terms.stream().map(Recording::literals).toList()));
    }

    /** a × b, as wide as both together. */
    public Bus multiply(Bus a, Bus b) {
        return bus(rules.multiply(Recording.literals(a), Recording.literals(b)));
    }

    /** The value moved down, with the fill above it. The width stays. */
    public Bus shiftRight(Bus value, Bus amount, Wire fill) {
        return bus(rules.shiftRight(Recording.literals(value), Recording.literals(amount), fill.word));
    }

    /** The value moved up, with the fill below it. The width stays. */
    public Bus shiftLeft(Bus value, Bus amount, Wire fill) {
        return bus(rules.shiftLeft(Recording.literals(value), Recording.literals(amount), fill.word));
    }

    /** The zeros above the highest set bit of a value of at least two bits, on just enough wires for one less than its width. It is 0 for 0. */
    public Bus leadingZeros(Bus value) {
        return bus(rules.leadingZeros(Recording.literals(value)));
    }

    /** A Verilog module of its own, for logic that has no short form. The body is given the module's inputs, and returns its output. */
    public Bus module(String name, List<Bus> inputs, BiFunction<WordForm, List<Bus>, Bus> body) {
        WordGraph inner = new WordGraph(name);
        WordForm form = new WordForm(inner);
        List<Bus> ports = IntStream.range(0, inputs.size())
                .mapToObj(i -> form.bus(inner.input(
                        i < 26 ? Character.toString('a' + i) : "in" + i,
                        inputs.get(i).width())))
                .toList();
        inner.output("result", Recording.literals(inner.describing(() -> body.apply(form, ports))));
        return bus(graph.module(inner, inputs.stream().map(Recording::literals).toArray(int[][]::new)));
    }
}
