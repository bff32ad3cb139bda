package fpdse.plugin;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.number.Operation;

/**
 * One operation on finite, real-valued operands. Those that the operation lacks are ignored.
 *
 * @param operation what to compute
 * @param a the first operand
 * @param b the second operand
 * @param c the addend of an FMA
 */
public record Sample(Operation operation, double a, double b, double c) {
    /** Refuses an infinity or a NaN. */
    public Sample {
        checkArgument(Double.isFinite(a) && Double.isFinite(b) && Double.isFinite(c), "an operand is not finite");
    }
}
