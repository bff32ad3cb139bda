package fpdse.components.shifter;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Slot;

/** Shifts by an unsigned amount of 1 to 16 bits. The width stays, and an amount of the width or more leaves only fill. */
@Slot(
        name = "shifter",
        summary = "How operands are aligned and results normalised",
        common = true,
        recordedBy = RecordedShifter.class)
public interface Shifter {
    /** Shifts toward bit 0, with {@code fill} coming in above. */
    Bus right(Bus value, Bus amount, Wire fill);

    /** Shifts toward the top, with {@code fill} coming in below. Left as it is, it mirrors {@link #right}. */
    default Bus left(Bus value, Bus amount, Wire fill) {
        return right(value.reversed(), amount, fill).reversed();
    }
}
