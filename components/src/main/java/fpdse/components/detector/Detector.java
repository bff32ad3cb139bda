package fpdse.components.detector;

import fpdse.netlist.Bus;
import fpdse.plugin.Slot;

/** Finds how far a value is from normalised. */
@Slot(name = "detector", summary = "How leading zeros are counted", common = true, recordedBy = RecordedDetector.class)
public interface Detector {
    /**
     * The number of zeros above the highest set bit, on just enough wires to count to one less than the width. The value
     * has at least two bits. If it is zero, any count will do.
     */
    Bus leadingZeros(Bus value);
}
