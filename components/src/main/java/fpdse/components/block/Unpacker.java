package fpdse.components.block;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.inject.Inject;
import fpdse.components.internal.encoding.Words;
import fpdse.components.internal.naming.Names;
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
        FloatType type = port.equals("c") ? precision.result() : precision.operand();
        return unpack(port, circuit.input(port, type.width()), type);
    }

    /** Unpacks a word in the format of {@code a} and {@code b}. */
    public IeeeOperand operand(Bus word) {
        return unpack("operand", word, precision.operand());
    }

    /** Unpacks a word in the format of {@code c} and {@code y}. */
    public IeeeOperand result(Bus word) {
        return unpack("addend", word, precision.result());
    }

    /** The hidden bit and the fraction. A subnormal number keeps its leading zeros, or is zero where it is flushed. */
    public Bus significand(IeeeOperand operand) {
        return subnormals.significand(operand.normal(), operand.fraction());
    }

    private IeeeOperand unpack(String name, Bus word, FloatType type) {
        checkArgument(
                word.width() == type.width(), "a word of %s has %s bits, not %s", type, type.width(), word.width());
        circuit.comment("Unpack and classify the operands");
        return circuit.part("pre-processor", () -> Names.of(name, classify(name, word, type)));
    }

    private IeeeOperand classify(String name, Bus word, FloatType type) {
        Bus field = word.slice(type.fraction(), type.width() - 1).named(name + "_exponent");
        Bus fraction = word.low(type.fraction()).named(name + "_fraction");
        Wire normal = field.any();
        Wire nan = switch (type.encoding()) {
            case IEEE ->
                field.all().named(name + "_is_special").and(fraction.any().named(name + "_has_fraction"));
            case FN -> field.all().and(fraction.all());
            case FNUZ -> word.top().andNot(normal.or(fraction.any()));
            case FINITE -> Wire.ZERO;
        };
        Wire infinite = new Words(type).hasInfinity() ? field.all().andNot(fraction.any()) : Wire.ZERO;
        return new IeeeOperand(
                type, word.top(), field, normal, fraction, subnormals.isZero(normal, fraction), infinite, nan);
    }
}
