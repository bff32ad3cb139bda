package fpdse.components.internal.rounding;

import fpdse.components.rounding.Rounder;
import fpdse.components.rounding.Unrounded;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/** A mode of IEEE 754, decoded. None is set for rounding toward zero, and {@code tiesAway} counts only with {@code nearest}. */
record IeeeMode(Wire nearest, Wire tiesAway, Wire up, Wire down) implements Rounder.Mode {
    /** From the three bits of {@code rm}. The codes above 4 act as 4. */
    static IeeeMode decode(Bus rm) {
        Wire directed = rm.bit(1).andNot(rm.bit(2)).named("directed");
        return new IeeeMode(
                rm.bit(2).or(rm.low(2).is(0)).named("to_nearest"),
                rm.bit(2).named("ties_away"),
                directed.andNot(rm.bit(0)).named("upward"),
                directed.and(rm.bit(0)).named("downward"));
    }

    /** Whether a directed mode takes an inexact result of this sign away from zero. */
    private Wire outward(Wire sign) {
        return sign.select(down, up).named("rounds_outward");
    }

    @Override
    public Wire increments(Unrounded value) {
        return nearest.and(value.half())
                .and(value.belowHalf().or(value.last().or(tiesAway)))
                .or(outward(value.sign()).and(value.inexact()));
    }

    @Override
    public Wire roundsInward(Wire sign) {
        return nearest.or(outward(sign)).not();
    }

    @Override
    public Wire zeroIsNegative() {
        return down;
    }
}
