package fpdse.components.internal.ieee;

import fpdse.components.value.Exponent;
import fpdse.netlist.Wire;

/** A power of two that multiplies a product, or NaN. */
public record Scale(Exponent exponent, Wire nan) {
    public static final Scale ONE = new Scale(Exponent.ZERO, Wire.ZERO);

    boolean isOne() {
        return exponent.least() == 0 && exponent.most() == 0;
    }
}
