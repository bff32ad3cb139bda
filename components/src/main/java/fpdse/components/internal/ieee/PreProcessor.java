package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.internal.subnormals.Subnormals;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.number.Format;

/** Declares an operand's port, and classifies it. */
final class PreProcessor {
    private final Format format;
    private final Circuit circuit;
    private final Subnormals subnormals;

    @Inject
    PreProcessor(Format format, Circuit circuit, Subnormals subnormals) {
        this.format = format;
        this.circuit = circuit;
        this.subnormals = subnormals;
    }

    IeeeOperand input(String port) {
        return circuit.part(
                "pre-processor",
                () -> IeeeOperand.of(circuit.input(port, format.width()), format, subnormals.flushes()));
    }

    Bus significand(IeeeOperand operand) {
        return operand.significand(subnormals.flushes());
    }
}
