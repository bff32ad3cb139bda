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
     * A quotient or a root in [1, 2), truncated.
     *
     * @param bits one whole bit, and then the fraction
     * @param inexact whether anything lies below them
     */
    record Digits(Bus bits, Wire inexact) {}

    /**
     * Computes x / divisor, or the square root of 2x.
     *
     * @param x two whole bits, and one fraction bit more than the divisor. To divide, it is at least the divisor and less than twice that,
     *     and its last bit is 0. For a root it is in [1/2, 2)
     * @param divisor one whole bit, which is set, and a fraction. For a root it may hold any such number
     * @param root set for a root. In a unit that does only one of the two, it is a constant
     * @param bits how many the result must have at least: 2 or more
     */
    Digits compute(Bus x, Bus divisor, Wire root, int bits);
}
