package fpdse.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetlistFactsTest {
    /** The parity of eight bits, as a chain or as a tree. */
    private static NetlistFacts parity(boolean tree) {
        Circuit circuit = new Circuit();
        Bus input = circuit.input("a", 8);
        Deque<Wire> wires = new ArrayDeque<>();
        IntStream.range(0, 8).forEach(bit -> wires.add(input.bit(bit)));
        while (wires.size() > 1) {
            Wire sum = wires.remove().xor(wires.remove());
            if (tree) {
                wires.addLast(sum);
            } else {
                wires.addFirst(sum);
            }
        }
        circuit.output("y", Bus.of(1, bit -> wires.element()));
        return NetlistFacts.of(circuit.build(), false);
    }

    private static double exp(NetlistFacts facts, int fact) {
        return Math.exp(facts.values().get(fact));
    }

    @Test
    void aTreeIsAsLargeAsAChainButShallowerAndMoreCrowded() {
        NetlistFacts chain = parity(false);
        NetlistFacts tree = parity(true);
        assertEquals(1 + 7 * 2.2, exp(chain, NetlistFacts.AREA), 1e-9);
        assertEquals(exp(chain, NetlistFacts.AREA), exp(tree, NetlistFacts.AREA), 1e-9);
        assertEquals(1 + 7 * 2, exp(chain, NetlistFacts.DEPTH), 1e-9);
        assertEquals(1 + 3 * 2, exp(tree, NetlistFacts.DEPTH), 1e-9);
        assertTrue(exp(tree, NetlistFacts.CROWDED_DEPTH) - exp(tree, NetlistFacts.DEPTH)
                > exp(chain, NetlistFacts.CROWDED_DEPTH) - exp(chain, NetlistFacts.DEPTH));
    }

    @Test
    void theFingerprintFollowsTheWiring() {
        assertEquals(parity(true).fingerprint(), parity(true).fingerprint());
        assertNotEquals(parity(true).fingerprint(), parity(false).fingerprint());
    }

    @Test
    void aNetlistWithoutGatesHasFiniteFacts() {
        Circuit circuit = new Circuit();
        circuit.output("y", circuit.input("a", 2));
        assertTrue(NetlistFacts.of(circuit.build(), false).values().stream().allMatch(Double::isFinite));
    }

    private static Netlist dspBlock() {
        Circuit circuit = new Circuit();
        circuit.output(
                "y",
                HardBlock.multiplyAdd(circuit.input("a", 12), circuit.input("b", 12), Bus.constant(0, 1))
                        .low(24));
        return circuit.build();
    }

    @Test
    void aDspBlockIsNoLogicOnAnFpgaButIsGatesElsewhere() {
        NetlistFacts onFpga = NetlistFacts.of(dspBlock(), true);
        assertEquals(1, exp(onFpga, NetlistFacts.AREA), 1e-9);
        assertEquals(2, exp(onFpga, NetlistFacts.DSP_BLOCKS), 1e-9);
        NetlistFacts onCells = NetlistFacts.of(dspBlock(), false);
        assertTrue(exp(onCells, NetlistFacts.AREA) > 12 * 12);
        assertTrue(exp(onCells, NetlistFacts.DEPTH) > 2 * exp(onFpga, NetlistFacts.DEPTH));
    }

    @Test
    void aCarryChainTakesALutABitAndIsFast() {
        Circuit circuit = new Circuit();
        Bus a = circuit.input("a", 16);
        Bus b = circuit.input("b", 16);
        Wire carry = circuit.input("c", 1).bit(0);
        for (int bit = 0; bit < 16; bit++) {
            carry = HardBlock.addBit(a.bit(bit), b.bit(bit), carry).bit(1);
        }
        circuit.output("y", Bus.join(carry));
        NetlistFacts facts = NetlistFacts.of(circuit.build(), true);
        assertEquals(1 + 16 * CostModel.CARRY_BIT_AREA, exp(facts, NetlistFacts.AREA), 1e-9);
        assertEquals(1 + 2 + 15 * 0.3, exp(facts, NetlistFacts.DEPTH), 1e-9);
    }
}
