package fpdse.evaluators.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Samples;
import fpdse.evaluators.internal.mapping.Form;
import fpdse.evaluators.internal.mapping.covering.Effort;
import fpdse.internal.space.Implementation;
import fpdse.netlist.Bus;
import fpdse.netlist.Gate;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StagingTest {
    private static final StageOverheads FREE = new StageOverheads(0, 0, 0, 0);

    /** A chain of gates of equal delay, each with an input of its own. */
    private static final Netlist CHAIN = Samples.circuit(25, a -> {
        Wire end = a.bit(0);
        for (int bit = 1; bit < 25; bit++) {
            end = end.and(a.bit(bit)).not();
        }
        return Bus.join(end);
    });

    private static TimedGates delays(Netlist netlist) {
        return CellDelays.of(Samples.PLAIN, new Form(netlist, 0, Effort.QUICK));
    }

    private static List<Long> gatesByStage(int[] placed) {
        return List.copyOf(IntStream.range(1, CHAIN.size())
                .filter(node -> CHAIN.gate(node) == Gate.AND)
                .boxed()
                .collect(Collectors.groupingBy(node -> placed[node], TreeMap::new, Collectors.counting()))
                .values());
    }

    @Test
    void stagesAreEvenAndTimeOutsideTakesGatesFromItsStage() {
        TimedGates delays = delays(CHAIN);
        assertEquals(List.of(8L, 8L, 8L), gatesByStage(new Staging(delays, 3, FREE).cut(0)));
        StageOverheads lateInputs = new StageOverheads(delays.depth() / 4, 0, 0, 0);
        assertEquals(List.of(4L, 10L, 10L), gatesByStage(new Staging(delays, 3, lateInputs).cut(0)));
    }

    @Test
    void calibrationShortensAStageThatMappedSlowly() {
        TimedGates delays = delays(CHAIN);
        Staging staging = new Staging(delays, 2, FREE);
        staging.calibrate(staging.cut(0), new double[] {delays.depth(), delays.depth() / 2});
        assertEquals(List.of(9L, 15L), gatesByStage(staging.cut(0)));
    }

    @Test
    void noGateComesBeforeItsInputsAndALooserPeriodNeverCostsFlipFlops() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Netlist netlist = Samples.randomCircuit(seed);
            Staging staging = new Staging(delays(netlist), 3, FREE);
            int registers = Integer.MAX_VALUE;
            for (double looseness : new double[] {0, 1.3, 2, 3}) {
                int[] placed = staging.cut(looseness * staging.period());
                for (int node = 1; node < netlist.size(); node++) {
                    for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                        assertTrue(placed[netlist.fanin(node, pin) >> 1] <= placed[node]);
                    }
                }
                int count = new Pipeline(netlist, 3, Implementation.Handshake.NONE, placed)
                        .logic()
                        .registers();
                assertTrue(count <= registers);
                registers = count;
            }
        }
    }
}
