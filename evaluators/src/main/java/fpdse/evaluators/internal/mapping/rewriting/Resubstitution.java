package fpdse.evaluators.internal.mapping.rewriting;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.sim.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Restructures for area, after Mishchenko and Brayton, "Scalable logic synthesis using a simple circuit structure", 2006.
 *
 * <p>Each node gets a window: a reconvergence-driven cut, and the nodes that are functions of its leaves alone. The node's
 * maximum fan-out-free cone (MFFC) is the logic that nothing else reads, which would go with it. The window's other nodes are
 * the divisors. The node is replaced if it can be built from divisors in less area than its MFFC has.
 *
 * <p>A window literal is twice a node's place in the window, plus one for the complement.
 */
public final class Resubstitution {
    /** The size of a window's cut. Each leaf more finds more divisors, and doubles the truth tables. */
    private static final int MAX_LEAVES = 8;

    private static final int WORDS = 1 << (MAX_LEAVES - SumOfProducts.MAX_VARIABLES);

    /** A window takes no more side divisors once it has this many nodes. The search is cubic in their number. */
    private static final int MAX_DIVISORS = 60;

    /** The most gates between a node and its cut, which leaves room for side divisors. */
    private static final int MAX_CONE = MAX_DIVISORS / 2;

    /** The most fan-outs of one node that are tried as side divisors. It bounds the time spent on select lines. */
    private static final int MAX_FANOUTS = 30;

    /** The areas of gates, in thirds of an AND's. */
    private static final int AND_AREA = 3;

    private static final int XOR_AREA = 7;
    private static final int NONE = -1;

    /** How far down a cone is followed: to the window's leaves, or to the graph's inputs. */
    private enum Extent {
        WINDOW,
        GRAPH
    }

    private final EditableGraph graph;
    private final boolean zeroGain;
    private final boolean hasXor;

    private final List<Integer> leaves = new ArrayList<>();

    /** By place: the leaves, then the cone above them, then the side divisors. */
    private final int[] windowNodes = new int[4 * MAX_DIVISORS];

    private int windowSize;

    /** By window literal, its truth table over the leaves. */
    private final long[][] truths = new long[2 * windowNodes.length][WORDS];

    /** The present window's number. */
    private int window;

    /** By node, the number of the last window that it was in. */
    private int[] lastWindows = {};

    /** By node, its place in that window, or {@link #NONE} until it has a truth table. */
    private int[] places = {};

    /** The window literals that may be used. */
    private final int[] divisors = new int[truths.length];

    /** Scratch space: the target function or its complement, and the divisors that imply it. */
    private final long[] phasedTarget = new long[WORDS];

    private final int[] implicants = new int[truths.length];

    private Resubstitution(LogicGraph source, boolean zeroGain, boolean hasXor) {
        this.graph = new EditableGraph(source);
        this.zeroGain = zeroGain;
        this.hasXor = hasXor;
    }

    /**
     * One pass over the graph.
     *
     * @param zeroGain whether to make zero-gain moves too. They save nothing, but can open the way for a later pass
     * @param hasXor whether the library has a cell for an XOR, so that new ones may be made
     */
    public static LogicGraph apply(LogicGraph source, boolean zeroGain, boolean hasXor) {
        Resubstitution pass = new Resubstitution(source, zeroGain, hasXor);
        for (int node = 1; node < source.size(); node++) {
            if (pass.graph.isLogic(node) && pass.graph.references(node) > 0) {
                pass.visit(node);
            }
        }
        return pass.graph.finish();
    }

    private void visit(int node) {
        if (lastWindows.length < graph.size()) {
            lastWindows = Arrays.copyOf(lastWindows, 2 * graph.size());
            places = Arrays.copyOf(places, lastWindows.length);
        }
        findReconvergentCut(node);
        windowSize = 0;
        for (int leaf : leaves) {
            long[] truth = addToWindow(leaf);
            int variable = windowSize - 1;
            Arrays.setAll(truth, word -> SumOfProducts.variable(variable, word));
            storeComplement();
        }
        simulateCone(node);
        int mffcArea = dereference(node, Extent.WINDOW);
        addSideDivisors(node);
        int literal = resubstitute(node, zeroGain ? mffcArea + 1 : mffcArea);
        reference(node);
        if (literal != NONE) {
            // The replacement is referenced meanwhile, so that it stays even if it is a leaf that only the MFFC read.
            graph.reference(literal >> 1, 1);
            dereference(node, Extent.GRAPH);
            graph.reference(literal >> 1, -1);
            graph.replace(node, literal);
        }
    }

