package fpdse.components.value;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/**
 * A magnitude that is ready to round.
 *
 * @param exponent that of the hidden bit: biased, signed, and at least two bits wider than the field. With subnormals it is at
 *     least 1 where the hidden bit is set, and means nothing elsewhere
 * @param significand the hidden bit, the fraction and the guard bits
 * @param sticky whether anything lies below those
 */
public record Normalised(Bus exponent, Sum significand, Wire sticky) {
    /** A row of multiplexers between two values that were normalised for one format. */
    public static Normalised select(Wire choose, Normalised set, Normalised clear) {
        int width = Math.max(set.exponent.width(), clear.exponent.width());
        return new Normalised(
                choose.select(extend(set.exponent, width), extend(clear.exponent, width)),
                Sum.select(choose, set.significand, clear.significand),
                choose.select(set.sticky, clear.sticky));
    }

    private static Bus extend(Bus signed, int width) {
        return Bus.join(Bus.repeat(signed.top(), width - signed.width()), signed);
    }
}
