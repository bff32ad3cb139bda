package fpdse.evaluators.internal.mapping.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoweringTest {
    private static final Netlist ADDER = Samples.circuit(
            3, a -> Bus.join(a.bit(0).majority(a.bit(1), a.bit(2)), a.bit(0).xor(a.bit(1), a.bit(2))));

    /** The ANDs, the XORs and the adder cells. */
    private static List<Long> census(Netlist netlist, Technology technology, double stretch) {
        LogicGraph graph = new Lowering(netlist, technology, stretch).graph;
        return List.of(
                Samples.count(graph, LogicGraph.Kind.AND),
                Samples.count(graph, LogicGraph.Kind.XOR),
                Samples.count(graph, LogicGraph.Kind.CARRY));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.5, Double.POSITIVE_INFINITY})
    void itKeepsTheFunction(double stretch) {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Netlist netlist = Samples.randomCircuit(seed);
            for (Technology technology : List.of(Samples.PLAIN, Samples.RICH)) {
                assertEquals(Functions.of(netlist), Functions.of(new Lowering(netlist, technology, stretch).graph));
            }
        }
    }

    @Test
    void anXorStaysOneOnlyIfTheLibraryHasOne() {
        Netlist xor = Samples.circuit(2, a -> Bus.join(a.bit(0).xor(a.bit(1))));
        assertEquals(List.of(0L, 1L, 0L), census(xor, Samples.RICH, 0));
        assertEquals(List.of(3L, 0L, 0L), census(xor, Samples.PLAIN, 0));
    }

    @Test
    void aHalfAddersSumReusesItsCarry() {
        Netlist half = Samples.circuit(
                2, a -> Bus.join(a.bit(0).xor(a.bit(1)), a.bit(0).andNot(a.bit(1))));
        assertEquals(List.of(3L, 0L, 0L), census(half, Samples.RICH, 0));
    }

    @Test
    void aFullAdderIsACellOrElseSevenAnds() {
        assertEquals(List.of(0L, 0L, 1L), census(ADDER, Samples.RICH, 2));
        assertEquals(List.of(7L, 0L, 0L), census(ADDER, Samples.RICH, 0));
        assertEquals(List.of(7L, 0L, 0L), census(ADDER, Samples.PLAIN, 2));
    }
}
