package fpdse.components.internal.hub;

import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Format;
import java.util.function.Function;

/**
 * A HUB word, taken apart.
 *
 * @param name what the RTL calls it
 * @param implicit the bit below the fraction: 1, except in the word for exactly 1
 */
record HubOperand(String name, Wire sign, Bus exponent, Bus fraction, Wire implicit) {
    /** With its parts called {@code a_sign} and so on in the RTL. */
    HubOperand named(String prefix) {
        return new HubOperand(
                prefix,
                sign.named(prefix + "_sign"),
                exponent.named(prefix + "_exponent"),
                fraction.named(prefix + "_fraction"),
                implicit.named(prefix + "_implicit"));
    }

    /** Declares an input port. The function gives the implicit bit from the magnitude. */
    static HubOperand input(Circuit circuit, String port, Format format, Function<Bus, Wire> implicit) {
        circuit.comment("Unpack and classify the operands");
        Bus word = circuit.input(port, format.width());
        return new HubOperand(
                        port,
                        word.top(),
                        word.slice(format.fraction(), format.width() - 1),
                        word.low(format.fraction()),
                        implicit.apply(word.low(format.width() - 1)))
                .named(port);
    }

    /** Less one unit of its implicit bit, which is 1 wherever an injector borrows. */
    HubOperand less(Wire borrow) {
        return new HubOperand(name, sign, exponent, fraction, implicit.andNot(borrow));
    }

    Bus magnitude() {
        return Bus.join(exponent, fraction);
    }

    /** The paper's operational form: the hidden 1, the fraction and the implicit bit. */
    Bus significand() {
        return Bus.join(Wire.ONE, fraction, implicit);
    }

    Wire isZero() {
        return magnitude().any().not().named(name + "_is_zero");
    }

    Wire isInfinite() {
        return magnitude().all().named(name + "_is_infinite");
    }

    HubOperand negateIf(Wire negate) {
        return new HubOperand(
                name, sign.xor(negate).named("effective_" + name + "_sign"), exponent, fraction, implicit);
    }

    /** The significand with a sign bit above it, in two's complement. Thanks to the implicit 1, negating needs no carry. */
    Bus signed(Wire negative) {
        return Bus.join(
                negative,
                Wire.ONE.xor(negative.and(implicit)),
                fraction.xor(negative.and(implicit)).named(name + "_signed_fraction"),
                implicit);
    }

    static HubOperand select(Wire choose, HubOperand set, HubOperand clear) {
        return new HubOperand(
                set.name,
                choose.select(set.sign, clear.sign),
                choose.select(set.exponent, clear.exponent),
                choose.select(set.fraction, clear.fraction),
                choose.select(set.implicit, clear.implicit));
    }
}
