package fpdse.evaluators.internal.mapping.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.Snippets;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AreaRecoveryTest {
    private static final float LOOSE = 1000;

    @ParameterizedTest
    @ValueSource(floats = {1, 1.2f, LOOSE})
    void itKeepsTheFunctionAndTheDeadlineAndSavesArea(float slack) {
        double before = 0;
        double after = 0;
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Netlist netlist = Samples.randomCircuit(seed);
            Cover cover = Samples.fastestCover(netlist, Samples.RICH);
            float deadline = slack * cover.delay();
            cover.walkBack(deadline);
            before += Emitter.emit(Samples.RICH, cover, Logic.combinational(netlist))
                    .area();

            MappedNetlist recovered = Samples.recover(cover, deadline, netlist, Samples.RICH);
            after += recovered.area();
            assertEquals(Functions.of(netlist), Functions.of(recovered));
            assertTrue(cover.delay() <= deadline * 1.0001, "seed " + seed);
        }
        assertTrue(after < before);
    }

    /** Two copies of one function, for which a cell is fast but large. The first output is needed sooner. */
    @ParameterizedTest
    @CsvSource({"0, 0, 2", "10, 0, 1", "10, 10, 0"})
    void onlyPathsWithSlackGiveUpTheirFastCell(float margin, float slack, int fastCells) {
        Technology technology = Samples.technology(Snippets.cell("fast", 50, "A B C", "!(A B + C)"));
        Netlist netlist = Samples.circuit(
                6,
                a -> Bus.of(
                        2,
                        bit -> a.bit(3 * bit)
                                .and(a.bit(3 * bit + 1))
                                .or(a.bit(3 * bit + 2))
                                .not()));
        Cover cover = Matching.fastest(
                Samples.lower(netlist, technology), technology, Effort.FAST, new float[6], new float[] {margin, 0});
        MappedNetlist recovered = Samples.recover(cover, cover.delay() + slack, netlist, technology);
        // Otherwise the function takes two NANDs and two inverters.
        assertEquals(50 * fastCells + 6 * (2 - fastCells), recovered.area());
    }
}
