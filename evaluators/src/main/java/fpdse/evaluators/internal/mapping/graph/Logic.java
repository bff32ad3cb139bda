package fpdse.evaluators.internal.mapping.graph;

import com.google.common.primitives.ImmutableIntArray;
import fpdse.netlist.Netlist;
import fpdse.netlist.Port;
import java.util.List;

/**
 * What is to be mapped: a netlist that may have registers. Their outputs are then its last input, {@link #STATE}, and what they
 * are to store is its last output, {@link #NEXT}.
 *
 * @param enables empty if every register stores in every cycle. Otherwise, for each register, the bit of the last output but one,
 *     {@link #ENABLE}, that must be high for it to store; or {@link #ALWAYS}
 */
public record Logic(Netlist netlist, int registers, ImmutableIntArray enables) {
    public static final String STATE = "fpdse_state";
    public static final String NEXT = "fpdse_next";
    public static final String ENABLE = "fpdse_enable";
    public static final int ALWAYS = -1;

    /** The parts that registers, and the gates of a handshake, are booked to. */
    public static final String REGISTERS = "registers";

    public static final String HANDSHAKE = "handshake";

    public Logic(Netlist netlist, int registers) {
        this(netlist, registers, ImmutableIntArray.of());
    }

    public static Logic combinational(Netlist netlist) {
        return new Logic(netlist, 0);
    }

    /** The ports that the unit itself has. */
    public List<Port> inputs() {
        return netlist.inputs().subList(0, netlist.inputs().size() - Integer.signum(registers));
    }

    public List<Port> outputs() {
        return netlist.outputs()
                .subList(0, netlist.outputs().size() - Integer.signum(registers) - Integer.signum(enables.length()));
    }

    /** The bits of those outputs. */
    public int outputBits() {
        return outputs().stream().mapToInt(Port::width).sum();
    }
}