    /** Grows a cut from a node, always at the leaf that adds the fewest others, so that it takes in reconverging paths. */
    private void findReconvergentCut(int node) {
        window++;
        leaves.clear();
        addLeaf(node);
        for (int inner = 0; inner < MAX_CONE; inner++) {
            int best = NONE;
            int least = MAX_LEAVES - leaves.size() + 1;
            for (int i = 0; i < leaves.size(); i++) {
                int leaf = leaves.get(i);
                int growth = leafCost(graph.fanin(leaf, 0) >> 1) + leafCost(graph.fanin(leaf, 1) >> 1) - 1;
                if (graph.isLogic(leaf) && growth < least) {
                    best = i;
                    least = growth;
                }
            }
            if (best == NONE) {
                return;
            }
            int opened = leaves.remove(best);
            addLeaf(graph.fanin(opened, 0) >> 1);
            addLeaf(graph.fanin(opened, 1) >> 1);
        }
    }

    /** The leaves that the cut would gain by taking in this node. */
    private int leafCost(int node) {
        return lastWindows[node] == window ? 0 : 1;
    }

    private void addLeaf(int node) {
        if (lastWindows[node] != window) {
            lastWindows[node] = window;
            places[node] = NONE;
            leaves.add(node);
        }
    }

    private boolean hasTruth(int node) {
        return lastWindows[node] == window && places[node] != NONE;
    }

    /** Returns the truth table for the caller to fill. */
    private long[] addToWindow(int node) {
        lastWindows[node] = window;
        places[node] = windowSize;
        windowNodes[windowSize] = node;
        return truths[2 * windowSize++];
    }

    /** Of the node that was added last. */
    private void storeComplement() {
        for (int word = 0; word < WORDS; word++) {
            truths[2 * windowSize - 1][word] = ~truths[2 * windowSize - 2][word];
        }
    }

    private long[] truthOf(int literal) {
        return truths[2 * places[literal >> 1] + (literal & 1)];
    }

    private void simulateCone(int node) {
        if (!hasTruth(node)) {
            simulateCone(graph.fanin(node, 0) >> 1);
            simulateCone(graph.fanin(node, 1) >> 1);
            long[] a = truthOf(graph.fanin(node, 0));
            long[] b = truthOf(graph.fanin(node, 1));
            long[] truth = addToWindow(node);
            for (int word = 0; word < WORDS; word++) {
                truth[word] = graph.isXor(node) ? a[word] ^ b[word] : a[word] & b[word];
            }
            storeComplement();
        }
    }

    /**
     * Takes a node's references off its fanins, and so on down through each gate that is left without any: its MFFC. Returns
     * the area of that cone.
     */
    @CanIgnoreReturnValue
    private int dereference(int node, Extent extent) {
        int area = graph.isXor(node) ? XOR_AREA : AND_AREA;
        for (int pin = 0; pin < 2; pin++) {
            int fanin = graph.fanin(node, pin) >> 1;
            if (graph.reference(fanin, -1) == 0 && isGateWithin(fanin, extent)) {
                area += dereference(fanin, extent);
            }
        }
        return area;
    }

    /** Undoes {@link #dereference} within the window. */
    private void reference(int node) {
        for (int pin = 0; pin < 2; pin++) {
            int fanin = graph.fanin(node, pin) >> 1;
            if (graph.reference(fanin, 1) == 1 && isGateWithin(fanin, Extent.WINDOW)) {
                reference(fanin);
            }
        }
    }

    private boolean isGateWithin(int node, Extent extent) {
        return graph.isLogic(node) && (extent == Extent.GRAPH || places[node] >= leaves.size());
    }

    /** Adds the gates outside the node's cone whose fanins are both in the window. The node's own fan-outs would make a cycle. */
    private void addSideDivisors(int node) {
        for (int at = 0; at < windowSize && windowSize < MAX_DIVISORS; at++) {
            int link = windowNodes[at] == node ? 0 : graph.firstLink(windowNodes[at]);
            for (int tried = 0;
                    link != 0 && tried < MAX_FANOUTS && windowSize < MAX_DIVISORS;
                    link = graph.nextLink(link), tried++) {
                int reader = graph.reader(link);
                int a = graph.fanin(reader, 0) >> 1;
                int b = graph.fanin(reader, 1) >> 1;
                if (graph.isLogic(reader)
                        && graph.references(reader) > 0
                        && hasTruth(a)
                        && hasTruth(b)
                        && a != node
                        && b != node) {
                    simulateCone(reader);
                }
            }
        }
    }

