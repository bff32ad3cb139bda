package fpdse.evaluators.internal.mapping.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResubstitutionTest {
    private static long ands(LogicGraph graph) {
        return Samples.count(graph, LogicGraph.Kind.AND);
    }

    /** As the pass weighs it. */
    private static long area(LogicGraph graph) {
        return 3 * ands(graph) + 7 * Samples.count(graph, LogicGraph.Kind.XOR);
    }

    private static LogicGraph apply(LogicGraph graph, boolean zeroGain, boolean hasXor) {
        LogicGraph result = Resubstitution.apply(graph, zeroGain, hasXor);
        assertEquals(Functions.of(graph), Functions.of(result));
        return result;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itKeepsTheFunctionAndNeverAddsArea(boolean zeroGain) {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            LogicGraph graph = Samples.randomGraph(seed);
            assertTrue(area(apply(graph, zeroGain, true)) <= area(graph), "seed " + seed);
        }
    }

    @Test
    void aNodeThatEqualsADivisorTakesNoGate() {
        LogicGraph graph = Samples.graph(2);
        int[] x = graph.inputs;
        graph.outputs = new int[] {Samples.or(graph, graph.and(x[0], x[1]), graph.and(x[0], x[1] ^ 1))};
        LogicGraph result = apply(graph, false, true);
        assertEquals(result.inputs[0], result.outputs[0]);
    }

    /** ab + ac is a(b + c): two gates for three, and only one if b + c is there anyway. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCommonFactorIsTakenOut(boolean sumIsAnOutput) {
        LogicGraph graph = Samples.graph(3);
        int[] x = graph.inputs;
        int sum = sumIsAnOutput ? Samples.or(graph, x[1], x[2]) : 0;
        graph.outputs = new int[] {sum, Samples.or(graph, graph.and(x[0], x[1]), graph.and(x[0], x[2]))};
        assertEquals(2, ands(apply(graph, false, true)));
    }

    /** With ab and ac as outputs, the MFFC of ab + ac is its one gate, and a(b + c) would take two. */
    @Test
    void gatesThatOthersReadAreNoSaving() {
        LogicGraph graph = Samples.graph(3);
        int[] x = graph.inputs;
        int ab = graph.and(x[0], x[1]);
        int ac = graph.and(x[0], x[2]);
        graph.outputs = new int[] {ab, ac, Samples.or(graph, ab, ac)};
        assertEquals(3, ands(apply(graph, true, true)));
    }

    @Test
    void threeAndsBecomeAnXorOnlyIfTheLibraryHasOne() {
        LogicGraph graph = Samples.graph(2);
        int[] x = graph.inputs;
        graph.outputs = new int[] {Samples.or(graph, graph.and(x[0], x[1] ^ 1), graph.and(x[0] ^ 1, x[1]))};
        assertEquals(7, area(apply(graph, false, true)));
        assertEquals(9, area(apply(graph, false, false)));
    }

    /** (ab)c may become a(bc), where both products are outputs, but it saves nothing. */
    @Test
    void aZeroGainMoveIsMadeOnlyOnRequest() {
        LogicGraph graph = Samples.graph(3);
        int[] x = graph.inputs;
        int ab = graph.and(x[0], x[1]);
        graph.outputs = new int[] {ab, graph.and(x[1], x[2]), graph.and(ab, x[2])};
        assertEquals(faninsOfLastOutput(graph), faninsOfLastOutput(apply(graph, false, true)));
        LogicGraph moved = apply(graph, true, true);
        assertNotEquals(faninsOfLastOutput(graph), faninsOfLastOutput(moved));
        assertEquals(3, ands(moved));
    }

    private static Set<Long> faninsOfLastOutput(LogicGraph graph) {
        long[] nodes = Functions.nodes(graph);
        int node = graph.outputs[graph.outputs.length - 1] >> 1;
        return Set.of(Functions.of(nodes, graph.fanin(node, 0)), Functions.of(nodes, graph.fanin(node, 1)));
    }
}
