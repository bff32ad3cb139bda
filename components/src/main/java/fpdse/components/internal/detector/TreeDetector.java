package fpdse.components.internal.detector;

import fpdse.components.detector.Detector;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** Counts in each half, and takes the upper half's count unless that half is empty. */
@Component(name = "tree", summary = "Halves the value again and again: logarithmic depth")
public final class TreeDetector implements Detector {
    @Override
    public Bus leadingZeros(Bus value) {
        if (value.width() == 1) {
            return value.low(0);
        }
        int half = Integer.highestOneBit(value.width() - 1);
        Bus upper = leadingZeros(value.high(half));
        Bus lower = leadingZeros(value.low(value.width() - half)).resize(upper.width());
        Wire found = value.high(half).any();
        return Bus.join(found.not(), found.select(upper, lower));
    }
}
