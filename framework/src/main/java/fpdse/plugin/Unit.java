package fpdse.plugin;

import fpdse.netlist.Circuit;
import fpdse.number.Arithmetic;

/**
 * A floating-point unit. Its class carries {@link Component} and {@link Offers}.
 *
 * <p>Evaluators drive its ports by name: the operands {@code a}, {@code b} and {@code c}; {@code sub}, 1 to subtract;
 * {@code mult}, 1 for mul and fma; and {@code rm}, the rounding mode. To square, {@code b} is given the value of
 * {@code a}. They read {@code y} and {@code flags}. Only {@code a} and {@code y} are required.
 */
public interface Unit {
    /** Declares the ports and emits the gates. */
    void build(Circuit circuit);

    /** What the gates must compute. A netlist that differs from it is faulty. */
    Arithmetic arithmetic();
}
