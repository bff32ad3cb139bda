package fpdse.components.detector;

import fpdse.netlist.Bus;
import fpdse.netlist.WordForm;

/** In the RTL, any detector is a function that counts leading zeros. */
record RecordedDetector(Detector choice) implements Detector {
    @Override
    public Bus leadingZeros(Bus value) {
        return WordForm.describe(choice.leadingZeros(value), words -> words.leadingZeros(value));
    }
}
