package fpdse.components.block;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.inject.Inject;
import fpdse.components.internal.encoding.Words;
import fpdse.components.internal.naming.Names;
import fpdse.components.subnormals.Subnormals;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.PortTypes;
import java.util.List;

/** Takes IEEE words apart and classifies them. It brings the slot {@code subnormals}. */
public final class Unpacker {
    private final PortTypes types;
    private final Circuit circuit;
    private final Subnormals subnormals;

    @Inject
    Unpacker(PortTypes types, Circuit circuit, Subnormals subnormals) {
        this.types = types;
        this.circuit = circuit;
        this.subnormals = subnormals;
    }

    /** Declares an input port and unpacks it. The port {@code c} has the result's format, {@code b} has its own, and any other that of {@code a}. */
    public IeeeOperand input(String port) {
        NumberType type = port.equals("c") ? types.result() : port.equals("b") ? types.b() : types.a();
        return unpack(port, circuit.input(port, type.width()), type);
    }

    /** Unpacks a word in the format of {@code a} and {@code b}. */
    public IeeeOperand operand(Bus word) {
        checkState(
                types.a().equals(types.b()), "this component reads a and b in one format, so it cannot take format_b");
        return a(word);
    }

    /** Unpacks a word of {@code a}. */
    public IeeeOperand a(Bus word) {
        return unpack("operand", word, types.a());
    }

    /** Unpacks a word of {@code b}, whose format may be another. */
    public IeeeOperand b(Bus word) {
        return unpack("operand", word, types.b());
    }

    /** Unpacks a word in the format of {@code c} and {@code y}. */
    public IeeeOperand result(Bus word) {
        return unpack("addend", word, types.result());
    }

    /** The hidden bit and the fraction. A subnormal number keeps its leading zeros, or is zero where it is flushed. */
    public Bus significand(IeeeOperand operand) {
        return operand.isInteger()
                ? Bus.join(operand.normal(), operand.fraction())
                : subnormals.significand(operand.normal(), operand.fraction());
    }

    private IeeeOperand unpack(String name, Bus word, NumberType type) {
        checkArgument(
                word.width() == type.width(), "a word of %s has %s bits, not %s", type, type.width(), word.width());
        circuit.comment("Unpack and classify the operands");
        return circuit.part(
                "pre-processor",
                () -> Names.of(
                        name,
                        type instanceof IntegerType integer
                                ? magnitude(name, word, integer)
                                : classify(name, word, PortTypes.nearestFloat(type))));
    }

    private static IeeeOperand magnitude(String name, Bus word, IntegerType integer) {
        int top = word.width() - 1;
        Wire sign = integer.signed() ? word.top() : Wire.ZERO;
        // Negation inverts every bit above the lowest that is set.
        Bus magnitude = !integer.signed()
                ? word
                : WordForm.describe(
                                Bus.of(
                                        word.width(),
                                        bit -> word.bit(bit)
                                                .xor(sign.and(word.low(bit).any()))),
                                words -> words.sum(word.width(), List.of(word.xor(sign), Bus.join(sign))))
                        .named(name + "_magnitude");
        FloatType type = new FloatType(new Format(Words.INTEGER_EXPONENT, top), FloatType.SpecialCodes.FINITE);
        return new IeeeOperand(
                type,
                sign,
                Bus.constant(new Words(type).bias() + (long) top, type.exponent()),
                magnitude.top(),
                magnitude.low(top),
                word.any().not(),
                Wire.ZERO,
                Wire.ZERO);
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
        Wire zero = subnormals.isZero(normal, fraction);
        // The NaN of fnuz has the bits of -0.
        return new IeeeOperand(
                type,
                word.top(),
                field,
                normal,
                fraction,
                type.encoding() == FloatType.SpecialCodes.FNUZ ? zero.andNot(nan) : zero,
                infinite,
                nan);
    }
}
