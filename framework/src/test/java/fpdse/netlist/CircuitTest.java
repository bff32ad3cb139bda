package fpdse.netlist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CircuitTest {
    private final Circuit circuit = new Circuit();
    private final Bus in = circuit.input("in", 3);
    private final Wire a = in.bit(0);
    private final Wire b = in.bit(1);
    private final Wire c = in.bit(2);

    @Test
    void foldsConstants() {
        assertEquals(a, a.and(Wire.ONE));
        assertEquals(Wire.ZERO, a.andNot(a));
        assertEquals(a.not(), a.xor(Wire.ONE));
        assertEquals(a.or(b), a.majority(b, Wire.ONE));
        assertEquals(a.and(b), a.select(b, Wire.ZERO));
        assertEquals(c, a.xor(a, c));
    }

    @Test
    void buildsEachGateOnce() {
        assertEquals(a.and(b), b.and(a));
        assertEquals(a.xor(b).not(), a.not().xor(b));
        assertEquals(a.majority(b, c).not(), c.not().majority(a.not(), b.not()));
        assertEquals(a.select(b, c), a.not().select(c, b));
        assertNotEquals(a.select(b, c), a.select(c, b));
    }

    @Test
    void dropsDeadGatesAndRemembersParts() {
        Wire dead = circuit.part("dead", () -> a.xor(c));
        circuit.output(
                "y", Bus.join(circuit.part("outer", () -> circuit.part("inner", () -> a.and(b))), dead.and(Wire.ZERO)));
        Netlist netlist = circuit.build();
        assertEquals(5, netlist.size());
        assertEquals(Gate.AND, netlist.gate(4));
        assertEquals("outer/inner", netlist.parts().get(netlist.part(4)));
    }

    @Test
    void refusesWiresOfAnotherCircuit() {
        assertThrows(IllegalArgumentException.class, () -> a.and(new Circuit().input("x")));
    }

    /** Random gates over few inputs meet every folding rule. Each wire is followed as a truth table beside it. */
    @Property(seed = "1", tries = 300)
    void foldingKeepsTheFunction(@ForAll long seed) {
        Circuit fresh = new Circuit();
        Bus inputs = fresh.input("in", 3);
        List<Wire> wires = new ArrayList<>(List.of(Wire.ZERO, inputs.bit(0), inputs.bit(1), inputs.bit(2)));
        List<Integer> truths = new ArrayList<>(List.of(0, 0xAA, 0xCC, 0xF0));
        Random random = new Random(seed);
        while (wires.size() < 24) {
            int[] at = random.ints(3, 0, wires.size()).toArray();
            Wire x = wires.get(at[0]);
            Wire y = wires.get(at[1]);
            Wire z = wires.get(at[2]);
            int p = truths.get(at[0]);
            int q = truths.get(at[1]);
            int r = truths.get(at[2]);
            int kind = random.nextInt(7);
            wires.add(List.of(x.not(), x.and(y), x.or(y), x.xor(y), x.xor(y, z), x.majority(y, z), x.select(y, z))
                    .get(kind));
            truths.add(0xFF
                    & List.of(~p, p & q, p | q, p ^ q, p ^ q ^ r, (p & q) | (r & (p | q)), (p & q) | (~p & r))
                            .get(kind));
        }
        fresh.output("y", Bus.of(wires.size(), wires::get));
        Netlist netlist = fresh.build();
        assertEquals(
                truths,
                IntStream.range(0, wires.size())
                        .mapToObj(bit -> truth(netlist, netlist.outputs().get(0).literal(bit)))
                        .toList());
    }

    private static int truth(Netlist netlist, int literal) {
        int node = literal >> 1;
        int[] x = IntStream.range(0, netlist.gate(node).arity())
                .map(pin -> truth(netlist, netlist.fanin(node, pin)))
                .toArray();
        int value = switch (netlist.gate(node)) {
            case ZERO -> 0;
            case INPUT -> List.of(0xAA, 0xCC, 0xF0).get(node - 1);
            case AND -> x[0] & x[1];
            case XOR -> x[0] ^ x[1];
            case XOR3 -> x[0] ^ x[1] ^ x[2];
            case MAJORITY -> (x[0] & x[1]) | (x[2] & (x[0] | x[1]));
            case MUX -> (x[0] & x[1]) | (~x[0] & x[2]);
        };
        return 0xFF & (value ^ -(literal & 1));
    }
}
