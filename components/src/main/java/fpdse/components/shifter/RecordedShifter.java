package fpdse.components.shifter;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;

/** In the RTL, any shifter is a shift operator. */
record RecordedShifter(Shifter choice) implements Shifter {
    @Override
    public Bus right(Bus value, Bus amount, Wire fill) {
        return WordForm.describe(choice.right(value, amount, fill), words -> words.shiftRight(value, amount, fill));
    }

    @Override
    public Bus left(Bus value, Bus amount, Wire fill) {
        return WordForm.describe(choice.left(value, amount, fill), words -> words.shiftLeft(value, amount, fill));
    }
}
