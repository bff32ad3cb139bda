package fpdse.components.multiplier;

import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.plugin.Slot;
import java.util.Optional;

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

    /** Why it cannot multiply factors of these widths. Designs that need them are then not in a space. */
    default Optional<String> ruleOut(int widthA, int widthB) {
        return Optional.empty();
    }
}
