package fpdse.components.block;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.inject.Inject;
import fpdse.components.internal.encoding.Words;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;
import fpdse.number.Precision;

/** Takes IEEE words apart and classifies them. It brings the slot {@code subnormals}. */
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

    /** Declares an input port and unpacks it. The port {@code c} has the result's format, and any other the operands'. */
    public IeeeOperand input(String port) {
        return port.equals("c")
                ? result(circuit.input(port, precision.result().width()))
                : operand(circuit.input(port, precision.operand().width()));
    }

    /** Unpacks a word in the format of {@code a} and {@code b}. */
    public IeeeOperand operand(Bus word) {
        return circuit.part("pre-processor", () -> unpack(word, precision.operand()));
    }

    /** Unpacks a word in the format of {@code c} and {@code y}. */
    public IeeeOperand result(Bus word) {
        return circuit.part("pre-processor", () -> unpack(word, precision.result()));
    }

    /** The hidden bit and the fraction. A subnormal number keeps its leading zeros, or is zero where it is flushed. */
    public Bus significand(IeeeOperand operand) {
        return subnormals.significand(operand.normal(), operand.fraction());
    }

    private IeeeOperand unpack(Bus word, FloatType type) {
        checkArgument(
                word.width() == type.width(), "a word of %s has %s bits, not %s", type, type.width(), word.width());
        Bus field = word.slice(type.fraction(), type.width() - 1);
        Bus fraction = word.low(type.fraction());
        Wire normal = field.any();
        Wire nan = switch (type.encoding()) {
            case IEEE -> field.all().and(fraction.any());
            case FN -> field.all().and(fraction.all());
            case FNUZ -> word.top().andNot(normal.or(fraction.any()));
            case FINITE -> Wire.ZERO;
        };
        Wire infinite = new Words(type).hasInfinity() ? field.all().andNot(fraction.any()) : Wire.ZERO;
        return new IeeeOperand(
                type, word.top(), field, normal, fraction, subnormals.isZero(normal, fraction), infinite, nan);
    }
}
