package fpdse.components.rounding;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/**
 * What every IEEE datapath hands to the rounder.
 *
 * <pre>
 * |        significand        |
 * | hidden |  fraction (F)    | guard | sticky |
 * </pre>
 *
 * @param sign set for a negative result
 * @param exponent that of the hidden bit: biased, in two's complement. It means nothing where that bit is clear
 * @param significand its hidden bit is clear only for a subnormal number or a zero
 * @param guard the first bits that rounding drops. The lowest of them may have gone into {@code sticky} instead
 * @param sticky whether anything lies below the guard
 */
public record Unrounded(Wire sign, Bus exponent, Bus significand, Bus guard, Wire sticky) {
    /** The last bit that is kept. */
    public Wire last() {
        return significand.bit(0);
    }

    /** Whether at least half an ULP is dropped. */
    public Wire half() {
        return guard.top();
    }

    /** Whether anything lies below that half. */
    public Wire belowHalf() {
        return guard.low(guard.width() - 1).any().or(sticky).named("below_half");
    }

    /** Whether rounding drops anything. */
    public Wire inexact() {
        return half().or(belowHalf()).named("inexact");
    }
}
