package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Format;

/** The back end of every HUB unit. It has no rounding to do: truncation has done it. */
public final class HubPacker {
    private final Format format;
    private final Circuit circuit;

    @Inject
    public HubPacker(Format format, Circuit circuit) {
        this.format = format;
        this.circuit = circuit;
    }

    /**
     * Declares the output. Infinity wins over zero, and both win over the exponent's range.
     *
     * @param exponent biased, in two's complement, at least two bits wider than the field
     */
    public void pack(Wire sign, Bus exponent, Bus fraction, Wire zero, Wire infinite) {
        circuit.comment("Pack the result, or the zero or infinity that replaces it");
        circuit.output("y", circuit.part("packer", () -> {
            Wire vanishes = zero.or(exponent.top()).named("to_zero");
            Wire overflows = exponent.slice(format.exponent(), exponent.width() - 1)
                    .any()
                    .andNot(vanishes)
                    .named("overflow");
            return Bus.join(
                    sign.named("y_sign"),
                    Bus.join(exponent.low(format.exponent()), fraction)
                            .and(vanishes.not())
                            .or(infinite.or(overflows).named("to_infinity"))
                            .named("y_magnitude"));
        }));
    }
}
