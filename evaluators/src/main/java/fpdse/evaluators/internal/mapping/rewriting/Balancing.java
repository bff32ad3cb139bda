package fpdse.evaluators.internal.mapping.rewriting;

import static java.util.Objects.requireNonNull;

import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Restructures for delay, by the SOP balancing of Mishchenko, Brayton, Jang and Kravets, 2011. A node may be rebuilt from a cut
 * of up to six leaves as a sum of products, with its late leaves nearest the output. Only nodes that need the speed are.
 * The cuts are found once, and the graph can then be rebuilt for any depth.
 */
public final class Balancing {
    /** Each pass roughly halves a carry chain, so these are enough for the longest. */
    public static final int USEFUL_PASSES = 4;

    /** The most of the possible gain in depth that one pass should take. All of it costs more in load than it saves. */
    public static final double USEFUL_SHARE = 0.8;

    /** Passes of area recovery. The second knows which nodes the first has left shared. */
    private static final int RECOVERIES = 2;

    /** Depths within this many ANDs are equal but for rounding. */
    private static final float EPSILON = 1e-3f;

    /** The places among a node's ways of its own gate, and of its first cut. Before them stands the node itself. */
    private static final int OWN_GATE = 1;

    private static final int FIRST_CUT = 2;

    private static final int WIDTH = SumOfProducts.MAX_VARIABLES;

    /** How many cuts a node keeps, beside itself and its own gate. */
    private static final int CUTS = 5;

    /** An XOR's delay and area, in ANDs. */
    private static final float XOR_DELAY = 1.8f;

    private static final float XOR_AREA = 2.3f;

    /** What each doubling of a node's readers adds to its delay, in ANDs. */
    private static final float PER_DOUBLING = 0.3f;

    /** One way to build a node. Without a sum of products, it is the node's own gate. */
    private static final class Way {
        final int[] leaves;
        final long truth;
        final long signature;

        @Nullable
        SumOfProducts sum;

        float arrival;
        float flow;

        Way(int[] leaves, long truth, long signature) {
            this.leaves = leaves;
            this.truth = truth;
            this.signature = signature;
        }
    }

    private final LogicGraph graph;
    private final int[] fanouts;
    private final Way[][] ways;
    private final Way[] chosen;
    private final float[] arrivals;
    private final float[] flows;
    private final float[] required;
    private final float[] readers;
    private final float[] spreading;

    private final int[] merged = new int[2 * WIDTH];
    private final SumTrees trees;

    private final float presentDepth;
    private final float leastDepth;

    /** By node, when it settles in the graph as it stands. */
    private final float[] present;

    /** The graph must have no adder cells. */
    public Balancing(LogicGraph graph) {
        this.graph = graph;
        int size = graph.size();
        fanouts = graph.fanouts();
        ways = new Way[size][];
        chosen = new Way[size];
        arrivals = new float[size];
        trees = new SumTrees(arrivals);
        flows = new float[size];
        required = new float[size];
        readers = new float[size];
        spreading = new float[size];
        present = new float[size];
        timeAsItStands();
        enumerate();
        presentDepth = depth(present);
        leastDepth = depth(arrivals);
    }

    /** The smallest graph found that goes this share of the way from the present depth to the least. */
    public LogicGraph rebuild(double share) {
        for (int node = 1; node < graph.size(); node++) {
            readers[node] = Math.max(1, fanouts[node]);
            if (ways[node].length > OWN_GATE) {
                choose(node, 0);
            }
        }
        float deadline = (float) (presentDepth - share * (presentDepth - leastDepth));
        for (int pass = 0; pass < RECOVERIES; pass++) {
            walkBack(deadline);
            recover();
        }
        walkBack(deadline);
        return build();
    }

    private float depth(float[] times) {
        float depth = 0;
        for (int literal : graph.outputs) {
            depth = Math.max(depth, times[literal >> 1]);
        }
        return depth;
    }

    private boolean isLiveGate(int node) {
        return graph.isLogic(node) && fanouts[node] > 0;
    }

