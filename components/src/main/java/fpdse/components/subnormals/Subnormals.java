package fpdse.components.subnormals;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Keeps;
import fpdse.plugin.Slot;

/** Reads an IEEE operand whose exponent field may be 0. */
@Slot(name = "subnormals", summary = "Whether an IEEE unit underflows gradually")
public interface Subnormals {
    /** With its hidden bit, which is {@code normal}: whether the exponent field is other than 0. */
    Bus significand(Wire normal, Bus fraction);

    /** Whether the operand counts as zero. */
    Wire isZero(Wire normal, Bus fraction);

    /** Whether subnormal operands and results count as zero. */
    @Keeps(ifTrue = "flush", ifFalse = "full")
    boolean flushes();
}
