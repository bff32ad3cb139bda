package fpdse.components.multiplier;

import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.plugin.Slot;

/** A multiplier of unsigned integers, which is exact unless it says otherwise. */
@Slot(
        name = "multiplier",
        summary = "How the partial products of a multiplication are formed",
        recordedBy = RecordedMultiplier.class)
public interface Multiplier {
    /** Adds a × b to a heap of any width. A core that does its own adding hands over one row. */
    void multiply(Bus a, Bus b, Heap heap);

    /** Its error on factors of these widths. */
    default Approximation approximation(int widthA, int widthB) {
        return Approximation.EXACT;
    }
}
