package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.multiplier.Approximation;
import fpdse.components.specials.Specials;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.plugin.At;
import java.math.BigInteger;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** All of a HUB multiplier or squarer but its core. Truncation leaves only a one-bit shift to do. */
final class HubProductPath {
    private final Format format;
    private final Circuit circuit;
    private final Specials specials;
    private final WrappingAdder exponents;
    private final HubPacker packer;

    @Inject
    HubProductPath(Format format, Circuit circuit, Specials specials, @At("exponent") Adder adder, HubPacker packer) {
        this.format = format;
        this.circuit = circuit;
        this.specials = specials;
        this.exponents = new WrappingAdder(adder);
        this.packer = packer;
    }

    HubOperand input(String port) {
        return HubOperand.input(circuit, port, format, specials::implicit);
    }
    /** Declares the output. For a square, a and b are the same, and the exponent adder folds into a shift. */
    void finish(HubOperand a, HubOperand b, Supplier<Bus> core) {
        circuit.comment("Multiply the significands");
        Bus product = circuit.name("product", core.get());
        Wire twoOrMore = product.top();
        circuit.comment("Add the exponents, and normalise. Truncation then rounds");
        Bus exponent = circuit.part("exponent-adder", () -> {
            Bus sum = exponents
                    .plus(a.exponent().resize(format.exponent() + 2), b.exponent())
                    .named("exponent_sum");
            return exponents.plus(sum, Bus.constant(-(1L << (format.exponent() - 1)), sum.width()), twoOrMore);
        });
        Bus kept = product.high(format.fraction() + 2);
        Bus fraction = circuit.part(
                "normaliser",
                () -> twoOrMore.select(kept.shiftRight(1, Wire.ZERO), kept).low(format.fraction()));
        packer.pack(
                a.sign().xor(b.sign()),
                circuit.name("exponent", exponent),
                circuit.name("fraction", fraction),
                a.isZero().or(b.isZero()),
                a.isInfinite().or(b.isInfinite()));
    }

    /** The function gives the core's error from the width of a significand. */
    Contract contract(IntFunction<Approximation> core) {
        BigInteger error = core.apply(format.fraction() + 2).error();
        return new HubContract(format, specials.exactOne(), Set.of(), new CoreError(error, error));
    }
}
