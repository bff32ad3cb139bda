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

/** Divides the significands, implicit bits and all, and truncates. That needs no rounding digit, and no test of the remainder for 0. */
@Component(name = "hub-divider", summary = "HUB division: the exact quotient, truncated")
@Offers(operators = Operators.Division.class, hub = true, iterates = true)
public final class HubDivider implements Datapath {
    private final Format format;
    private final Specials specials;
    private final Recurrence recurrence;
    private final WrappingAdder exponents;
    private final Adder comparator;
    private final HubPacker packer;

    @Inject
    HubDivider(
            Format format,
            Specials specials,
            Recurrence recurrence,
            @At("exponent") Adder adder,
            @At("compare") Adder comparator,
            HubPacker packer) {
        this.format = format;
        this.specials = specials;
        this.recurrence = recurrence;
        this.exponents = new WrappingAdder(adder);
        this.comparator = comparator;
        this.packer = packer;
    }

    @Override
    public void build(Circuit circuit) {
        HubOperand a = HubOperand.input(circuit, "a", format, specials::implicit);
        HubOperand b = HubOperand.input(circuit, "b", format, specials::implicit);
        circuit.comment("Double a dividend that is less than the divisor. Truncating the quotient then rounds it");
        Dividend dividend = circuit.part(
                "normaliser", () -> Dividend.of(a.significand(), b.significand(), Wire.ZERO, Wire.ZERO, comparator));
        int kept = format.fraction() + 1;
        Bus fraction = recurrence
                .compute(dividend.bits(), b.significand(), Wire.ZERO, kept)
                .bits()
                .high(kept)
                .low(format.fraction());
        circuit.comment("Subtract the exponents");
        Bus exponent = circuit.part("exponent-adder", () -> {
            Bus difference = exponents
                    .minus(a.exponent().resize(format.exponent() + 2), b.exponent())
                    .named("exponent_difference");
            return exponents.plus(
                    difference,
                    Bus.constant((1L << (format.exponent() - 1)) - 1, difference.width()),
                    dividend.doubled().not());
        });
        packer.pack(
                a.sign().xor(b.sign()),
                circuit.name("exponent", exponent),
                circuit.name("fraction", fraction),
                a.isZero().or(b.isInfinite()),
                a.isInfinite().or(b.isZero()));
    }

    @Override
    public Contract contract() {
        return new HubContract(format, specials.exactOne(), Set.of(), CoreError.NONE);
    }
}
