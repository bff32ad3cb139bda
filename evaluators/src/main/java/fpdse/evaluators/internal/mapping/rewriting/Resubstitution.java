package fpdse.evaluators.internal.mapping.rewriting;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.sim.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Restructures for area, after Mishchenko and Brayton, 2006. A node whose function can be had from signals that are there
 * anyway, with no gate or one or two, takes that instead of the logic that only it reads.
 */
public final class Resubstitution {
    /** The leaves of the window in which functions are compared. Each one more doubles the time. */
    private static final int LEAVES = 8;

    private static final int WORDS = 1 << (LEAVES - SumOfProducts.MAX_VARIABLES);
    private static final int MAX_DIVISORS = 60;
    private static final int MAX_READERS = 30;

    /** The area of a gate, in thirds of an AND's. */
    private static final int AND = 3;

    private static final int XOR = 7;
    private static final int NONE = -1;

    private final EditableGraph graph;

    /** Whether a change that saves nothing is made too, which can open the way for later ones. */
    private final boolean roaming;

    /** Whether the library has a cell for an XOR. */
    private final boolean hasXor;

    private final List<Integer> leaves = new ArrayList<>();

    /** The nodes whose functions are known, and those functions by twice their place, plus one for the complement. */
    private final int[] known = new int[4 * MAX_DIVISORS];

    private final long[][] truths = new long[2 * known.length][WORDS];
    private int count;

    private final long[] phased = new long[WORDS];

    /** By node: the window that it was last seen in, and its place there, or {@link #NONE}. */
    private int[] seen = {};

    private int[] places = {};
    private int window;

    /** The places of the literals that may be used, and of those among them that imply the target. */
    private final int[] divisors = new int[truths.length];

    private final int[] within = new int[truths.length];

    private Resubstitution(LogicGraph source, boolean roaming, boolean hasXor) {
        this.graph = new EditableGraph(source);
        this.roaming = roaming;
        this.hasXor = hasXor;
    }

    public static LogicGraph apply(LogicGraph source, boolean roaming, boolean hasXor) {
        Resubstitution pass = new Resubstitution(source, roaming, hasXor);
        for (int node = 1; node < source.size(); node++) {
            if (pass.graph.isLogic(node) && pass.graph.references(node) > 0) {
                pass.improve(node);
            }
        }
        return pass.graph.finish();
    }

    private void improve(int node) {
        if (seen.length < graph.size()) {
            seen = Arrays.copyOf(seen, 2 * graph.size());
            places = Arrays.copyOf(places, seen.length);
        }
        findLeaves(node);
        count = 0;
        for (int leaf : leaves) {
            long[] truth = enter(leaf);
            int variable = count - 1;
            Arrays.setAll(truth, word -> SumOfProducts.variable(variable, word));
            complement();
        }
        computeCone(node);
        int saving = release(node, -1, true);
        gatherReaders(node);
        int literal = express(node, roaming ? saving + 1 : saving);
        release(node, 1, true);
        if (literal != NONE) {
            // The new logic holds its inputs first, so that only what is then unread goes.
            graph.reference(literal >> 1, 1);
            release(node, -1, false);
            graph.reference(literal >> 1, -1);
            graph.replace(node, literal);
        }
    }

    /** Grows a cut from a node, always at the leaf that adds the fewest others, so that it takes in reconverging paths. */
    private void findLeaves(int node) {
        window++;
        leaves.clear();
        see(node);
        for (int inner = 0; inner < MAX_DIVISORS / 2; inner++) {
            int best = NONE;
            int least = LEAVES - leaves.size() + 1;
            for (int i = 0; i < leaves.size(); i++) {
                int leaf = leaves.get(i);
                int growth = isUnseen(graph.fanin(leaf, 0) >> 1) + isUnseen(graph.fanin(leaf, 1) >> 1) - 1;
                if (graph.isLogic(leaf) && growth < least) {
                    best = i;
                    least = growth;
                }
            }
            if (best == NONE) {
                return;
            }
            int opened = leaves.remove(best);
            see(graph.fanin(opened, 0) >> 1);
            see(graph.fanin(opened, 1) >> 1);
        }
    }

    private int isUnseen(int node) {
        return seen[node] == window ? 0 : 1;
    }

    private void see(int node) {
        if (seen[node] != window) {
            seen[node] = window;
            places[node] = NONE;
            leaves.add(node);
        }
    }

    private boolean isKnown(int node) {
        return seen[node] == window && places[node] != NONE;
    }

    private long[] enter(int node) {
        seen[node] = window;
        places[node] = count;
        known[count] = node;
        return truths[2 * count++];
    }

    private void complement() {
        for (int word = 0; word < WORDS; word++) {
            truths[2 * count - 1][word] = ~truths[2 * count - 2][word];
        }
    }

    private long[] truthOf(int literal) {
        return truths[2 * places[literal >> 1] + (literal & 1)];
    }

    private void computeCone(int node) {
        if (!isKnown(node)) {
            computeCone(graph.fanin(node, 0) >> 1);
            computeCone(graph.fanin(node, 1) >> 1);
            long[] a = truthOf(graph.fanin(node, 0));
            long[] b = truthOf(graph.fanin(node, 1));
            long[] truth = enter(node);
            for (int word = 0; word < WORDS; word++) {
                truth[word] = graph.isXor(node) ? a[word] ^ b[word] : a[word] & b[word];
            }
            complement();
        }
    }

