package fpdse.components.internal.detector;

import fpdse.components.detector.Detector;
import fpdse.components.internal.shifter.Shifts;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import java.util.ArrayList;
import java.util.List;

/** Marks the first set bit with a chain of gates, and encodes its place. */
@Component(name = "chain", summary = "A priority chain and an encoder: linear depth")
public final class ChainDetector implements Detector {
    @Override
    public Bus leadingZeros(Bus value) {
        Bus fromTop = value.reversed();
        List<Wire> first = new ArrayList<>();
        Wire seen = Wire.ZERO;
        for (int i = 0; i < fromTop.width(); i++) {
            first.add(fromTop.bit(i).andNot(seen));
            seen = seen.or(fromTop.bit(i));
        }
        return Bus.of(
                Shifts.bitsFor(value.width() - 1),
                bit -> Bus.of(first.size(), place -> ((place >> bit) & 1) == 1 ? first.get(place) : Wire.ZERO)
                        .any());
    }
}
