package fpdse.components.internal.imported;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import fpdse.components.internal.proof.EveryInput;
import fpdse.components.multiplier.Approximation;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import fpdse.netlist.Wire;
import fpdse.plugin.Imported;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Measures how far a core is off, on every input. It runs the gates on 64 inputs at a time. */
final class CoreErrors {
    /** The most input bits. It takes a few seconds. */
    static final int MOST_BITS = 26;

    private CoreErrors() {}

    static Approximation measure(Imported core, SlotParts plain) {
        Netlist netlist = comparison(core, plain);
        int[] inputs = netlist.inputs().stream()
                .flatMapToInt(port -> IntStream.range(0, port.width()).map(port::literal))
                .toArray();
        Port distance = netlist.outputs().get(0);
        int leaves = netlist.outputs().get(1).literal(0);
        long[] values = new long[2 * netlist.size()];
        BigInteger largest = BigInteger.ZERO;
        boolean staysInRange = true;
        for (long round = 0; round < EveryInput.rounds(inputs.length); round++) {
            for (int bit = 0; bit < inputs.length; bit++) {
                values[inputs[bit]] = EveryInput.lanes(round, bit);
            }
            run(netlist, values);
            largest = largest.max(largest(distance, values));
            staysInRange &= values[leaves] == 0;
        }
        return new Approximation(largest, staysInRange);
    }

    /** The core beside a true product. Its outputs are their distance, and whether the core leaves the range that a unit counts on. */
    private static Netlist comparison(Imported core, SlotParts plain) {
        Circuit circuit = new Circuit();
        Map<String, Bus> factors = Maps.toMap(
                core.inputs().keySet(),
                port -> circuit.input(port, core.inputs().getOrDefault(port, 0)));
        Bus a = requireNonNull(factors.get("a"));
        Bus b = factors.getOrDefault("b", a);
        Bus given = requireNonNull(core.build(factors, plain).get("y"));
        Bus wanted = plain.sum(given.width(), List.of(), List.of(new Imported.Product(a, b)));
        Bus difference = plain.add(given, wanted.not(), Wire.ONE);
        circuit.output(
                "distance",
                difference
                        .top()
                        .select(difference, plain.add(wanted, given.not(), Wire.ONE))
                        .low(given.width()));
        int width = a.width() + b.width();
        circuit.output(
                "leaves",
                Bus.join(given.slice(width, given.width())
                        .any()
                        .or(a.top()
                                .and(b.top())
                                .andNot(given.slice(width - 2, width).any()))));
        return circuit.build();
    }

    /** The values are by literal. */
    private static void run(Netlist netlist, long[] values) {
        for (int node = 0; node < netlist.size(); node++) {
            long a = values[netlist.fanin(node, 0)];
            long b = values[netlist.fanin(node, 1)];
            long c = values[netlist.fanin(node, 2)];
            values[2 * node] = switch (netlist.gate(node)) {
                case ZERO, INPUT -> values[2 * node];
                case AND -> a & b;
                case XOR -> a ^ b;
                case XOR3 -> a ^ b ^ c;
                case MAJORITY -> (a & b) | (c & (a | b));
                case MUX -> (a & b) | (~a & c);
            };
            values[2 * node + 1] = ~values[2 * node];
        }
    }

    /** From the top bit down, the lanes that lack a bit which others have drop out. */
    private static BigInteger largest(Port number, long[] values) {
        BigInteger largest = BigInteger.ZERO;
        long leading = -1;
        for (int bit = number.width() - 1; bit >= 0; bit--) {
            long set = leading & values[number.literal(bit)];
            if (set != 0) {
                leading = set;
                largest = largest.setBit(bit);
            }
        }
        return largest;
    }
}