    private void timeAsItStands() {
        for (int node = 0; node < graph.size(); node++) {
            readers[node] = Math.max(1, fanouts[node]);
            spreading[node] = PER_DOUBLING * (float) (StrictMath.log(readers[node]) / StrictMath.log(2));
            present[node] = spreading[node]
                    + (isLiveGate(node)
                            ? gateDelay(node)
                                    + Math.max(present[graph.fanin(node, 0) >> 1], present[graph.fanin(node, 1) >> 1])
                            : 0);
        }
    }

    /** Finds each node's fastest ways. */
    private void enumerate() {
        for (int node = 0; node < graph.size(); node++) {
            Way itself = new Way(new int[] {node}, SumOfProducts.variable(0), 1L << (node & 63));
            if (isLiveGate(node)) {
                ways[node] = waysOf(node, itself);
                chooseFastest(node);
            } else {
                ways[node] = new Way[] {itself};
                arrivals[node] = spreading[node];
            }
        }
    }

    private float gateDelay(int node) {
        return graph.kind(node) == LogicGraph.Kind.XOR ? XOR_DELAY : 1;
    }

    /** The node itself, its own gate, and then the best cuts. */
    private Way[] waysOf(int node, Way itself) {
        List<Way> found = new ArrayList<>(CUTS + 3);
        found.add(itself);
        for (Way left : ways[graph.fanin(node, 0) >> 1]) {
            for (Way right : ways[graph.fanin(node, 1) >> 1]) {
                Way way = Long.bitCount(left.signature | right.signature) > WIDTH
                        ? null
                        : merge(node, left, right, found);
                if (way != null && (found.size() == OWN_GATE || pickSum(way))) {
                    int at = found.size();
                    while (at > FIRST_CUT && isBetter(way, found.get(at - 1))) {
                        at--;
                    }
                    found.add(at, way);
                    if (found.size() > FIRST_CUT + CUTS) {
                        found.remove(FIRST_CUT + CUTS);
                    }
                }
            }
        }
        return found.toArray(Way[]::new);
    }

    private static boolean isBetter(Way way, Way other) {
        return way.arrival != other.arrival
                ? way.arrival < other.arrival
                : way.leaves.length != other.leaves.length
                        ? way.leaves.length < other.leaves.length
                        : way.flow < other.flow;
    }

    /** Null if the union has too many leaves, or is known. */
    private @Nullable Way merge(int node, Way left, Way right, List<Way> known) {
        long signature = left.signature | right.signature;
        for (int i = FIRST_CUT; i < known.size(); i++) {
            if (known.get(i).signature == signature) {
                return null;
            }
        }
        int size = 0;
        for (int i = 0, j = 0; i < left.leaves.length || j < right.leaves.length; size++) {
            int a = i < left.leaves.length ? left.leaves[i] : Integer.MAX_VALUE;
            int b = j < right.leaves.length ? right.leaves[j] : Integer.MAX_VALUE;
            merged[size] = Math.min(a, b);
            i += a <= b ? 1 : 0;
            j += b <= a ? 1 : 0;
        }
        if (size > WIDTH) {
            return null;
        }
        long a = spread(left, size) ^ -(graph.fanin(node, 0) & 1L);
        long b = spread(right, size) ^ -(graph.fanin(node, 1) & 1L);
        return new Way(Arrays.copyOf(merged, size), graph.kind(node) == LogicGraph.Kind.XOR ? a ^ b : a & b, signature);
    }

    /** A cut's function over the merged leaves. */
    private long spread(Way way, int size) {
        long truth = way.truth;
        for (int leaf = way.leaves.length - 1, place = size - 1; leaf >= 0; leaf--, place--) {
            while (merged[place] != way.leaves[leaf]) {
                place--;
            }
            for (int at = leaf; at < place; at++) {
                truth = SumOfProducts.exchanged(truth, at);
            }
        }
        return truth;
    }

    /** Gives a cut the faster of its sums of products, if it has any. */
    private boolean pickSum(Way way) {
        way.arrival = Cover.NEVER;
        for (SumOfProducts sum : SumOfProducts.of(way.truth)) {
            float arrival = trees.arrival(sum, way.leaves);
            if (way.sum == null || arrival < way.arrival || (arrival == way.arrival && sum.gates() < way.sum.gates())) {
                way.sum = sum;
                way.arrival = arrival;
            }
        }
        way.flow = way.sum == null ? 0 : way.sum.gates() + leafFlows(way);
        return way.sum != null;
    }