    /** Takes away or gives back a node's hold on its inputs, and so on for those that only it reads. Returns their area. */
    @CanIgnoreReturnValue
    private int release(int node, int change, boolean withinWindow) {
        int area = graph.isXor(node) ? XOR : AND;
        for (int pin = 0; pin < 2; pin++) {
            int input = graph.fanin(node, pin) >> 1;
            boolean follows = graph.reference(input, change) == Math.max(0, change) && graph.isLogic(input);
            area += follows && !(withinWindow && places[input] < leaves.size())
                    ? release(input, change, withinWindow)
                    : 0;
        }
        return area;
    }

    /** Adds the other nodes that are functions of the window alone. None of them can depend on the node itself. */
    private void gatherReaders(int node) {
        for (int at = 0; at < count && count < MAX_DIVISORS; at++) {
            int link = known[at] == node ? 0 : graph.firstLink(known[at]);
            for (int tried = 0;
                    link != 0 && tried < MAX_READERS && count < MAX_DIVISORS;
                    link = graph.nextLink(link), tried++) {
                int reader = graph.reader(link);
                int a = graph.fanin(reader, 0) >> 1;
                int b = graph.fanin(reader, 1) >> 1;
                if (graph.isLogic(reader)
                        && graph.references(reader) > 0
                        && isKnown(a)
                        && isKnown(b)
                        && a != node
                        && b != node) {
                    computeCone(reader);
                }
            }
        }
    }

    /** A literal with the node's function, in new gates of less area than the budget; or {@link #NONE}. */
    private int express(int node, int budget) {
        int usable = 0;
        for (int at = 0; at < count; at++) {
            if (known[at] != node && (at < leaves.size() || graph.references(known[at]) > 0)) {
                divisors[usable++] = 2 * at;
                divisors[usable++] = 2 * at + 1;
            }
        }
        int literal = byAnds(node, truthOf(2 * node), usable, budget);
        return literal == NONE && hasXor && XOR < budget ? asXor(node, usable, budget - XOR) : literal;
    }

    /** As a signal that is there, or in one or two ANDs. */
    private int byAnds(int node, long[] target, int usable, int budget) {
        for (int i = 0; i < usable; i++) {
            if (target[0] == truths[divisors[i]][0] && Arrays.equals(target, truths[divisors[i]])) {
                return literal(divisors[i]);
            }
        }
        int literal = NONE;
        for (int gates = 1; gates <= 2 && gates * AND < budget; gates++) {
            for (int phase = 0; phase < 2 && literal == NONE; phase++) {
                Kernels.copy(phased, target, -phase, WORDS);
                literal = asOr(node, phased, usable, gates);
                literal ^= literal == NONE ? 0 : phase;
            }
        }
        return literal;
    }

    private int literal(int place) {
        return 2 * known[place >> 1] + (place & 1);
    }

    /** As x | y with one gate, or as x | y & z with two. */
    private int asOr(int node, long[] target, int usable, int gates) {
        int implying = 0;
        for (int i = 0; i < usable; i++) {
            if (implies(truths[divisors[i]], target)) {
                within[implying++] = divisors[i];
            }
        }
        long[] rest = new long[WORDS];
        int[] covering = new int[usable];
        for (int i = 0; i < implying; i++) {
            long[] x = truths[within[i]];
            Arrays.setAll(rest, word -> target[word] & ~x[word]);
            for (int j = i + 1; gates == 1 && j < implying; j++) {
                if (implies(rest, truths[within[j]])
                        && !isAsItStands(node, literal(within[i]) ^ 1, literal(within[j]) ^ 1)) {
                    return or(literal(within[i]), literal(within[j]), node);
                }
            }
            int covers = 0;
            for (int j = 0; gates == 2 && j < usable; j++) {
                if (implies(rest, truths[divisors[j]])) {
                    for (int k = 0; k < covers; k++) {
                        if (productImplies(truths[divisors[j]], truths[covering[k]], target)) {
                            return or(
                                    literal(within[i]),
                                    graph.add(LogicGraph.Kind.AND, literal(divisors[j]), literal(covering[k]), node),
                                    node);
                        }
                    }
                    covering[covers++] = divisors[j];
                }
            }
        }
        return NONE;
    }

    private boolean isAsItStands(int node, int a, int b) {
        return (graph.fanin(node, 0) == a && graph.fanin(node, 1) == b)
                || (graph.fanin(node, 0) == b && graph.fanin(node, 1) == a);
    }

    private int or(int a, int b, int like) {
        return graph.add(LogicGraph.Kind.AND, a ^ 1, b ^ 1, like) ^ 1;
    }

    /** As the XOR of a signal with whatever else is needed, which must fit the budget. The cheapest forms are tried first. */
    private int asXor(int node, int usable, int budget) {
        long[] other = new long[WORDS];
        for (int spent = 0; spent < budget && spent <= 2 * AND; spent += AND) {
            for (int i = 0; i < usable; i += 2) {
                Kernels.xor(other, truthOf(2 * node), truths[divisors[i]], WORDS);
                int literal = byAnds(node, other, usable, spent + 1);
                if (literal != NONE) {
                    return graph.add(LogicGraph.Kind.XOR, literal(divisors[i]), literal, node);
                }
            }
        }
        return NONE;
    }

    private static boolean implies(long[] a, long[] b) {
        return productImplies(a, a, b);
    }

    private static boolean productImplies(long[] a, long[] b, long[] target) {
        for (int word = 0; word < WORDS; word++) {
            if ((a[word] & b[word] & ~target[word]) != 0) {
                return false;
            }
        }
        return true;
    }
}
