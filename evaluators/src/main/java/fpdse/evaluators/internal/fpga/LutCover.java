package fpdse.evaluators.internal.fpga;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Floats;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Covers a graph with LUTs, by the priority cuts of Mishchenko, Cho, Chatterjee and Brayton, 2007. Each pass finds the cuts anew, and
 * keeps the few that are best for its own aim: first delay, then area flow, then exact area, both within the required times.
 */
final class LutCover {
    /** How many cuts a node keeps. More find a percent or two of LUTs, and cost time by the square. */
    private static final int CUTS = 10;

    private static final float NEVER = 1e30f;

    /** Times and flows within this much are equal but for rounding. */
    private static final float EPSILON = 1e-3f;

    /** The sinks that a net is taken to have, before they are known. */
    private static final int TYPICAL_SINKS = 2;

    private enum Aim {
        DELAY,
        FLOW,
        AREA
    }

    private static final List<Aim> RECOVERY =
            ImmutableList.of(Aim.FLOW, Aim.FLOW, Aim.AREA, Aim.AREA, Aim.FLOW, Aim.AREA, Aim.AREA);

    /** The leaves are in rising order, and the signature has a bit for each, modulo 64. */
    private static final class Cut {
        final int[] leaves;
        final long signature;
        float arrival;
        float cost;
        float flow;

        Cut(int[] leaves, long signature) {
            this.leaves = leaves;
            this.signature = signature;
        }
    }

    private final LutGraph graph;
    private final Delays delays;
    private final float net;
    private final float[] pins;

    /** By output bit, how long before the deadline it is needed. */
    private final double[] margins;

    /** By node. A gate's chosen cut is its first, and its last is the gate itself. */
    private final Cut[][] cuts;

    private final float[] arrivals;
    private final float[] required;
    private final float[] flows;
    private final float[] expectedReaders;
    private final int[] references;
    private final int[] fanouts;

    private final int[] merged;
    private final float[] leafArrivals;

    /** The fastest cover. The starts say when each input bit is driven. */
    LutCover(LutGraph graph, Delays delays, double[] starts, double[] margins) {
        this.graph = graph;
        this.delays = delays;
        this.margins = margins;
        net = (float) delays.net(TYPICAL_SINKS);
        pins = Floats.toArray(delays.lutPins().asList());
        int size = graph.size();
        cuts = new Cut[size][];
        arrivals = new float[size];
        required = new float[size];
        flows = new float[size];
        expectedReaders = new float[size];
        references = new int[size];
        fanouts = new int[size];
        merged = new int[2 * pins.length];
        leafArrivals = new float[pins.length];
        IntStream.range(0, starts.length).forEach(bit -> arrivals[graph.inputs[bit] >> 1] = (float) starts[bit]);
        IntStream.of(graph.outputs).forEach(literal -> fanouts[literal >> 1]++);
        for (int node = 0; node < size; node++) {
            Primitive driver = graph.driver(node);
            IntStream.of(driver == null ? graph.fanins(node) : driver.inputs().toArray())
                    .forEach(literal -> fanouts[literal >> 1]++);
        }
        for (int node = 0; node < size; node++) {
            expectedReaders[node] = Math.max(1, fanouts[node]);
        }
        Arrays.fill(required, NEVER);
        pass(Aim.DELAY);
        walkBack(NEVER / 2);
    }

    /** Trades the slack within a deadline for LUTs. Each call goes on from the last, so the deadlines must not fall. */
    void recoverArea(double deadline) {
        for (Aim aim : RECOVERY) {
            walkBack((float) Math.min(deadline, NEVER / 2));
            pass(aim);
        }
        walkBack((float) Math.min(deadline, NEVER / 2));
    }

    /** By this cover's own model, in which every net is alike. */
    double delay() {
        return IntStream.range(0, margins.length)
                .mapToDouble(bit -> arrivals[graph.outputs[bit] >> 1] + margins[bit])
                .max()
                .orElse(0);
    }

    double arrival(int node) {
        return arrivals[node];
    }

    /** Whether a LUT or a primitive of the cover makes this node. */
    boolean isUsed(int node) {
        return references[node] > 0;
    }

    int lutInputs() {
        return pins.length;
    }

    int[] leaves(int node) {
        return cuts[node][0].leaves;
    }

    private void pass(Aim aim) {
        for (int node = 0; node < graph.size(); node++) {
            Cut itself = new Cut(new int[] {node}, 1L << (node & 63));
            Primitive driver = graph.driver(node);
            if (graph.isGate(node)) {
                choose(node, itself, aim);
            } else {
                cuts[node] = new Cut[] {itself};
            }
            if (driver != null) {
                arrivals[node] = 0;
                for (int pin = 0; pin < driver.inputs().length(); pin++) {
                    arrivals[node] =
                            Math.max(arrivals[node], arrivals[driver.input(pin) >> 1] + through(driver, pin, node));
                }
            }
        }
    }

    /** From one of a primitive's inputs to one of its outputs, with the net before it. */
    private float through(Primitive primitive, int pin, int output) {
        boolean chained = pin == Primitive.CARRY_IN && primitive.isCarry() && graph.isCarryOut(primitive.input(pin));
        return (chained ? 0 : net)
                + (float) primitive.delay(delays, pin, primitive.outputs().indexOf(output), chained);
    }

    private void choose(int node, Cut itself, Aim aim) {
        boolean inCover = aim == Aim.AREA && references[node] > 0;
        List<Cut> kept = new ArrayList<>(CUTS + 2);
        if (cuts[node] != null) {
            if (inCover) {
                reference(cuts[node][0], -1);
            }
            // The present choice is in time, so there is always one that is.
            offer(node, cuts[node][0], aim, kept);
        }
        combine(node, 0, new Cut(new int[0], 0), aim, kept);
        Cut best = kept.get(0);
        kept.add(itself);
        cuts[node] = kept.toArray(Cut[]::new);
        arrivals[node] = best.arrival;
        flows[node] = best.flow / expectedReaders[node];
        if (inCover) {
            reference(best, 1);
        }
    }

