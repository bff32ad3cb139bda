package fpdse.components.squarer;

import fpdse.components.multiplier.Approximation;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.plugin.Slot;
import java.util.Optional;

/** A squarer of unsigned integers, which is exact unless it says otherwise. */
@Slot(name = "squarer", summary = "How the partial products of a square are formed", recordedBy = RecordedSquarer.class)
public interface Squarer {
    /** Adds x² to a heap of any width. A core that does its own adding hands over one row. */
    void square(Bus x, Heap heap);

    /** Its error on an operand of this width. */
    default Approximation approximation(int width) {
        return Approximation.EXACT;
    }

    /** Why it cannot square an operand of this width. Designs that need it are then not in a space. */
    default Optional<String> ruleOut(int width) {
        return Optional.empty();
    }
}
