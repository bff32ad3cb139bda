package fpdse.evaluators.internal.mapping.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CutsTest {
    private static Cuts cuts(LogicGraph graph, Effort effort) {
        return new Cuts(graph, graph.fanouts(), Samples.RICH.matches(), effort);
    }

    private static List<Integer> leaves(Cuts cuts, int cut) {
        return IntStream.range(0, cuts.size(cut))
                .mapToObj(place -> cuts.leaf(cut, place))
                .toList();
    }

    private static Set<List<Integer>> all(Cuts cuts, int node) {
        return Set.copyOf(IntStream.range(cuts.first(node), cuts.end(node))
                .mapToObj(cut -> leaves(cuts, cut))
                .toList());
    }

    @Test
    void eachCutComputesItsNodeAndTheFaninsAreAlwaysOne() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            LogicGraph graph = Samples.randomGraph(seed);
            long[] nodes = Functions.nodes(graph);
            int[] fanouts = graph.fanouts();
            for (Effort effort : List.of(Effort.QUICK, Effort.SMALL)) {
                Cuts cuts = cuts(graph, effort);
                for (int node = 1; node < graph.size(); node++) {
                    if (graph.isLogic(node) && fanouts[node] > 0) {
                        assertTrue(all(cuts, node)
                                .contains(List.of(graph.fanin(node, 0) >> 1, graph.fanin(node, 1) >> 1)));
                    }
                    assertTrue(cuts.end(node) - cuts.first(node) <= effort.cuts());
                    for (int cut = cuts.first(node); cut < cuts.end(node); cut++) {
                        long[] arguments = leaves(cuts, cut).stream()
                                .mapToLong(leaf -> nodes[leaf])
                                .toArray();
                        assertEquals(nodes[node], Functions.compose(cuts.truth(cut), arguments));
                    }
                }
            }
        }
    }

    /** The inputs are nodes 1 to 4, the ORs 5 and 6, and their AND 7. */
    private static LogicGraph productOfSums() {
        LogicGraph graph = Samples.graph(4);
        int[] x = graph.inputs;
        graph.outputs = new int[] {graph.and(Samples.or(graph, x[0], x[1]), Samples.or(graph, x[2], x[3]))};
        return graph;
    }

    @Test
    void aTreeOfThreeGatesHasFourCuts() {
        assertEquals(
                Set.of(List.of(5, 6), List.of(1, 2, 6), List.of(3, 4, 5), List.of(1, 2, 3, 4)),
                all(cuts(productOfSums(), Effort.SMALL), 7));
    }

    @Test
    void noCutPassesThroughANodeWithMoreFanOutsThanTheEffortAllows() {
        LogicGraph graph = productOfSums();
        graph.outputs = new int[] {2 * 7, 2 * 5};
        assertEquals(Set.of(List.of(5, 6), List.of(3, 4, 5)), all(cuts(graph, Effort.QUICK), 7));
        assertEquals(4, all(cuts(graph, Effort.SMALL), 7).size());
    }
}
