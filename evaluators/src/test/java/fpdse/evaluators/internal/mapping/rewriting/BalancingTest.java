package fpdse.evaluators.internal.mapping.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BalancingTest {
    private static int depth(LogicGraph graph) {
        int[] depths = new int[graph.size()];
        for (int node = 1; node < graph.size(); node++) {
            depths[node] = graph.isLogic(node)
                    ? 1 + Math.max(depths[graph.fanin(node, 0) >> 1], depths[graph.fanin(node, 1) >> 1])
                    : 0;
        }
        return Arrays.stream(graph.outputs)
                .map(literal -> depths[literal >> 1])
                .max()
                .orElseThrow();
    }

    /** The carry out of a ripple adder, and beside it a short chain of other inputs. */
    private static LogicGraph chains() {
        LogicGraph graph = Samples.graph(70);
        int carry = graph.inputs[0];
        for (int bit = 1; bit < 64; bit += 2) {
            carry = graph.or(graph.inputs[bit], graph.and(graph.inputs[bit + 1], carry));
        }
        int aside = graph.inputs[65];
        for (int bit = 66; bit < 70; bit++) {
            aside = graph.and(aside, graph.inputs[bit]);
        }
        graph.outputs = new int[] {carry, aside};
        return graph;
    }

    @Test
    void keepsTheFunctionAtEveryShare() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            LogicGraph graph = Samples.lower(Samples.randomCircuit(seed), Samples.PLAIN);
            Balancing balancing = new Balancing(graph);
            for (double share : new double[] {1, 0, 0.5}) {
                assertEquals(Functions.of(graph), Functions.of(balancing.rebuild(share)));
            }
        }
    }

    @Test
    void goesOnlyAsFarAsItIsAsked() {
        LogicGraph graph = chains();
        Balancing balancing = new Balancing(graph);
        List<LogicGraph> rebuilt =
                Stream.of(0.0, 0.5, 1.0).map(balancing::rebuild).toList();
        assertEquals(64, depth(graph));
        assertTrue(depth(rebuilt.get(2)) <= 36, () -> "depth " + depth(rebuilt.get(2)));
        assertEquals((64 + depth(rebuilt.get(2))) / 2.0, depth(rebuilt.get(1)), 2);
        assertEquals(Samples.count(graph, LogicGraph.Kind.AND), Samples.count(rebuilt.get(0), LogicGraph.Kind.AND));
        assertTrue(Samples.count(rebuilt.get(1), LogicGraph.Kind.AND)
                < Samples.count(rebuilt.get(2), LogicGraph.Kind.AND));

        LogicGraph fastest = rebuilt.get(2);
        fastest.outputs = new int[] {fastest.outputs[1]};
        assertEquals(4, depth(fastest), "a path with slack stays as it was");
    }
}
