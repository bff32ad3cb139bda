package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Format;
import fpdse.plugin.At;

/** Shifts an FMA's addend down from the top third of the window, to its place beside the product. */
final class HubAddendAligner {
    /** The addend in two's complement, with a sign bit above the window, and the signed exponent of the window's top bit. */
    record Aligned(Bus addend, Bus topExponent) {}

    private final Format format;
    private final WrappingAdder exponents;
    private final Shifter shifter;

    @Inject
    HubAddendAligner(Format format, @At("exponent") Adder adder, @At("align") Shifter shifter) {
        this.format = format;
        this.exponents = new WrappingAdder(adder);
        this.shifter = shifter;
    }

    /** The exponent that the window's top bit has by a product of a and b, or else by a plain operand in the middle third. */
    Bus topExponent(Wire fused, HubOperand a, HubOperand b, HubOperand plain) {
        int third = format.fraction() + 2;
        int bias = 1 << (format.exponent() - 1);
        int width = WrappingAdder.widthFor(3 * bias + third, 3 * (bias + third));
        Bus sum = exponents
                .plus(a.exponent().resize(width), b.exponent(), Wire.ONE)
                .named("exponent_sum");
        return exponents
                .plus(fused.select(exponents.plus(sum, -bias), plain.exponent().resize(width)), third)
                .named("top_by_product");
    }

    /**
     * No sticky bit is needed. The implicit 1 makes whatever drops out non-zero, and the shift rounds toward minus
     * infinity, as truncating the sum would.
     */
    Aligned align(HubOperand addend, Wire addendIsZero, Wire subtract, Bus byProduct, Wire productIsZero) {
        int third = format.fraction() + 2;
        Bus distance = exponents.minus(byProduct, addend.exponent()).named("addend_distance");
        Wire addendLeads = distance.top().or(productIsZero).andNot(addendIsZero).named("addend_leads");
        Bus amount = Shifts.saturate(distance, 3 * third, addendIsZero)
                .and(addendLeads.not())
                .named("addend_shift");
        return new Aligned(
                shifter.right(Bus.join(addend.signed(subtract), Bus.constant(0, 2 * third)), amount, subtract)
                        .named("aligned"),
                addendLeads
                        .select(addend.exponent().resize(byProduct.width()), byProduct)
                        .named("window_exponent"));
    }
}
