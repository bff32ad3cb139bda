package fpdse.evaluators.internal.fpga;

import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import fpdse.evaluators.internal.pipeline.TimedGates;
import fpdse.netlist.Gate;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the LUT mapper covers: a netlist's gates, with each hard block as the family's primitive. A primitive's outputs are sources,
 * as the inputs are. Nodes come after all that they depend on, and a signal is a literal.
 */
final class LutGraph {
    private static final int[] NONE = {};

    /** By node: its gate and that gate's literals, or INPUT and none for a source. */
    private final List<Gate> gates = new ArrayList<>(List.of(Gate.ZERO));

    private final List<int[]> fanins = new ArrayList<>(List.of(NONE));
    private final List<Integer> parts = new ArrayList<>(List.of(0));

    /** By the node of each of its outputs. Its inputs are literals here, and its outputs nodes. */
    private final Map<Integer, Primitive> drivers = new HashMap<>();

    /** The sums that belong in the LUT beside a carry cell. Each reads that cell's inputs, and no others. */
    private final BitSet besideCarry = new BitSet();

    /** The literal that each node of the netlist became. It is 0 within a hard block. */
    final int[] literals;

    final int[] inputs;
    final int[] outputs;
    private final int[] readers;
    private int part;

    LutGraph(Netlist netlist, Primitive.Kind carries) {
        literals = new int[netlist.size()];
        readers = readers(netlist);
        Map<Integer, HardBlock> blocks = Maps.uniqueIndex(netlist.hardBlocks(), HardBlock::from);
        int node = 1;
        while (node < netlist.size()) {
            int first = node;
            part = netlist.part(node);
            HardBlock block = blocks.get(node);
            if (block == null) {
                literals[node++] = add(
                        netlist.gate(first),
                        IntStream.range(0, netlist.gate(first).arity())
                                .map(pin -> literal(netlist.fanin(first, pin)))
                                .toArray());
            } else {
                lower(block, block.isCarry() ? carries : Primitive.Kind.DSP);
                node = block.to();
            }
        }
        inputs = ports(netlist.inputs());
        outputs = ports(netlist.outputs());
    }

    private static int[] readers(Netlist netlist) {
        TimedGates gates = new TimedGates(netlist);
        int[] readers = new int[netlist.size()];
        IntStream.range(1, netlist.size())
                .filter(node -> !gates.follows(node))
                .forEach(node -> IntStream.of(gates.fanins(node)).forEach(input -> readers[input]++));
        netlist.outputs()
                .forEach(port -> IntStream.range(0, port.width()).forEach(bit -> readers[port.literal(bit) >> 1]++));
        return readers;
    }

    private int[] ports(List<Port> ports) {
        return ports.stream()
                .flatMapToInt(port -> IntStream.range(0, port.width()).map(bit -> literal(port.literal(bit))))
                .toArray();
    }

    private int literal(int source) {
        return literals[source >> 1] ^ (source & 1);
    }

    private int add(Gate gate, int... pins) {
        gates.add(gate);
        fanins.add(pins);
        parts.add(part);
        return 2 * (gates.size() - 1);
    }

    private void lower(HardBlock block, Primitive.Kind kind) {
        int[] pins = IntStream.of(block.inputs()).map(this::literal).toArray();
        int[] results = block.outputs();
        if (kind == Primitive.Kind.MUX_CARRY) {
            int direct = directCost(block.inputs()[0]) <= directCost(block.inputs()[1]) ? pins[0] : pins[1];
            pins[0] = Math.min(pins[0], pins[1]) < 2 ? pins[0] ^ pins[1] : add(Gate.XOR, pins[0], pins[1]);
            pins[1] = direct;
        } else if (kind == Primitive.Kind.MAJORITY_CARRY && results[Primitive.SUM] >= 0) {
            int sum = add(Gate.XOR3, pins);
            besideCarry.set(sum >> 1);
            literals[results[Primitive.SUM] >> 1] = sum ^ (results[Primitive.SUM] & 1);
            results[Primitive.SUM] = -1;
        }
        int[] nodes = new int[results.length];
        for (int bit = 0; bit < results.length; bit++) {
            nodes[bit] = results[bit] < 0 ? -1 : add(Gate.INPUT) >> 1;
            if (results[bit] >= 0) {
                literals[results[bit] >> 1] = 2 * nodes[bit] + (results[bit] & 1);
            }
        }
        Primitive primitive =
                new Primitive(kind, ImmutableIntArray.copyOf(pins), ImmutableIntArray.copyOf(nodes), 0, part);
        IntStream.of(nodes).filter(output -> output >= 0).forEach(output -> drivers.put(output, primitive));
    }

    /** Where two operands are equal either is the carry, and that pin has no LUT before it. This guesses what each would cost there. */
    private int directCost(int source) {
        int literal = literal(source);
        if (literal < 2) {
            return 0;
        }
        return isGate(literal >> 1) ? readers[source >> 1] > 1 ? 2 : 3 : (literal & 1) == 0 ? 1 : 4;
    }

    int size() {
        return gates.size();
    }

    boolean isGate(int node) {
        return fanins.get(node).length > 0;
    }

    int[] fanins(int node) {
        return fanins.get(node);
    }

    int part(int node) {
        return parts.get(node);
    }

    boolean isBesideCarry(int node) {
        return besideCarry.get(node);
    }

    /** Null for a gate, an input and the constant. */
    @Nullable
    Primitive driver(int node) {
        return drivers.get(node);
    }

    /** Whether a literal is a carry as it comes out of its cell, so that the next bit can take it along the chain. */
    boolean isCarryOut(int literal) {
        Primitive driver = drivers.get(literal >> 1);
        return driver != null && driver.isCarry() && literal == 2 * driver.output(Primitive.CARRY_OUT);
    }

    /** A gate's value, 64 cases at once, from those of the literals that it reads. */
    long evaluate(int node, IntToLongFunction values) {
        long[] in = IntStream.of(fanins.get(node))
                .mapToLong(literal -> values.applyAsLong(literal >> 1) ^ -(literal & 1L))
                .toArray();
        return switch (gates.get(node)) {
            case AND -> in[0] & in[1];
            case XOR -> in[0] ^ in[1];
            case MUX -> (in[0] & in[1]) | (~in[0] & in[2]);
            case MAJORITY -> (in[0] & in[1]) | (in[2] & (in[0] | in[1]));
            case XOR3 -> in[0] ^ in[1] ^ in[2];
            case ZERO, INPUT -> throw new IllegalArgumentException("not a gate");
        };
    }
}
