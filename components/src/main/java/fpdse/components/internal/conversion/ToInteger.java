package fpdse.components.internal.conversion;

import com.google.common.primitives.Ints;
import fpdse.components.adder.Adder;
import fpdse.components.block.BackEnd;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.rounding.Rounder;
import fpdse.components.rounding.Unrounded;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exponent;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.HubType;
import fpdse.number.IntegerType;

/**
 * Rounds to an integer as RISC-V does.
 *
 * <pre>
 * | whole bits | guard | sticky |
 * </pre>
 */
record ToInteger(Circuit circuit, IntegerType type, int guardBits, Shifter shifter, Adder exponents, Adder negator) {
    BackEnd.Packed convert(Source source, Rounder.Mode mode) {
        circuit.comment("Shift the point to its place");
        // An integer has leading zeros, so it shows whether it fits only once it is in its place.
        int wholeBits = source.type() instanceof IntegerType
                ? source.magnitude().width()
                : Ints.constrainToRange(source.top().most() + 1, 1, type.width());
        Unrounded value = circuit.part("aligner", () -> align(source, wholeBits));
        circuit.comment("Round and negate in one addition");
        Wire sign = source.sign();
        Bus rounded = circuit.part(
                "rounder",
                () -> new WrappingAdder(negator)
                        .plus(
                                value.significand().resize(wholeBits + 2).xor(sign),
                                Bus.join(mode.increments(value).xor(sign)))
                        .named("rounded"));
        circuit.comment("Clamp what is out of range");
        return circuit.part("assembler", () -> {
            Bus wide = Bus.join(Bus.repeat(rounded.top(), type.width()), rounded);
            Bus beyond =
                    wide.slice(type.width() - (type.signed() ? 1 : 0), Math.max(type.width() + 1, rounded.width()));
            Wire invalid = beyond.any()
                    .andNot(type.signed() ? beyond.all() : Wire.ZERO)
                    .or(source.top().atLeast(wholeBits))
                    .or(source.special().nan())
                    .or(source.special().infinite())
                    .named("invalid");
            Wire least = sign.andNot(source.special().nan()).named("to_least");
            Bus end = Bus.repeat(least.not(), type.width()).with(type.width() - 1, type.signed() ? least : least.not());
            return new BackEnd.Packed(
                    invalid.select(end, wide.low(type.width())),
                    Bus.join(invalid, Bus.constant(0, 3), value.inexact().andNot(invalid)));
        });
    }

    private Unrounded align(Source source, int wholeBits) {
        Bus magnitude = source.type() instanceof HubType
                ? source.magnitude().and(source.special().zero().not())
                : source.magnitude();
        Bus padded = Bus.join(magnitude, Bus.constant(0, Math.max(0, wholeBits + guardBits - magnitude.width())));
        Exponent distance = Exponent.ZERO.plus(wholeBits - 1).minus(source.top(), exponents);
        Bus amount = Shifts.saturate(
                distance.value(Shifts.bitsFor(Math.max(1, distance.most())), exponents), padded.width(), Wire.ZERO);
        Bus shifted = circuit.name("aligned", shifter.right(padded, amount, Wire.ZERO));
        int below = padded.width() - wholeBits - guardBits;
        return new Unrounded(
                source.sign(),
                Bus.constant(0, 1),
                shifted.high(wholeBits),
                shifted.slice(below, below + guardBits),
                Shifts.dropsOnes(padded, amount).or(shifted.low(below).any()).named("sticky"));
    }
}
