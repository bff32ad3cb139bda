package fpdse.evaluators;

import fpdse.evaluators.internal.liberty.Cell;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.timing.Instance;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The truth table of each output bit of a circuit with up to six input bits, a long for each. It shares no code with the
 * simulator or the mapper.
 */
public final class Functions {
    private Functions() {}

    public static long variable(int index) {
        return IntStream.range(0, 64)
                .mapToLong(row -> (long) ((row >> index) & 1) << row)
                .sum();
    }

    /** A literal's table, from those of the nodes. */
    public static long of(long[] nodes, int literal) {
        return nodes[literal >> 1] ^ -(literal & 1L);
    }

    private static long majority(long a, long b, long c) {
        return (a & b) | (a & c) | (b & c);
    }

    private static IntStream literals(List<Port> ports) {
        return ports.stream()
                .flatMapToInt(port -> IntStream.range(0, port.width()).map(port::literal));
    }

    public static List<Long> of(Netlist netlist) {
        long[] nodes = new long[netlist.size()];
        int[] inputs = literals(netlist.inputs()).toArray();
        for (int bit = 0; bit < inputs.length; bit++) {
            nodes[inputs[bit] >> 1] = variable(bit);
        }
        for (int node = 1; node < nodes.length; node++) {
            long a = of(nodes, netlist.fanin(node, 0));
            long b = of(nodes, netlist.fanin(node, 1));
            long c = of(nodes, netlist.fanin(node, 2));
            nodes[node] = switch (netlist.gate(node)) {
                case ZERO, INPUT -> nodes[node];
                case AND -> a & b;
                case XOR -> a ^ b;
                case MUX -> (a & b) | (~a & c);
                case XOR3 -> a ^ b ^ c;
                case MAJORITY -> majority(a, b, c);
            };
        }
        return literals(netlist.outputs())
                .mapToObj(literal -> of(nodes, literal))
                .toList();
    }

    /** The table of every node. */
    public static long[] nodes(LogicGraph graph) {
        long[] nodes = new long[graph.size()];
        for (int bit = 0; bit < graph.inputs.length; bit++) {
            nodes[graph.inputs[bit] >> 1] = variable(bit);
        }
        for (int node = 1; node < nodes.length; node++) {
            long a = of(nodes, graph.fanin(graph.gateOf(node), 0));
            long b = of(nodes, graph.fanin(graph.gateOf(node), 1));
            long c = of(nodes, graph.fanin(graph.gateOf(node), 2));
            nodes[node] = switch (graph.kind(node)) {
                case INPUT -> nodes[node];
                case AND -> a & b;
                case XOR -> a ^ b;
                case SUM -> a ^ b ^ c;
                case CARRY -> majority(a, b, c);
            };
        }
        return nodes;
    }

    public static List<Long> of(LogicGraph graph) {
        long[] nodes = nodes(graph);
        return Arrays.stream(graph.outputs)
                .mapToObj(literal -> of(nodes, literal))
                .toList();
    }

    /** Of cells without registers, from the port a to the port y. */
    public static List<Long> of(MappedNetlist mapped) {
        long[] nets = new long[mapped.nets()];
        nets[1] = -1;
        List<Integer> inputs = mapped.inputs().get("a");
        for (int bit = 0; bit < inputs.size(); bit++) {
            nets[inputs.get(bit)] = variable(bit);
        }
        for (Instance instance : mapped.instances()) {
            long[] pins =
                    Arrays.stream(instance.inputs).mapToLong(net -> nets[net]).toArray();
            List<Cell.Output> outputs = instance.cell().outputs();
            for (int pin = 0; pin < outputs.size(); pin++) {
                nets[instance.output(pin)] = compose(outputs.get(pin).truth(), pins);
            }
        }
        return mapped.outputs().get("y").stream().map(net -> nets[net]).toList();
    }

    /** A function of up to four arguments, applied to their tables. */
    public static long compose(int truth, long[] arguments) {
        long result = 0;
        for (int row = 0; row < 1 << arguments.length; row++) {
            long minterm = -((truth >> row) & 1L);
            for (int i = 0; i < arguments.length; i++) {
                minterm &= ((row >> i) & 1) == 1 ? arguments[i] : ~arguments[i];
            }
            result |= minterm;
        }
        return result;
    }
}
