package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.recurrence.Dividend;
import fpdse.components.recurrence.Recurrence;
import fpdse.components.specials.Specials;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.number.Operators;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import java.util.Set;

/** Takes the root of the significand, implicit bit and all, and truncates. The bias is even, so the field's last bit tells an odd exponent. */
@Component(name = "hub-square-root", summary = "HUB square root: the exact root, truncated")
@Offers(operators = Operators.SquareRoot.class, hub = true, iterates = true)
public final class HubSquareRoot implements Datapath {
    private final Format format;
    private final Specials specials;
    private final Recurrence recurrence;
    private final WrappingAdder exponents;
    private final HubPacker packer;

    @Inject
    HubSquareRoot(
            Format format, Specials specials, Recurrence recurrence, @At("exponent") Adder adder, HubPacker packer) {
        this.format = format;
        this.specials = specials;
        this.recurrence = recurrence;
        this.exponents = new WrappingAdder(adder);
        this.packer = packer;
    }

    @Override
    public void build(Circuit circuit) {
        HubOperand a = HubOperand.input(circuit, "a", format, specials::implicit);
        circuit.comment("Halve the exponent. An odd one leaves its factor of 2 under the root");
        Bus radicand = circuit.part(
                "normaliser",
                () -> Dividend.ofRoot(a.significand(), a.exponent().bit(0)));
        Bus exponent = circuit.part(
                "exponent-adder",
                () -> exponents.plus(
                        a.exponent().shiftRight(1, Wire.ZERO).resize(format.exponent() + 2),
                        1L << (format.exponent() - 2)));
        int kept = format.fraction() + 1;
        Bus fraction = recurrence
                .compute(radicand, a.significand(), Wire.ONE, kept)
                .bits()
                .high(kept)
                .low(format.fraction());
        packer.pack(
                a.sign().and(a.isZero()),
                circuit.name("exponent", exponent),
                circuit.name("fraction", fraction),
                a.isZero(),
                a.isInfinite().or(a.sign().andNot(a.isZero())));
    }

    @Override
    public Contract contract() {
        return new HubContract(format, specials.exactOne(), Set.of(), CoreError.NONE);
    }
}
