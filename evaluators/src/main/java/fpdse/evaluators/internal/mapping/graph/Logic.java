package fpdse.evaluators.internal.mapping.graph;

import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.List;

/**
 * What is to be mapped: a netlist that may have registers. Their outputs are then its last input, {@link #STATE}, and what they
 * are to store is its last output, {@link #NEXT}.
 */
public record Logic(Netlist netlist, int registers) {
    public static final String STATE = "fpdse_state";
    public static final String NEXT = "fpdse_next";

    /** The part that registers are booked to. */
    public static final String REGISTERS = "registers";

    public static Logic combinational(Netlist netlist) {
        return new Logic(netlist, 0);
    }

    /** The ports that the unit itself has. */
    public List<Port> inputs() {
        return netlist.inputs().subList(0, netlist.inputs().size() - Integer.signum(registers));
    }

    public List<Port> outputs() {
        return netlist.outputs().subList(0, netlist.outputs().size() - Integer.signum(registers));
    }
}
