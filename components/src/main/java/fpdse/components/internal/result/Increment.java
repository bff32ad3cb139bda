package fpdse.components.internal.result;

import fpdse.components.increment.Incrementer;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.stream.IntStream;

/**
 * The field and the fraction of a result, and whether rounding adds an ULP to them.
 *
 * @param hint the fraction's, for the incrementer
 */
record Increment(Incrementer incrementer, Bus field, Bus fraction, Bus hint, Wire up) {
    /** The sum, one bit wider than the field and the fraction. */
    Bus sum() {
        if (!incrementer.clearsFirst()) {
            return incrementer.increment(Bus.join(field, fraction), Bus.join(field, hint), up);
        }
        // The field needs the true carry, which an adder of a cleared fraction cannot give.
        Wire carry = fraction.all().and(up).named("fraction_overflows");
        return Bus.join(incrementer.increment(field, field, carry), fractionIf(Wire.ONE));
    }

    /** Those bits of the sum's magnitude that a mask keeps. */
    Bus masked(Bus magnitude, Bus keep) {
        Wire keepsFraction = keep.bit(0);
        boolean isWhole = IntStream.range(0, fraction.width())
                .allMatch(bit -> keep.bit(bit).equals(keepsFraction));
        return incrementer.clearsFirst() && isWhole
                ? Bus.join(magnitude.high(field.width()).and(keep.high(field.width())), fractionIf(keepsFraction))
                : magnitude.and(keep);
    }

    private Bus fractionIf(Wire kept) {
        return incrementer
                .increment(fraction.and(kept), hint.and(kept), up.and(kept))
                .low(fraction.width());
    }
}
