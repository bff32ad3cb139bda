package fpdse.evaluators.internal.mapping.covering;

import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.technology.AdderCell;
import fpdse.evaluators.internal.mapping.technology.Technology;
import java.util.Arrays;

/**
 * A choice of a cell for each literal, with the times and the counts of readers that follow from it. {@link Matching} makes the
 * fastest cover, and {@link AreaRecovery} then trades its slack for area.
 */
public final class Cover {
    /** The literal is made by an inverter from its complement. */
    static final int INVERTER = -1;

    /** The literal is an input, a constant or an adder cell's output. */
    static final int GIVEN = -2;

    /** No cell makes it. */
    static final int NONE = -3;

    public static final float NEVER = 1e30f;

    public final LogicGraph graph;
    final Options options;
    final float inverterArea;

    /** By literal: an option's number, or one of the constants above. */
    final int[] choices;

    public final float[] arrivals;
    final float[] required;
    final int[] references;

    /** By literal: its cone's area, shared out among the readers of each node in it. */
    final float[] flows;

    /** By node. */
    final float[] expectedReaders;

    final float[] inverterDelays;

    /** By carry node: 1 if its full adder works on the complements of its inputs, which it may since it is self-dual. */
    final int[] flipped;

    private final Technology technology;

    /** By output bit: how long before the deadline it is needed. */
    private final float[] margins;

    Cover(LogicGraph graph, Technology technology, float[] margins) {
        this.graph = graph;
        this.technology = technology;
        this.margins = margins;
        int literals = 2 * graph.size();
        options = new Options(literals);
        inverterArea = technology.inverter().area;
        choices = new int[literals];
        arrivals = new float[literals];
        required = new float[literals];
        references = new int[literals];
        flows = new float[literals];
        expectedReaders = new float[graph.size()];
        inverterDelays = new float[graph.size()];
        flipped = new int[graph.size()];
        choices[0] = GIVEN;
        choices[1] = GIVEN;
    }

    AdderCell adder() {
        return technology.fullAdder().orElseThrow();
    }

    int adderInput(int carry, int pin) {
        return graph.fanin(carry, pin) ^ flipped[carry];
    }

    /** The phase in which an input or an adder cell delivers its node. */
    int given(int node) {
        return 2 * node
                + switch (graph.kind(node)) {
                    case CARRY -> flipped[node] ^ (adder().carryInverted() ? 1 : 0);
                    case SUM -> flipped[node - 1] ^ (adder().sumInverted() ? 1 : 0);
                    default -> 0;
                };
    }

    float arrivalOf(int option) {
        return latest(through(option, 0), through(option, 1), through(option, 2), through(option, 3));
    }

    private float through(int option, int pin) {
        return arrivals[options.input(option, pin)] + options.delay(option, pin);
    }

    /** At least 0. It compares bits, which takes no branch. */
    static float latest(float a, float b, float c, float d) {
        int first = Math.max(Float.floatToRawIntBits(a), Float.floatToRawIntBits(b));
        int second = Math.max(Float.floatToRawIntBits(c), Float.floatToRawIntBits(d));
        return Float.intBitsToFloat(Math.max(0, Math.max(first, second)));
    }

    /** Works a node's arrivals out from its choices. An input keeps its own. */
    void time(int node) {
        int direct = choices[2 * node] == INVERTER ? 2 * node + 1 : 2 * node;
        if (choices[direct] >= 0) {
            arrivals[direct] = arrivalOf(choices[direct]);
        } else if (choices[direct] == GIVEN && graph.kind(node) != LogicGraph.Kind.INPUT) {
            int carry = graph.kind(node) == LogicGraph.Kind.CARRY ? node : node - 1;
            float latest = Math.max(
                    arrivals[adderInput(carry, 0)],
                    Math.max(arrivals[adderInput(carry, 1)], arrivals[adderInput(carry, 2)]));
            arrivals[direct] = latest + adder().delay();
        }
        arrivals[direct ^ 1] =
                choices[direct ^ 1] >= 0 ? arrivalOf(choices[direct ^ 1]) : arrivals[direct] + inverterDelays[node];
    }

    /** When an output bit settles, with its margin. */
    public float finish(int bit) {
        return arrivals[graph.outputs[bit]] + margins[bit];
    }

    public float delay() {
        float delay = 0;
        for (int bit = 0; bit < margins.length; bit++) {
            delay = Math.max(delay, finish(bit));
        }
        return delay;
    }

    /** Counts the readers of each literal in the present cover, and works out by when each is needed. */
    void walkBack(float deadline) {
        Arrays.fill(references, 0);
        Arrays.fill(required, NEVER / 2);
        for (int bit = 0; bit < margins.length; bit++) {
            need(graph.outputs[bit], deadline - margins[bit]);
        }
        for (int node = graph.size() - 1; node > 0; node--) {
            int readers = references[2 * node] + references[2 * node + 1];
            expectedReaders[node] = (expectedReaders[node] + 2 * Math.max(1, readers)) / 3;
            if (readers > 0) {
                int inverted = choices[2 * node] == INVERTER ? 2 * node : 2 * node + 1;
                if (choices[inverted] == INVERTER && references[inverted] > 0) {
                    need(inverted ^ 1, required[inverted] - inverterDelays[node]);
                }
                needInputs(2 * node);
                needInputs(2 * node + 1);
            }
            if (graph.kind(node) == LogicGraph.Kind.CARRY && isUsed(node, node + 1)) {
                for (int pin = 0; pin < 3; pin++) {
                    need(adderInput(node, pin), adderRequired(node));
                }
            }
        }
    }

    boolean isUsed(int carry, int sum) {
        return references[given(carry)] + references[given(sum)] > 0;
    }

    private void needInputs(int literal) {
        for (int pin = 0; references[literal] > 0 && choices[literal] >= 0 && pin < 4; pin++) {
            need(options.input(choices[literal], pin), required[literal] - options.delay(choices[literal], pin));
        }
    }

    /** By when an adder cell needs its inputs. */
    float adderRequired(int carry) {
        return Math.min(required[given(carry)], required[given(carry + 1)]) - adder().delay();
    }

    private void need(int literal, float time) {
        references[literal]++;
        // The margin keeps rounding from making the present choice look late.
        float lenient = time + 2e-6f * Math.abs(time);
        required[literal] = lenient < required[literal] ? lenient : required[literal];
    }
}
