package fpdse.evaluators.internal.mapping;

import com.google.common.primitives.Doubles;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.LoadModel;
import fpdse.evaluators.internal.mapping.covering.Matching;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.graph.Lowering;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;

/** The delay of each gate of a netlist in ns, as its fastest cover has them. Cuts between stages are placed by these. */
public final class GateDelays {
    /** No gate is taken for free, in FO4s, though one cell may cover several. */
    private static final double LEAST = 0.1;

    private final double[] gates;
    private final double[] loads;
    private final double depth;

    private GateDelays(double[] gates, double[] loads, double depth) {
        this.depth = depth;
        this.gates = gates;
        this.loads = loads;
    }

    public static GateDelays of(Technology technology, Form form) {
        Netlist netlist = form.netlist();
        Lowering lowering = new Lowering(netlist, technology, form.stretch());
        LogicGraph graph = lowering.graph;
        float[] arrivals = Matching.fastest(
                        graph,
                        technology,
                        form.effort(),
                        new float[graph.inputs.length],
                        new float[graph.outputs.length])
                .arrivals;
        LoadModel model = new LoadModel(graph, graph.fanouts(), technology.environment());
        float resistance = technology.inverter().resistance;
        double[] gates = new double[netlist.size()];
        double[] loads = new double[netlist.size()];
        double[] settled = new double[netlist.size()];
        for (int node = 1; node < netlist.size(); node++) {
            double latest = 0;
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                latest = Math.max(latest, settled[netlist.fanin(node, pin) >> 1]);
            }
            int literal = lowering.literals[node];
            double arrival = Math.min(arrivals[literal], arrivals[literal ^ 1]);
            loads[node] = Math.max(
                    0,
                    model.delay(literal >> 1, resistance)
                            - resistance * technology.environment().sinkLoad());
            // A node that the cover has no use for never arrives.
            double own = arrival < Cover.NEVER / 4 ? arrival - latest - loads[node] : 0;
            gates[node] = netlist.gate(node) == Gate.INPUT
                    ? 0
                    : Math.max(LEAST * technology.environment().fo4(), own);
            settled[node] = latest + gates[node] + loads[node];
        }
        return new GateDelays(gates, loads, Doubles.max(settled));
    }

    /** The longest path through the whole netlist. */
    public double depth() {
        return depth;
    }

    /** From a gate's latest input to its output, if that had one reader. */
    public double gate(int node) {
        return gates[node];
    }

    /** What a node's other readers add. A register after the node moves that into the next stage. */
    public double load(int node) {
        return loads[node];
    }
}
