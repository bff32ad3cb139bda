package fpdse.components;

import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.internal.sim.Corners;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.fixtures.Designs;
import fpdse.number.Encoding;
import fpdse.number.Exact;
import fpdse.number.Operation;
import fpdse.number.Ports;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CornersTest {
    /** Four products of E4M3 reach 802,816. Only an addend that takes them to 2^19 sends a carry through the whole sum. */
    @Test
    void directedVectorsCarryToTheTopOfAWideSum() {
        Ports ports = Designs.build("unit: dot-product\nformat: e4m3\nresult_format: binary16")
                .contract()
                .ports();
        Vectors vectors = Corners.of(ports, List.of(Operation.FMA), Vectors.BLOCK, 1);
        Set<Exact> sums = new HashSet<>();
        for (int index = 0; index < vectors.size(); index++) {
            Exact sum = value(ports.result(), vectors.word("c", 0, index));
            for (int term = 0; term < ports.terms(); term++) {
                sum = sum.plus(value(ports.operand(0), vectors.word("a", term, index))
                        .times(value(ports.operand(0), vectors.word("b", term, index))));
            }
            sums.add(sum);
        }
        assertTrue(sums.containsAll(List.of(Exact.of(1, 19), Exact.of(-1, 19))));
    }

    private static Exact value(Encoding encoding, long word) {
        return encoding.isFinite(word) ? encoding.decode(word) : Exact.ZERO;
    }
}
