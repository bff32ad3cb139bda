package fpdse.components.increment;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Slot;

/**
 * Adds the ULP that rounding asks for. An increment flips the trailing ones of the magnitude and the zero above them, so a choice
 * that learns early where those ones end need not wait for the magnitude. It finds that by {@link #hint}, beside the unit's last
 * addition; the unit shifts the hint along with the sum, and hands it to {@link #increment}.
 */
@Slot(name = "increment", summary = "How an IEEE unit adds the ULP that rounding asks for")
public interface Incrementer {
    /**
     * Returns magnitude + up, one bit wider.
     *
     * @param ones the hint: equal to the magnitude up to and including its lowest 0
     */
    Bus increment(Bus magnitude, Bus ones, Wire up);

    /** Whether {@link #hint} reads the rows. An FMA then gives a sum of either sign straight from an adder, without a negator. */
    default boolean merged() {
        return false;
    }

    /** Whether a fraction that a special value replaces is cleared before its increment, and not after. The field is then incremented apart. */
    default boolean clearsFirst() {
        return false;
    }

    /**
     * A bus as wide as the sum. Its bit 0 is the sum's, and each other bit equals the sum's wherever the sum's bit below is set.
     * The sum itself will do, and costs nothing. Left as it is, this gives that, or {@link #carryFree} if {@link #merged}.
     *
     * @param sum x + y, with or without a carry in
     */
    default Bus hint(Bus sum, Bus x, Bus y) {
        return merged() ? carryFree(sum, x, y) : sum;
    }

    /** A hint that needs no carry chain: where a sum bit is set, its column carried only if both its inputs are set. */
    static Bus carryFree(Bus sum, Bus x, Bus y) {
        return x.xor(y)
                .xor(x.and(y).shiftLeft(1, Wire.ZERO))
                .resize(sum.width())
                .with(0, sum.bit(0));
    }
}
