package fpdse.components.internal.conversion;

import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Format;
import fpdse.number.HubType;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;

/**
 * An operand of any type, as a sign and a magnitude.
 *
 * @param top the exponent of the magnitude's top bit, set or not
 * @param odd the last bit of its word
 * @param leadingZeros whether the magnitude of a number other than 0 may have some
 */
record Source(
        NumberType type, Wire sign, Bus magnitude, Exponent top, Exceptions special, Wire odd, boolean leadingZeros) {
    static Source of(IeeeOperand operand, Bus significand, boolean flushed) {
        return new Source(
                operand.type(),
                operand.sign(),
                significand,
                operand.exponent(),
                Exceptions.of(operand),
                operand.fraction().bit(0),
                !flushed);
    }

    static Source of(HubType type, Bus word) {
        Format format = type.format();
        Bus unsigned = word.low(format.width() - 1);
        Wire zero = unsigned.any().not().named("a_is_zero");
        return new Source(
                type,
                word.top(),
                Bus.join(Wire.ONE, word.low(format.fraction()), Wire.ONE),
                Exponent.unsigned(unsigned.high(format.exponent())).plus(-(1 << (format.exponent() - 1))),
                new Exceptions(Wire.ZERO, Wire.ZERO, unsigned.all().named("a_is_infinite"), zero),
                word.bit(0),
                false);
    }

    static Source of(IntegerType type, Bus word, Adder negator) {
        Wire sign = type.signed() ? word.top() : Wire.ZERO;
        return new Source(
                type,
                sign,
                new WrappingAdder(negator).plus(word.xor(sign), Bus.join(sign)).named("magnitude"),
                Exponent.ZERO.plus(type.width() - 1),
                new Exceptions(Wire.ZERO, Wire.ZERO, Wire.ZERO, word.any().not().named("a_is_zero")),
                word.bit(0),
                true);
    }
}
