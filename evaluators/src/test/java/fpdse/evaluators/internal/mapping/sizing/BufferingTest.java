package fpdse.evaluators.internal.mapping.sizing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Functions;
import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.netlist.Bus;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.List;
import org.junit.jupiter.api.Test;

class BufferingTest {
    private static MappedNetlist unbuffered(Netlist netlist, Technology technology) {
        return Samples.recover(Samples.fastestCover(netlist, technology), 1000, netlist, technology);
    }

    /** Its last input goes to this many NANDs. */
    private static Netlist fanOut(int sinks) {
        return Samples.circuit(sinks + 1, a -> a.low(sinks).and(a.top()).not());
    }

    /** The plain library has no buffer, so pairs of inverters stand in. */
    @Test
    void itKeepsTheFunctionOfADecoderWithAnEnable() {
        Netlist minterms = Samples.circuit(
                6,
                a -> Bus.of(
                        32,
                        row -> Bus.of(5, bit -> a.bit(bit).xor(Wire.of(((row >> bit) & 1) == 0)))
                                .all()
                                .and(a.top())));
        for (Technology technology : List.of(Samples.PLAIN, Samples.RICH)) {
            MappedNetlist given = unbuffered(minterms, technology);
            int cells = given.instances().size();
            MappedNetlist buffered = Buffering.apply(technology, given, Effort.FAST);
            assertTrue(buffered.instances().size() > cells);
            assertEquals(Functions.of(minterms), Functions.of(buffered));
        }
    }

    /** Each sink adds 0.03 ns to its driver, and a buffer takes 0.1 ns itself, so four levels of four sinks take about 1 ns. */
    @Test
    void aTreeMakesTheDelayLogarithmicInTheFanOut() {
        MappedNetlist given = unbuffered(fanOut(256), Samples.RICH);
        assertTrue(new Timing(given).delay() > 7.68);
        assertTrue(new Timing(Buffering.apply(Samples.RICH, given, Effort.FAST)).delay() < 1.5);
    }

    @Test
    void noBufferGoesInThatSavesLessThanItCosts() {
        assertEquals(3, cells(3, Effort.FAST));
        assertTrue(cells(24, Effort.FAST) > 24);
        assertEquals(24, cells(24, Effort.SMALL));
    }

    private static int cells(int sinks, Effort effort) {
        return Buffering.apply(Samples.RICH, unbuffered(fanOut(sinks), Samples.RICH), effort)
                .instances()
                .size();
    }
}
