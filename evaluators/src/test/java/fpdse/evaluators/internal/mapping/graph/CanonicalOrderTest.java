package fpdse.evaluators.internal.mapping.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.Samples;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CanonicalOrderTest {
    @Test
    void everyNodeHasOnePlaceAfterItsFanins() {
        for (int seed = 0; seed < Samples.SEEDS; seed++) {
            Netlist netlist = Samples.randomCircuit(seed);
            CanonicalOrder order = new CanonicalOrder(netlist);
            for (int node = 0; node < netlist.size(); node++) {
                assertEquals(node, order.nodes[order.ranks[node]]);
                for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                    assertTrue(order.ranks[netlist.fanin(node, pin) >> 1] < order.ranks[node]);
                }
            }
        }
    }

    /** The rank of each output bit of one circuit, whose ports and gates are made in an order that the seed picks. */
    private static List<Integer> ranks(long seed) {
        Random random = new Random(seed);
        Circuit circuit = new Circuit();
        Map<String, Bus> ports = new HashMap<>();
        List<String> names = new ArrayList<>(List.of("a", "b", "c"));
        Collections.shuffle(names, random);
        names.forEach(name -> ports.put(name, circuit.input(name, 4)));

        Wire[] results = new Wire[20];
        for (int at :
                random.ints(0, results.length).distinct().limit(results.length).toArray()) {
            Wire a = ports.get("a").bit(at % 4);
            Wire b = ports.get("b").bit(at % 4);
            Wire c = ports.get("c").bit(at % 4);
            results[at] = switch (at / 4) {
                case 0 -> a.and(b);
                case 1 -> a.andNot(b);
                case 2 -> a.xor(b).and(c);
                case 3 -> a.select(b, c);
                default -> a.select(c, b);
            };
        }
        circuit.output("y", Bus.of(results.length, bit -> results[bit]));
        Netlist netlist = circuit.build();
        CanonicalOrder order = new CanonicalOrder(netlist);
        return IntStream.range(0, results.length)
                .mapToObj(bit -> order.ranks[netlist.outputs().get(0).literal(bit) >> 1])
                .toList();
    }

    @Test
    void theOrderOfConstructionMakesNoDifference() {
        for (int seed = 1; seed < Samples.SEEDS; seed++) {
            assertEquals(ranks(0), ranks(seed));
        }
    }
}
