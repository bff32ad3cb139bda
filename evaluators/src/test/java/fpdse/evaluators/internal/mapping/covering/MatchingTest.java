package fpdse.evaluators.internal.mapping.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.Snippets;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.graph.LogicGraph;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import java.util.List;
import org.junit.jupiter.api.Test;

class MatchingTest {
    private static final Netlist AND_OR_INVERT =
            Samples.circuit(3, a -> Bus.join(a.bit(0).and(a.bit(1)).or(a.bit(2)).not()));

    /** The cells as matched, with no area recovered. */
    private static MappedNetlist fastest(Netlist netlist, Technology technology) {
        Cover cover = Samples.fastestCover(netlist, technology);
        cover.walkBack(cover.delay());
        return Emitter.emit(technology, cover, Logic.combinational(netlist));
    }

    @Test
    void theCoverKeepsTheFunction() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Netlist netlist = Samples.randomCircuit(seed);
            for (Technology technology : List.of(Samples.PLAIN, Samples.RICH)) {
                assertEquals(Functions.of(netlist), Functions.of(fastest(netlist, technology)));
            }
        }
    }

    @Test
    void oneLargeCellIsTakenIfItIsFasterThanSeveralSmallOnes() {
        Technology technology = Samples.technology(Snippets.cell("large", 50, "A B C", "!(A B + C)"));
        assertEquals(List.of("large"), Samples.cells(fastest(AND_OR_INVERT, technology)));
    }

    @Test
    void oneSmallCellIsPassedOverIfItIsSlower() {
        Technology technology =
                Samples.technology(Samples.AOI.replace("0.1, 1.1", "5.1, 6.1").replace("0.2, 1.2", "5.2, 6.2"));
        assertEquals(List.of("first", "first", "second", "second"), Samples.cells(fastest(AND_OR_INVERT, technology)));
    }

    @Test
    void aLateInputAndAnOutputsMarginAddToTheDelay() {
        LogicGraph graph = Samples.lower(AND_OR_INVERT, Samples.RICH);
        Cover late = Matching.fastest(graph, Samples.RICH, Effort.FAST, new float[] {0, 0, 3}, new float[] {2});
        assertEquals(Samples.fastestCover(AND_OR_INVERT, Samples.RICH).delay() + 5, late.delay(), 1e-5);
    }
}
