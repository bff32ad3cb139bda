package fpdse.evaluators.internal.pipeline;

import fpdse.evaluators.internal.mapping.Form;
import fpdse.evaluators.internal.mapping.covering.Cover;
import fpdse.evaluators.internal.mapping.covering.LoadModel;
import fpdse.evaluators.internal.mapping.covering.Matching;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.graph.Lowering;
import fpdse.evaluators.internal.mapping.technology.Technology;

/** The delay of each gate of a netlist on standard cells, as its fastest cover has them. */
final class CellDelays {
    /** The least delay of a gate, in FO4s. */
    private static final double LEAST = 0.1;

    private CellDelays() {}

    static TimedGates of(Technology technology, Form form) {
        Lowering lowering = new Lowering(form.netlist(), technology, form.stretch());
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
        TimedGates gates = new TimedGates(form.netlist());
        for (int node = 1; node < gates.loads.length; node++) {
            gates.loads[node] = Math.max(
                    0,
                    model.delay(lowering.literals[node] >> 1, resistance)
                            - resistance * technology.environment().sinkLoad());
        }
        gates.time(
                node -> {
                    double arrival = Math.min(arrivals[lowering.literals[node]], arrivals[lowering.literals[node] ^ 1]);
                    return arrival < Cover.NEVER / 4 ? arrival : Double.NaN;
                },
                LEAST * technology.environment().fo4());
        return gates;
    }
}
