package fpdse.netlist;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The growing list of gates behind a circuit. It folds constants, and hands back the existing gate when asked for the
 * same one twice. A literal is twice a node's index, plus one if inverted.
 */
final class GateTable {
    Gate[] kinds = new Gate[2048];
    int[] inputs = new int[3 * kinds.length];
    int[] parts = new int[kinds.length];
    int size = 1;
    int currentPart;

    final List<HardBlock> blocks = new ArrayList<>();

    /** The result of each block by its inputs, so that asking twice gives the same one. */
    private final Map<ImmutableIntArray, Bus> blockResults = new HashMap<>();

    /** The first gate of the block that is being built, or 0. A block shares no gate with anything else, so its own are kept apart. */
    private int blockStart;

    private final BitSet inBlocks = new BitSet();

    private final Map<List<Object>, Integer> blockGates = new HashMap<>();

    private int[] arrivals = new int[kinds.length];
    private int[] buckets = new int[2 * kinds.length];

    GateTable() {
        kinds[0] = Gate.ZERO;
    }

    int arrival(int literal) {
        return arrivals[literal >> 1];
    }

    int input() {
        return 2 * append(Gate.INPUT, 0, 0, 0, 0);
    }

    int and(int a, int b) {
        if (a > b) {
            return and(b, a);
        }
        if (a == 0 || a == (b ^ 1)) {
            return 0;
        }
        if (a == 1 || a == b) {
            return b;
        }
        return intern(Gate.AND, a, b, 0, Math.max(arrival(a), arrival(b)) + 1);
    }

    int xor(int a, int b) {
        if (a > b) {
            return xor(b, a);
        }
        if (a < 2 || a >> 1 == b >> 1) {
            return a ^ b;
        }
        return intern(Gate.XOR, a & ~1, b & ~1, 0, Math.max(arrival(a), arrival(b)) + 2) ^ ((a ^ b) & 1);
    }

    /** The select is not a constant. */
    int mux(int select, int set, int clear) {
        if ((select & 1) == 1) {
            return mux(select ^ 1, clear, set);
        }
        int high = set >> 1 == select >> 1 ? (set & 1) ^ 1 : set;
        int low = clear >> 1 == select >> 1 ? clear & 1 : clear;
        if (high >> 1 == low >> 1) {
            return high == low ? low : xor(select, low);
        }
        if (high < 2) {
            return and(select ^ 1, low ^ high) ^ high;
        }
        if (low < 2) {
            return and(select, high ^ low) ^ low;
        }
        int flip = low & 1;
        int arrival = Math.max(arrival(select), Math.max(arrival(high), arrival(low))) + 2;
        return intern(Gate.MUX, select, high ^ flip, low ^ flip, arrival) ^ flip;
    }

    int majority(int a, int b, int c) {
        if (later(a, b)) {
            return majority(b, a, c);
        }
        if (later(b, c)) {
            return majority(a, c, b);
        }
        if (a >> 1 == b >> 1) {
            return a == b ? a : c;
        }
        if (b >> 1 == c >> 1) {
            return b == c ? b : a;
        }
        if (a < 2) {
            return and(b ^ a, c ^ a) ^ a;
        }
        int flip = ((a & 1) + (b & 1) + (c & 1)) >> 1;
        return intern(Gate.MAJORITY, a ^ flip, b ^ flip, c ^ flip, Math.max(arrival(b) + 3, arrival(c) + 2)) ^ flip;
    }

    int xor3(int a, int b, int c) {
        if (later(a, b)) {
            return xor3(b, a, c);
        }
        if (later(b, c)) {
            return xor3(a, c, b);
        }
        if (a < 2 || a >> 1 == b >> 1) {
            return xor(a ^ b, c);
        }
        if (b >> 1 == c >> 1) {
            return a ^ b ^ c;
        }
        return intern(Gate.XOR3, a & ~1, b & ~1, c & ~1, Math.max(arrival(b) + 2, arrival(c)) + 2) ^ ((a ^ b ^ c) & 1);
    }

    /** Runs the code that builds a hard block's gates. */
    Bus block(boolean isCarry, Bus operands, Supplier<Bus> gates) {
        int[] in = literals(operands);
        return blockResults.computeIfAbsent(ImmutableIntArray.copyOf(in), key -> {
            blockStart = size;
            Bus result = gates.get();
            blocks.add(new HardBlock(isCarry, in, literals(result), blockStart, size));
            inBlocks.set(blockStart, size);
            blockStart = 0;
            blockGates.clear();
            return result;
        });
    }

    private static int[] literals(Bus bus) {
        return IntStream.range(0, bus.width()).map(bit -> bus.bit(bit).literal).toArray();
    }

    private boolean later(int a, int b) {
        return arrival(a) != arrival(b) ? arrival(a) > arrival(b) : a >> 1 > b >> 1;
    }

    private int intern(Gate kind, int a, int b, int c, int arrival) {
        if (blockStart > 0) {
            return 2 * blockGates.computeIfAbsent(List.of(kind, a, b, c), key -> append(kind, a, b, c, arrival));
        }
        int node = buckets[bucket(kind, a, b, c)];
        if (node == 0) {
            node = append(kind, a, b, c, arrival);
            buckets[bucket(kind, a, b, c)] = node;
        }
        return 2 * node;
    }

    /** The bucket that holds this gate, or the empty one where it belongs. */
    private int bucket(Gate kind, int a, int b, int c) {
        int mask = buckets.length - 1;
        int hash = (a * 0x9E3779B1 + b) * 0x85EBCA6B + c * 0xC2B2AE35 + kind.arity();
        for (int at = (hash ^ (hash >>> 15)) & mask; ; at = (at + 1) & mask) {
            int node = buckets[at];
            if (node == 0
                    || (kinds[node] == kind
                            && inputs[3 * node] == a
                            && inputs[3 * node + 1] == b
                            && inputs[3 * node + 2] == c)) {
                return at;
            }
        }
    }

    private int append(Gate kind, int a, int b, int c, int arrival) {
        if (size == kinds.length) {
            grow();
        }
        kinds[size] = kind;
        inputs[3 * size] = a;
        inputs[3 * size + 1] = b;
        inputs[3 * size + 2] = c;
        arrivals[size] = arrival;
        parts[size] = currentPart;
        return size++;
    }

    private void grow() {
        kinds = Arrays.copyOf(kinds, 2 * size);
        inputs = Arrays.copyOf(inputs, 6 * size);
        parts = Arrays.copyOf(parts, 2 * size);
        arrivals = Arrays.copyOf(arrivals, 2 * size);
        buckets = new int[4 * size];
        for (int node = 1; node < size; node++) {
            if (kinds[node] != Gate.INPUT && !inBlocks.get(node) && (blockStart == 0 || node < blockStart)) {
                buckets[bucket(kinds[node], inputs[3 * node], inputs[3 * node + 1], inputs[3 * node + 2])] = node;
            }
        }
    }
}
