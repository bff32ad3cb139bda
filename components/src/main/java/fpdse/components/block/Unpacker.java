package fpdse.components.block;

import com.google.inject.Inject;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.number.Precision;

/** Takes words apart and classifies them. */
public final class Unpacker {
    private final Precision precision;
    private final Circuit circuit;
    private final Subnormals subnormals;

    @Inject
    Unpacker(Precision precision, Circuit circuit, Subnormals subnormals) {
        this.precision = precision;
        this.circuit = circuit;
        this.subnormals = subnormals;
    }

    /** Declares the port of a, b or c. */
    public IeeeOperand input(String port) {
        return port.equals("c")
                ? result(circuit.input(port, precision.result().width()))
                : operand(circuit.input(port, precision.operand().width()));
    }

    public IeeeOperand operand(Bus word) {
        return circuit.part("pre-processor", () -> IeeeOperand.of(word, precision.operand(), subnormals));
    }

    public IeeeOperand result(Bus word) {
        return circuit.part("pre-processor", () -> IeeeOperand.of(word, precision.result(), subnormals));
    }

    /** With its hidden bit, and zero where it is flushed. */
    public Bus significand(IeeeOperand operand) {
        return subnormals.significand(operand.normal(), operand.fraction());
    }
}
