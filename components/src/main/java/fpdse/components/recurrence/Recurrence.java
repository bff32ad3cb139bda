package fpdse.components.recurrence;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Slot;

/**
 * Divides significands and takes their roots, a digit in each step. It builds its steps through {@link fpdse.netlist.Loop}, so that
 * {@code steps_per_cycle} can fold them.
 */
@Slot(name = "recurrence", summary = "How the digits of a quotient or a root are found")
public interface Recurrence {
    /**
     * A quotient in (1/2, 2) or a root in [1, 2), truncated.
     *
     * @param bits one whole bit, and then the fraction
     * @param inexact whether anything lies below them
     */
    record Digits(Bus bits, Wire inexact) {}

    /**
     * Computes x / divisor, or the square root of x.
     *
     * @param x two whole bits and a fraction: in [1, 2) to divide, and in [1, 4) for a root
     * @param divisor one whole bit, which is set, and a fraction as wide as that of x. For a root it may hold any such number
     * @param root set for a root. In a unit that does only one of the two, it is a constant
     * @param bits how many the result must have at least
     */
    Digits compute(Bus x, Bus divisor, Wire root, int bits);
}