    /** A literal with the node's function, in new gates of less area than the budget; or {@link #NONE}. The MFFC must be
     * dereferenced, which is how its nodes are told from the divisors. */
    private int resubstitute(int node, int budget) {
        int divisorCount = 0;
        for (int at = 0; at < windowSize; at++) {
            if (windowNodes[at] != node && (at < leaves.size() || graph.references(windowNodes[at]) > 0)) {
                divisors[divisorCount++] = 2 * at;
                divisors[divisorCount++] = 2 * at + 1;
            }
        }
        int literal = asDivisorOrAnds(node, truthOf(2 * node), divisorCount, budget);
        return literal == NONE && hasXor && XOR_AREA < budget ? asXor(node, divisorCount, budget - XOR_AREA) : literal;
    }

    /** 0-, 1- and 2-resubstitution, in that order: the target as a divisor, or in one or two new ANDs. */
    private int asDivisorOrAnds(int node, long[] target, int divisorCount, int budget) {
        for (int i = 0; i < divisorCount; i++) {
            if (target[0] == truths[divisors[i]][0] && Arrays.equals(target, truths[divisors[i]])) {
                return literal(divisors[i]);
            }
        }
        int literal = NONE;
        for (int gates = 1; gates <= 2 && gates * AND_AREA < budget; gates++) {
            for (int phase = 0; phase < 2 && literal == NONE; phase++) {
                Kernels.copy(phasedTarget, target, -phase, WORDS);
                literal = asOr(node, phasedTarget, divisorCount, gates);
                literal ^= literal == NONE ? 0 : phase;
            }
        }
        return literal;
    }

    /** The graph's literal for a window literal. */
    private int literal(int windowLiteral) {
        return 2 * windowNodes[windowLiteral >> 1] + (windowLiteral & 1);
    }

    /** As x | y with one gate, or as x | (y & z) with two. Either way x implies the target, and the rest covers what x leaves. */
    private int asOr(int node, long[] target, int divisorCount, int gates) {
        int implicantCount = 0;
        for (int i = 0; i < divisorCount; i++) {
            if (implies(truths[divisors[i]], target)) {
                implicants[implicantCount++] = divisors[i];
            }
        }
        long[] uncovered = new long[WORDS];
        int[] covering = new int[divisorCount];
        for (int i = 0; i < implicantCount; i++) {
            long[] x = truths[implicants[i]];
            Arrays.setAll(uncovered, word -> target[word] & ~x[word]);
            for (int j = i + 1; gates == 1 && j < implicantCount; j++) {
                if (implies(uncovered, truths[implicants[j]])
                        && !hasFanins(node, literal(implicants[i]) ^ 1, literal(implicants[j]) ^ 1)) {
                    return or(literal(implicants[i]), literal(implicants[j]), node);
                }
            }
            int covers = 0;
            for (int j = 0; gates == 2 && j < divisorCount; j++) {
                if (implies(uncovered, truths[divisors[j]])) {
                    for (int k = 0; k < covers; k++) {
                        if (productImplies(truths[divisors[j]], truths[covering[k]], target)) {
                            return or(
                                    literal(implicants[i]),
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

    private boolean hasFanins(int node, int a, int b) {
        return (graph.fanin(node, 0) == a && graph.fanin(node, 1) == b)
                || (graph.fanin(node, 0) == b && graph.fanin(node, 1) == a);
    }

    private int or(int a, int b, int partOf) {
        return graph.add(LogicGraph.Kind.AND, a ^ 1, b ^ 1, partOf) ^ 1;
    }

    /** As the XOR of a divisor with a second function, which must take less area than the budget. The cheapest come first. */
    private int asXor(int node, int divisorCount, int budget) {
        long[] other = new long[WORDS];
        for (int spent = 0; spent < budget && spent <= 2 * AND_AREA; spent += AND_AREA) {
            for (int i = 0; i < divisorCount; i += 2) {
                Kernels.xor(other, truthOf(2 * node), truths[divisors[i]], WORDS);
                int literal = asDivisorOrAnds(node, other, divisorCount, spent + 1);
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