    private float leafFlows(Way way) {
        float flow = 0;
        for (int leaf : way.leaves) {
            flow += flows[leaf];
        }
        return flow;
    }

    /** For a node whose cuts were timed just now. */
    private void chooseFastest(int node) {
        Way best = timedGate(node);
        for (int i = FIRST_CUT; i < ways[node].length; i++) {
            best = isSooner(ways[node][i], best) ? ways[node][i] : best;
        }
        take(node, best);
    }

    /** Takes the way of the least area flow that meets a required time, or the fastest if none does. */
    private void choose(int node, float requiredTime) {
        Way best = timedGate(node);
        float limit = requiredTime - spreading[node] + EPSILON;
        for (int i = FIRST_CUT; i < ways[node].length; i++) {
            Way way = ways[node][i];
            SumOfProducts sum = requireNonNull(way.sum);
            way.flow = sum.gates() + leafFlows(way);
            boolean late = best.arrival > limit;
            if (late || way.flow < best.flow) {
                way.arrival = trees.arrival(sum, way.leaves);
                best = (late ? isSooner(way, best) : way.arrival <= limit) ? way : best;
            }
        }
        take(node, best);
    }

    private Way timedGate(int node) {
        Way gate = ways[node][OWN_GATE];
        gate.arrival = Math.max(arrivals[gate.leaves[0]], arrivals[gate.leaves[1]]) + gateDelay(node);
        gate.flow = (graph.kind(node) == LogicGraph.Kind.XOR ? XOR_AREA : 1) + leafFlows(gate);
        return gate;
    }

    private static boolean isSooner(Way way, Way other) {
        return way.arrival < other.arrival || (way.arrival == other.arrival && way.flow < other.flow);
    }

    private void take(int node, Way way) {
        chosen[node] = way;
        arrivals[node] = way.arrival + spreading[node];
        flows[node] = way.flow / readers[node];
    }

    private void recover() {
        for (int node = 1; node < graph.size(); node++) {
            if (ways[node].length > 1) {
                choose(node, required[node]);
            }
        }
    }

    /** Works out by when the present choices need each node, and leaves {@link Cover#NEVER} on those that they do not. */
    private void walkBack(float deadline) {
        Arrays.fill(required, Cover.NEVER);
        int[] uses = new int[graph.size()];
        for (int literal : graph.outputs) {
            required[literal >> 1] = deadline;
            uses[literal >> 1]++;
        }
        for (int node = graph.size() - 1; node > 0; node--) {
            readers[node] = (readers[node] + 2 * Math.max(1, uses[node])) / 3;
            if (uses[node] > 0 && ways[node].length > 1) {
                Way way = chosen[node];
                int[] depths = way.sum == null ? new int[2] : trees.depths(way.sum, way.leaves);
                for (int i = 0; i < way.leaves.length; i++) {
                    float by = required[node] - spreading[node] - (way.sum == null ? gateDelay(node) : depths[i]);
                    required[way.leaves[i]] = Math.min(required[way.leaves[i]], by);
                    uses[way.leaves[i]]++;
                }
            }
        }
    }

    private LogicGraph build() {
        LogicGraph built = new LogicGraph(2 * graph.size());
        int[] literals = new int[graph.size()];
        for (int node = 1; node < graph.size(); node++) {
            built.part = graph.partOf(node);
            if (!graph.isLogic(node)) {
                literals[node] = built.input();
            } else if (required[node] < Cover.NEVER) {
                SumOfProducts sum = chosen[node].sum;
                int a = literals[graph.fanin(node, 0) >> 1] ^ (graph.fanin(node, 0) & 1);
                int b = literals[graph.fanin(node, 1) >> 1] ^ (graph.fanin(node, 1) & 1);
                literals[node] = sum != null
                        ? trees.build(built, sum, chosen[node].leaves, literals)
                        : graph.kind(node) == LogicGraph.Kind.XOR ? built.xor(a, b) : built.and(a, b);
            }
        }
        built.inputs = Arrays.stream(graph.inputs)
                .map(literal -> literals[literal >> 1])
                .toArray();
        built.outputs = Arrays.stream(graph.outputs)
                .map(literal -> literals[literal >> 1] ^ (literal & 1))
                .toArray();
        return built;
    }
}
