package fpdse.components.internal.recurrence;

import fpdse.netlist.Bus;

/** Lines up fixed-point numbers. */
final class Fixed {
    private Fixed() {}

    /** A value with this many zeros below it, in a bus of this width. A negative count drops low bits. */
    static Bus placed(Bus value, int zeros, int width) {
        return (zeros < 0 ? value.high(value.width() + zeros) : Bus.join(value, Bus.constant(0, zeros))).resize(width);
    }
}
