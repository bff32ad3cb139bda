package fpdse.components.internal.isolation;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import fpdse.plugin.Slot;

/** Stands between an operand and a core that is not always in use. */
@Slot(name = "isolation", summary = "Whether the idle core of a combined unit is kept from switching")
public interface Isolation {
    /** The result equals the operand whenever the core is active. */
    Bus guard(Bus operand, Wire active);

    /** The paper's way. */
    @Component(name = "gated", summary = "The idle core's inputs are held at 0")
    final class Gated implements Isolation {
        @Override
        public Bus guard(Bus operand, Wire active) {
            return operand.and(active);
        }
    }

    /** Saves the gates, and spends the power. */
    @Component(name = "none", summary = "Both cores see every operand")
    final class None implements Isolation {
        @Override
        public Bus guard(Bus operand, Wire active) {
            return operand;
        }
    }
}
