package fpdse.components.adder;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Slot;

/** Adds two unsigned integers. Units also use it to compare and to increment, and let constant folding trim it. */
@Slot(
        name = "adder",
        summary = "How carries are computed, in every adder, comparator and incrementer",
        common = true,
        recordedBy = RecordedAdder.class)
public interface Adder {
    /** Returns a + b + carryIn, one bit wider than the operands. They have the same width, of at least 1. */
    Bus add(Bus a, Bus b, Wire carryIn);

    /** The top bit of {@link #add}, for which an adder may have a cheaper circuit. */
    default Wire carry(Bus a, Bus b, Wire carryIn) {
        return add(a, b, carryIn).top();
    }
}
