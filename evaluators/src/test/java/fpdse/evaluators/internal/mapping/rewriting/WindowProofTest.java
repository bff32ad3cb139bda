package fpdse.evaluators.internal.mapping.rewriting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowProofTest {
    @Test
    void withSixInputsItProvesExactlyTheEqualPairs() {
        LogicGraph graph = Samples.randomGraph(1);
        long[] nodes = Functions.nodes(graph);
        WindowProof proof = new WindowProof(graph);
        int proved = 0;
        for (int first = 2; first < 2 * graph.size(); first += 2) {
            for (int second = 0; second < first; second++) {
                boolean equal = Functions.of(nodes, first) == Functions.of(nodes, second);
                assertEquals(equal, proof.holds(first, second), first + " and " + second);
                proved += equal ? 1 : 0;
            }
        }
        assertTrue(proved > 0);
    }

    /** Two orders of a parity share no gate, so only a window of all the inputs shows them equal. */
    @ParameterizedTest
    @CsvSource({"7, true", "16, true", "17, false"})
    void itGivesUpPastSixteenLeaves(int inputs, boolean proved) {
        LogicGraph graph = Samples.graph(inputs);
        int up = 0;
        int down = 0;
        for (int bit = 0; bit < inputs; bit++) {
            up = graph.xor(up, graph.inputs[bit]);
            down = graph.xor(down, graph.inputs[inputs - 1 - bit]);
        }
        assertEquals(proved, new WindowProof(graph).holds(up, down));
        assertFalse(new WindowProof(graph).holds(up, down ^ 1));
    }

    @Test
    void aDifferenceInTheLastRowAloneIsFound() {
        LogicGraph graph = Samples.graph(16);
        int all = Arrays.stream(graph.inputs).reduce(graph::and).orElseThrow();
        assertFalse(new WindowProof(graph).holds(all, 0));
    }
}
