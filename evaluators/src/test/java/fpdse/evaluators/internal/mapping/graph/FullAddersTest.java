package fpdse.evaluators.internal.mapping.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.Samples;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FullAddersTest {
    private static int output(Netlist netlist, int bit) {
        return netlist.outputs().get(0).literal(bit) >> 1;
    }

    @Test
    void aSumPairsWithOneCarryOfTheSameSignalsInAnyPhase() {
        Netlist netlist = Samples.circuit(4, a -> {
            List<Wire> gates = List.of(
                    a.bit(0).xor(a.bit(1), a.bit(2)),
                    a.bit(2).majority(a.bit(0).not(), a.bit(1)),
                    a.bit(0).majority(a.bit(1), a.bit(2)),
                    a.bit(0).xor(a.bit(1), a.bit(3)),
                    a.bit(1).majority(a.bit(2), a.bit(3)));
            return Bus.of(gates.size(), gates::get);
        });
        int[] partners = new FullAdders(netlist).partners;
        assertEquals(
                List.of(output(netlist, 1), output(netlist, 0), 0, 0, 0),
                IntStream.range(0, 5)
                        .mapToObj(bit -> partners[output(netlist, bit)])
                        .toList());
    }

    /** One adder feeds a chain of 20 ANDs, and is 2 slower as a cell on a path of 46. The other feeds only outputs. */
    @ParameterizedTest
    @CsvSource({"0, false, false", "1, false, true", "1.04, false, true", "1.05, true, true"})
    void anAdderBecomesACellOnlyIfItsPathHasTheSlack(double stretch, boolean critical, boolean idle) {
        Netlist netlist = Samples.circuit(26, a -> {
            Wire chain = a.bit(0).xor(a.bit(1), a.bit(2));
            for (int bit = 6; bit < 26; bit++) {
                chain = chain.and(a.bit(bit));
            }
            List<Wire> outputs = List.of(
                    a.bit(0).majority(a.bit(1), a.bit(2)),
                    a.bit(3).majority(a.bit(4), a.bit(5)),
                    a.bit(3).xor(a.bit(4), a.bit(5)),
                    chain);
            return Bus.of(outputs.size(), outputs::get);
        });
        boolean[] cells = new FullAdders(netlist).cells(stretch);
        assertEquals(
                List.of(critical, idle, idle, false),
                IntStream.range(0, 4)
                        .mapToObj(bit -> cells[output(netlist, bit)])
                        .toList());
    }
}