    /** Tries each cut of one fanin with what the earlier ones gave. */
    private void combine(int node, int pin, Cut before, Aim aim, List<Cut> kept) {
        int[] fanins = graph.fanins(node);
        if (pin == fanins.length) {
            offer(node, before, aim, kept);
            return;
        }
        int input = fanins[pin] >> 1;
        Cut[] options = cuts[input];
        // Only one LUT can stand beside a carry cell and read its carry, and it must read that cell's operands as they
        // are.
        boolean asItIs = graph.isBesideCarry(node) || (graph.isBesideCarry(input) && fanouts[input] > 1);
        for (int at = asItIs ? options.length - 1 : 0; at < options.length; at++) {
            Cut union = Long.bitCount(before.signature | options[at].signature) > pins.length
                    ? null
                    : union(before, options[at]);
            if (union != null) {
                combine(node, pin + 1, union, aim, kept);
            }
        }
    }

    /** Null if it has too many leaves. */
    private @Nullable Cut union(Cut first, Cut second) {
        if (first.leaves.length == 0) {
            return second;
        }
        int size = 0;
        for (int i = 0, j = 0; i < first.leaves.length || j < second.leaves.length; size++) {
            int a = i < first.leaves.length ? first.leaves[i] : Integer.MAX_VALUE;
            int b = j < second.leaves.length ? second.leaves[j] : Integer.MAX_VALUE;
            merged[size] = Math.min(a, b);
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }
        return size > pins.length ? null : new Cut(Arrays.copyOf(merged, size), first.signature | second.signature);
    }

    private void offer(int node, Cut cut, Aim aim, List<Cut> kept) {
        for (Cut other : kept) {
            if (other.signature == cut.signature && Arrays.equals(other.leaves, cut.leaves)) {
                return;
            }
        }
        cut.arrival = arrival(cut);
        if (cut.arrival > required[node] + EPSILON && !kept.isEmpty()) {
            return;
        }
        cut.flow = 1;
        for (int leaf : cut.leaves) {
            cut.flow += flows[leaf];
        }
        cut.cost = aim == Aim.DELAY ? cut.arrival : aim == Aim.FLOW ? cut.flow : addedArea(cut);
        int at = kept.size();
        while (at > 0 && isBetter(cut, kept.get(at - 1))) {
            at--;
        }
        if (at < CUTS) {
            kept.add(at, cut);
            kept.subList(Math.min(CUTS, kept.size()), kept.size()).clear();
        }
    }

    private static boolean isBetter(Cut cut, Cut other) {
        if (Math.abs(cut.cost - other.cost) > EPSILON) {
            return cut.cost < other.cost;
        }
        if (Math.abs(cut.flow - other.flow) > EPSILON) {
            return cut.flow < other.flow;
        }
        return cut.leaves.length != other.leaves.length
                ? cut.leaves.length < other.leaves.length
                : cut.arrival < other.arrival;
    }

    /** The latest leaf takes the fastest pin. */
    private float arrival(Cut cut) {
        int count = cut.leaves.length;
        for (int i = 0; i < count; i++) {
            float time = arrivals[cut.leaves[i]];
            int at = i;
            for (; at > 0 && leafArrivals[at - 1] < time; at--) {
                leafArrivals[at] = leafArrivals[at - 1];
            }
            leafArrivals[at] = time;
        }
        float latest = 0;
        for (int pin = 0; pin < count; pin++) {
            latest = Math.max(latest, leafArrivals[pin] + pins[pin]);
        }
        return latest + net;
    }

    private int addedArea(Cut cut) {
        int area = reference(cut, 1);
        reference(cut, -1);
        return area;
    }

    /** Adds or removes a cut's references, and those of the LUTs that come or go with it. Returns how many LUTs that is. */
    @CanIgnoreReturnValue
    private int reference(Cut cut, int change) {
        int area = 1;
        for (int leaf : cut.leaves) {
            references[leaf] += change;
            area += references[leaf] == Math.max(0, change) && graph.isGate(leaf)
                    ? reference(cuts[leaf][0], change)
                    : 0;
        }
        return area;
    }

    /** Counts each node's readers in the present cover, and works out by when it is needed. Every primitive is in the cover. */
    private void walkBack(float deadline) {
        Arrays.fill(references, 0);
        Arrays.fill(required, NEVER);
        for (int bit = 0; bit < margins.length; bit++) {
            need(graph.outputs[bit] >> 1, deadline - (float) margins[bit]);
        }
        for (int node = graph.size() - 1; node > 0; node--) {
            expectedReaders[node] = (expectedReaders[node] + 2 * Math.max(1, references[node])) / 3;
            Primitive driver = graph.driver(node);
            for (int pin = 0; driver != null && pin < driver.inputs().length(); pin++) {
                need(driver.input(pin) >> 1, required[node] - through(driver, pin, node));
            }
            if (graph.isGate(node) && references[node] > 0) {
                int[] leaves = leaves(node);
                for (int leaf : leaves) {
                    int later = 0;
                    for (int other : leaves) {
                        later += arrivals[other] > arrivals[leaf] || (arrivals[other] == arrivals[leaf] && other < leaf)
                                ? 1
                                : 0;
                    }
                    need(leaf, required[node] - net - pins[later]);
                }
            }
        }
    }

    private void need(int node, float time) {
        references[node]++;
        required[node] = Math.min(required[node], time);
    }
}
