package fpdse.evaluators.internal.mapping.graph;

import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import java.util.function.IntFunction;

/** Turns a restructured graph back into a netlist, so that it can be cut into stages. It is the reverse of {@link Lowering}. */
public final class Raising {
    private Raising() {}

    /** The original is the netlist that the graph was lowered from. It gives the names of the ports and the parts. */
    public static Netlist of(LogicGraph graph, Netlist original) {
        Circuit circuit = new Circuit();
        Wire[] wires = new Wire[graph.size()];
        wires[0] = Wire.ZERO;
        IntFunction<Wire> wire = literal -> (literal & 1) == 1 ? wires[literal >> 1].not() : wires[literal >> 1];
        int first = 0;
        for (Port port : original.inputs()) {
            Bus bus = circuit.input(port.name(), port.width());
            for (int bit = 0; bit < port.width(); bit++) {
                wires[graph.inputs[first++] >> 1] = bus.bit(bit);
            }
        }
        for (int node = 1; node < graph.size(); node++) {
            if (graph.kind(node) != LogicGraph.Kind.INPUT) {
                int gate = node;
                wires[node] = circuit.part(original.parts().get(graph.partOf(node)), () -> gate(graph, gate, wire));
            }
        }
        first = 0;
        for (Port port : original.outputs()) {
            int from = first;
            circuit.output(port.name(), Bus.of(port.width(), bit -> wire.apply(graph.outputs[from + bit])));
            first += port.width();
        }
        return circuit.build();
    }

    private static Wire gate(LogicGraph graph, int node, IntFunction<Wire> wire) {
        Wire a = wire.apply(graph.fanin(graph.gateOf(node), 0));
        Wire b = wire.apply(graph.fanin(graph.gateOf(node), 1));
        Wire c = wire.apply(graph.fanin(graph.gateOf(node), 2));
        return switch (graph.kind(node)) {
            case AND -> a.and(b);
            case XOR -> a.xor(b);
            case CARRY -> a.majority(b, c);
            case SUM -> a.xor(b, c);
            case INPUT -> throw new IllegalArgumentException("not a gate");
        };
    }
}
