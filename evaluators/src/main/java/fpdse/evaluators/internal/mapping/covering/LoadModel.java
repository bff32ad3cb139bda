package fpdse.evaluators.internal.mapping.covering;

import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.technology.Drive;
import fpdse.evaluators.internal.mapping.technology.Environment;

/** Guesses what each node will drive, from its readers in the graph and the buffers that it would be given. */
public final class LoadModel {
    /** Beyond so many sinks, a gate is better off driving a buffer. */
    private static final double UNBUFFERED_SINKS = 4.0;

    /** What a buffer adds, in FO4s: to pass it at all, and for each doubling of its sinks. */
    private static final double BUFFER = 1.2;

    private static final double PER_DOUBLING = 0.4;

    private final float[] loads;
    private final float[] buffering;

    public LoadModel(LogicGraph graph, int[] fanouts, Environment environment) {
        loads = new float[graph.size()];
        buffering = new float[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            double sinks = Math.max(1, fanouts[node]);
            loads[node] = (float) (Math.min(sinks, UNBUFFERED_SINKS) * environment.sinkLoad());
            if (sinks > UNBUFFERED_SINKS) {
                double doublings = StrictMath.log(sinks / UNBUFFERED_SINKS) / StrictMath.log(2);
                buffering[node] = (float) (environment.fo4()
                        * (Math.min(doublings, 1) * BUFFER + Math.max(0, doublings - 1) * PER_DOUBLING));
            }
        }
    }

    /** What its load adds to the delay of a cell with this resistance at a node. */
    public float delay(int node, float resistance) {
        return resistance * loads[node] + buffering[node];
    }

    /** For an inverter after that cell. It has half the sinks, and stands beside any buffer. */
    float inverterDelay(int node, Drive inverter) {
        return inverter.delay(0, loads[node] / 2) + inverter.resistance * inverter.loads[0] / 2;
    }
}
