package fpdse.evaluators.internal.mapping.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.technology.Technology;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SweepingTest {
    @Test
    void itKeepsTheFunctionOfAdderCells() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            LogicGraph graph = Samples.randomGraph(seed);
            assertEquals(Functions.of(graph), Functions.of(Sweeping.apply(graph)));
        }
    }

    /**
     * With six inputs, every window is small enough for a proof. These graphs have no adder cells: one whose input proves
     * constant falls apart into new gates, which only a second pass would merge.
     */
    @Test
    void itLeavesNoTwoGatesAlikeAndNoneConstant() {
        Technology technology = Samples.technology(Samples.XOR);
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            LogicGraph graph = Samples.lower(Samples.randomCircuit(seed), technology);
            LogicGraph swept = Sweeping.apply(graph);
            assertEquals(Functions.of(graph), Functions.of(swept));

            long[] nodes = Functions.nodes(swept);
            int[] fanouts = swept.fanouts();
            Set<Long> seen = new HashSet<>(Set.of(0L));
            for (int node = 1; node < swept.size(); node++) {
                long eitherPhase = nodes[node] ^ -(nodes[node] & 1);
                assertTrue(fanouts[node] == 0 || seen.add(eitherPhase), "seed " + seed + ", node " + node);
            }
        }
    }

    /** Random vectors never set 40 bits at once, so simulation alone would take this AND for a constant. */
    @Test
    void aSignalThatSeldomSwitchesIsKept() {
        LogicGraph graph = Samples.graph(40);
        int all = 1;
        for (int bit = 0; bit < 40; bit++) {
            all = graph.and(all, graph.inputs[bit] ^ (bit & 1));
        }
        graph.outputs = new int[] {all};
        assertEquals(39, Samples.count(Sweeping.apply(graph), LogicGraph.Kind.AND));
    }
}
