package fpdse.plugin;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.number.Operation;

/** One operation on finite, real-valued operands. Those that the operation lacks are ignored. */
public record Sample(Operation operation, double a, double b, double c) {
    public Sample {
        checkArgument(Double.isFinite(a) && Double.isFinite(b) && Double.isFinite(c), "an operand is not finite");
    }
}
