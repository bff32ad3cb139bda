package fpdse.components.internal.rounding;

import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Rounding;
import fpdse.plugin.Slot;
import java.util.List;

/** Supplies the rounding mode: from a port, or as constants that fold the other modes' logic away. */
@Slot(name = "rounding", summary = "The rounding modes of an IEEE unit")
public interface Modes {
    /** The mode, decoded. None is set for rounding toward zero, and {@code tiesAway} counts only with {@code nearest}. */
    record Mode(Wire nearest, Wire tiesAway, Wire up, Wire down) {
        /** From the three bits of {@code rm}. The codes above 4 act as 4. */
        public static Mode decode(Bus rm) {
            Wire directed = rm.bit(1).andNot(rm.bit(2));
            return new Mode(
                    rm.bit(2).or(rm.low(2).is(0)), rm.bit(2), directed.andNot(rm.bit(0)), directed.and(rm.bit(0)));
        }

        /** Whether a directed mode takes an inexact result of this sign away from zero. */
        public Wire outward(Wire sign) {
            return sign.select(down, up);
        }

        /** Whether to increment a magnitude, given its last bit, the half below it, and whether anything lies below that. */
        public Wire increments(Wire sign, Wire last, Wire half, Wire sticky) {
            return nearest.and(half)
                    .and(sticky.or(last.or(tiesAway)))
                    .or(outward(sign).and(half.or(sticky)));
        }
    }

    /** Call it once, since it may declare a port. */
    Mode mode(Circuit circuit);

    /** The default comes first. */
    List<Rounding> offered();
}
