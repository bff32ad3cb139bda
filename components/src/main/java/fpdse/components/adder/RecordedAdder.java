package fpdse.components.adder;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;

/** In the RTL, any adder is {@code +}, and its carry alone a comparison. */
record RecordedAdder(Adder choice) implements Adder {
    @Override
    public Bus add(Bus a, Bus b, Wire carryIn) {
        return WordForm.describe(choice.add(a, b, carryIn), words -> words.add(a, b, carryIn));
    }

    @Override
    public Wire carry(Bus a, Bus b, Wire carryIn) {
        return WordForm.describe(choice.carry(a, b, carryIn), words -> words.carry(a, b, carryIn));
    }
}
