package fpdse.components.internal.proof;

import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Netlist;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A fresh circuit in which one call of a component is built again, on stand-ins for its operands. */
final class Specimen {
    private static final String REFERENCE = "reference";

    private final Circuit circuit = new Circuit();
    private final List<String> names;
    private final List<Bus> operands;

    Specimen(List<String> names, Shape shape) {
        this.names = names;
        Bus leaves = standIns(shape.arrivals());
        Bus nodes = Bus.join(leaves, Wire.ZERO);
        operands = shape.operands().stream()
                .map(bits ->
                        Bus.of(bits.size(), bit -> nodes.bit(bits.get(bit) / 2).xor(Wire.of(bits.get(bit) % 2 == 1))))
                .toList();
        expose(Cone.LEAVES, leaves);
        for (int i = 0; i < names.size(); i++) {
            expose(names.get(i), operands.get(i));
        }
    }

    /** Some components wire by arrival time, so each stand-in is delayed by a chain of gates that no proof looks at. */
    private Bus standIns(List<Integer> arrivals) {
        Bus dummies = circuit.input("dummies", 2);
        Bus inputs = circuit.input("inputs", Math.max(1, arrivals.size()));
        List<Wire> chain = new ArrayList<>(List.of(dummies.bit(0)));
        return Bus.of(arrivals.size(), leaf -> {
            int arrival = arrivals.get(leaf);
            while (chain.size() < arrival) {
                chain.add(chain.get(chain.size() - 1).and(dummies.bit(1)));
            }
            return arrival == 0 ? inputs.bit(leaf) : inputs.bit(leaf).and(chain.get(arrival - 1));
        });
    }

    List<Bus> operands() {
        return operands;
    }

    Bus operand(int index) {
        return operands.get(index);
    }

    /** Lets {@link Cone#bus} find these wires. A port cannot be empty, so it gets a 0 on top. */
    void expose(String name, Bus bus) {
        circuit.output(name, Bus.join(Wire.ZERO, bus));
    }

    /** Builds gates that check the component, and are no part of it. */
    <T> T reference(Supplier<T> gates) {
        return circuit.part(REFERENCE, gates);
    }

    static boolean isReference(Netlist netlist, int node) {
        return netlist.parts().get(netlist.part(node)).equals(REFERENCE);
    }

    /** The gates behind all that is exposed so far. */
    Cone cone() {
        return new Cone(circuit.build());
    }

    /** Finishes a specimen whose result must equal its reference's wherever {@code matters} is set. */
    Miter against(Bus result, Supplier<Bus> gates, Wire matters) {
        Bus expected = reference(gates);
        return miter(result, expected, reference(() -> result.xor(expected).and(matters)));
    }

    /** Finishes the specimen. The component is wrong where any bit of {@code wrong} is set. */
    Miter miter(Bus result, Bus expected, Bus wrong) {
        expose(Miter.RESULT, result);
        expose(Miter.EXPECTED, expected);
        expose(Miter.WRONG, wrong);
        return new Miter(cone(), names);
    }
}
