package fpdse.components.internal.proof;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a component can tell about the operands of a call.
 *
 * @param operands the bits of each operand, as literals: 0 and 1 are constants, and 2k + 2 is the k-th distinct wire, plus 1
 *     if it is inverted
 * @param arrivals the arrival time of each distinct wire
 */
record Shape(List<List<Integer>> operands, List<Integer> arrivals) {
    static Shape of(List<Bus> operands) {
        Map<Wire, Integer> literals = new HashMap<>(Map.of(Wire.ZERO, 0, Wire.ONE, 1));
        List<Integer> arrivals = new ArrayList<>();
        List<List<Integer>> shapes = new ArrayList<>();
        for (Bus operand : operands) {
            List<Integer> bits = new ArrayList<>();
            for (int bit = 0; bit < operand.width(); bit++) {
                Wire wire = operand.bit(bit);
                if (!literals.containsKey(wire)) {
                    arrivals.add(wire.arrival());
                    literals.put(wire, 2 * arrivals.size());
                    literals.put(wire.not(), 2 * arrivals.size() + 1);
                }
                bits.add(literals.get(wire));
            }
            shapes.add(bits);
        }
        return new Shape(shapes, arrivals);
    }
}
