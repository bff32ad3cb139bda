package fpdse.components.internal.overflow;

import fpdse.components.overflow.Overflow;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** The built-in ways to overflow. */
public final class Overflows {
    private Overflows() {}

    /** As IEEE 754 asks. */
    @Component(name = "standard", summary = "Infinity, or NaN in a format without one, unless the mode rounds inward")
    public static final class Standard implements Overflow {
        @Override
        public Outcome resolve(Excess excess) {
            // A magnitude that rounds up to infinity has that very code, so nothing need wait for the carry.
            Wire overflows = excess.hasInfinity()
                    ? excess.beforeRounding()
                    : excess.beforeRounding().or(excess.byRounding());
            return new Outcome(overflows, excess.roundsInward(), Wire.ZERO);
        }

        @Override
        public boolean saturates() {
            return false;
        }
    }

    /** As is usual in machine learning. */
    @Component(name = "saturate", summary = "The largest number, for an infinite result too")
    public static final class Saturate implements Overflow {
        @Override
        public Outcome resolve(Excess excess) {
            return new Outcome(excess.beforeRounding().or(excess.byRounding()), Wire.ONE, Wire.ONE);
        }

        @Override
        public boolean saturates() {
            return true;
        }
    }
}
