package fpdse.components.internal.injector;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.HubArithmetic;
import fpdse.plugin.Slot;
import java.util.Set;

/** Alters a sum before it is normalised, so that truncation takes some of its ties down. */
@Slot(name = "injector", summary = "Which ties a HUB adder rounds down")
public interface Injector {
    /**
     * A sum on its way to the left shifter.
     *
     * @param bits from the top: overflow, hidden bit, fraction, implicit bit, guard
     * @param fill what the shifter feeds in below
     */
    record Sum(Bus bits, Wire fill) {}

    /** Which source of ties, if any, the operation is. */
    record Cases(Wire alignedAdd, Wire alignedSubtract, Wire nearSubtract) {
        public Cases onlyIf(Wire enabled) {
            return new Cases(alignedAdd.and(enabled), alignedSubtract.and(enabled), nearSubtract.and(enabled));
        }
    }

    Sum inject(Bus sum, Cases cases);

    Set<HubArithmetic.TieRule> rules();
}
