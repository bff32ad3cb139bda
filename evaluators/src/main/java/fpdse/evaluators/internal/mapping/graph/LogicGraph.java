package fpdse.evaluators.internal.mapping.graph;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.evaluators.internal.sim.Kernels;
import fpdse.netlist.Netlist;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * What the mapper covers: two-input ANDs and XORs, and the full adders that are to be cells. Nodes come after their inputs, and
 * a signal is a literal, as in a {@link Netlist}. Asking for a gate twice gives the same one.
 */
public final class LogicGraph {
    /** A sum is always the node after its carry. */
    public enum Kind {
        INPUT,
        AND,
        XOR,
        CARRY,
        SUM
    }

    private Kind[] kinds;
    private int[] fanins;
    private int[] parts;
    private int[] buckets;
    private int size = 1;

    /** The literal of each bit, port after port. */
    public int[] inputs = {};

    public int[] outputs = {};

    /** The nodes from this one on are the multiplexers of {@link RegisterInputs}. */
    public int firstHold = Integer.MAX_VALUE;

    /** The part that new nodes are booked to. */
    public int part;

    public LogicGraph(int capacity) {
        int rounded = Integer.highestOneBit(capacity + 16) * 2;
        kinds = new Kind[rounded];
        fanins = new int[3 * rounded];
        parts = new int[rounded];
        buckets = new int[2 * rounded];
        kinds[0] = Kind.INPUT;
    }

    public int size() {
        return size;
    }

    public Kind kind(int node) {
        return kinds[node];
    }

    /** Whether a node is covered by matching cuts, as opposed to an input or an adder cell's output. */
    public boolean isLogic(int node) {
        return kinds[node] == Kind.AND || kinds[node] == Kind.XOR;
    }

    /** A sum has none of its own: they are its carry's. */
    public int arity(int node) {
        return isLogic(node) ? 2 : kinds[node] == Kind.CARRY ? 3 : 0;
    }

    /** The node that holds this one's inputs: for a sum its carry, and for any other itself. */
    public int gateOf(int node) {
        return kinds[node] == Kind.SUM ? node - 1 : node;
    }

    public int fanin(int node, int pin) {
        return fanins[3 * node + pin];
    }

    public int partOf(int node) {
        return parts[node];
    }

    public int input() {
        return 2 * append(Kind.INPUT, 0, 0, 0);
    }

    public int and(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        if (low == 0 || low == (high ^ 1)) {
            return 0;
        }
        return low == 1 || low == high ? high : intern(Kind.AND, low, high);
    }

    public int or(int a, int b) {
        return and(a ^ 1, b ^ 1) ^ 1;
    }

    public int xor(int a, int b) {
        if (a < 2 || b < 2 || a >> 1 == b >> 1) {
            return a ^ b;
        }
        return intern(Kind.XOR, Math.min(a, b) & ~1, Math.max(a, b) & ~1) ^ ((a ^ b) & 1);
    }

    /** For a library that has no XOR, or to share an AND of the same signals. */
    int xorByAnd(int a, int b) {
        return and(and(a, b) ^ 1, or(a, b));
    }

    /** The carry and the sum, as gates. The last input passes the fewest. */
    int[] adderOfGates(int a, int b, int c) {
        int half = xorByAnd(a, b);
        return new int[] {or(and(a, b), and(half, c)), xorByAnd(half, c)};
    }

    /** The carry and the sum, as a cell. No cell can read a constant, so with one they are gates. */
    int[] fullAdder(int a, int b, int c) {
        if (Math.min(a, Math.min(b, c)) < 2) {
            return adderOfGates(a, b, c);
        }
        int carry = append(Kind.CARRY, a, b, c);
        append(Kind.SUM, 0, 0, 0);
        return new int[] {2 * carry, 2 * carry + 2};
    }

    /** How many gates and outputs read each node, leaving out gates that no output depends on. */
    public int[] fanouts() {
        int[] fanouts = new int[size];
        for (int literal : outputs) {
            fanouts[literal >> 1]++;
        }
        for (int node = size - 1; node > 0; node--) {
            boolean live = fanouts[node] > 0 || (kinds[node] == Kind.CARRY && fanouts[node + 1] > 0);
            for (int pin = 0; live && pin < arity(node); pin++) {
                fanouts[fanin(node, pin) >> 1]++;
            }
        }
        return fanouts;
    }

