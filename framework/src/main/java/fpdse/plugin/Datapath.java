package fpdse.plugin;

import fpdse.netlist.Circuit;
import fpdse.number.Contract;

/**
 * A floating-point unit in its general form; {@link Unit} is the simple one. Its class carries {@link Component} and
 * {@link Offers}.
 *
 * <p>Evaluators drive the inputs that its contract's {@link fpdse.number.Ports} list, and read {@code y} and {@code flags}. To
 * square, {@code b} is given the value of {@code a}. Only {@code a} and {@code y} are required.
 */
public interface Datapath {
    /** Declares the ports and emits the gates. They are combinational: fpdse places any registers itself. */
    void build(Circuit circuit);

    /** What the gates must compute. */
    Contract contract();
}