    /** Works out so many words of a gate's values, from those of the nodes that it reads. */
    public void evaluate(int node, IntFunction<long[]> values, long[] out, int words) {
        int a = fanin(gateOf(node), 0);
        int b = fanin(gateOf(node), 1);
        int c = fanin(gateOf(node), 2);
        long[] x = values.apply(a >> 1);
        long[] y = values.apply(b >> 1);
        switch (kinds[node]) {
            case AND -> Kernels.and(out, x, -(a & 1), y, -(b & 1), words);
            case XOR -> Kernels.xor(out, x, y, words);
            case CARRY -> Kernels.majority(out, x, -(a & 1), y, -(b & 1), values.apply(c >> 1), -(c & 1), words);
            case SUM -> {
                Kernels.xor3(out, x, y, values.apply(c >> 1), words);
                Kernels.copy(out, out, -((a ^ b ^ c) & 1), words);
            }
            case INPUT -> throw new IllegalArgumentException("not a gate");
        }
    }

    /** Builds this graph's gates in another. Each literal that results passes through a function, which may choose an equal one. */
    public LogicGraph rebuild(LogicGraph built, IntUnaryOperator settle) {
        int[] literals = new int[size];
        IntUnaryOperator renamed = literal -> settle.applyAsInt(literals[literal >> 1]) ^ (literal & 1);
        for (int node = 1; node < size; node++) {
            built.part = parts[node];
            built.copy(kinds[node], node, fanins, literals, renamed);
        }
        built.inputs =
                Arrays.stream(inputs).map(literal -> literals[literal >> 1]).toArray();
        built.outputs = Arrays.stream(outputs).map(renamed).toArray();
        return built;
    }

    /** Makes a gate like a node of another graph, which has three fanins for each, and notes the literal that it became. */
    public void copy(Kind kind, int node, int[] theirFanins, int[] literals, IntUnaryOperator renamed) {
        int a = renamed.applyAsInt(theirFanins[3 * node]);
        int b = renamed.applyAsInt(theirFanins[3 * node + 1]);
        literals[node] = switch (kind) {
            case INPUT -> input();
            case AND -> and(a, b);
            case XOR -> xor(a, b);
            case CARRY -> {
                int[] adder = fullAdder(a, b, renamed.applyAsInt(theirFanins[3 * node + 2]));
                literals[node + 1] = adder[1];
                yield adder[0];
            }
            case SUM -> literals[node];
        };
    }

    private int intern(Kind kind, int a, int b) {
        int node = buckets[bucket(kind, a, b)];
        if (node == 0) {
            node = append(kind, a, b, 0);
            buckets[bucket(kind, a, b)] = node;
        }
        return 2 * node;
    }

    /** The bucket that holds this gate, or the empty one where it belongs. */
    private int bucket(Kind kind, int a, int b) {
        int mask = buckets.length - 1;
        int hash = (a * 0x9E3779B1 + b) * 0x85EBCA6B;
        int at = (hash ^ (hash >>> 15)) & mask;
        for (int node = buckets[at];
                node != 0 && (kinds[node] != kind || fanin(node, 0) != a || fanin(node, 1) != b);
                node = buckets[at]) {
            at = (at + 1) & mask;
        }
        return at;
    }

    @CanIgnoreReturnValue
    private int append(Kind kind, int a, int b, int c) {
        if (size == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * size);
            fanins = Arrays.copyOf(fanins, 6 * size);
            parts = Arrays.copyOf(parts, 2 * size);
            buckets = new int[4 * size];
            for (int node = 1; node < size; node++) {
                if (isLogic(node)) {
                    buckets[bucket(kinds[node], fanin(node, 0), fanin(node, 1))] = node;
                }
            }
        }
        kinds[size] = kind;
        fanins[3 * size] = a;
        fanins[3 * size + 1] = b;
        fanins[3 * size + 2] = c;
        parts[size] = part;
        return size++;
    }
}
