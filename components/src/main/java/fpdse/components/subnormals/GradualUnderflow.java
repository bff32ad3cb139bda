package fpdse.components.subnormals;

import fpdse.components.rounding.Unrounded;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/** Keeps every result. One without a hidden bit is tiny, unless an unbounded exponent would let it round up to a normal number. */
final class GradualUnderflow implements Underflow {
    @Override
    public Outcome settle(Result result) {
        Unrounded value = result.unrounded();
        // With an unbounded exponent, a result just below the normal numbers would keep one bit more.
        Wire allOnes = value.significand().low(result.fractionWidth()).all().and(value.half());
        Unrounded finer = new Unrounded(
                value.sign(),
                value.exponent(),
                Bus.constant(-1, value.significand().width()),
                value.guard().shiftLeft(1, Wire.ZERO),
                value.sticky());
        Wire roundsToNormal = allOnes.and(result.mode().increments(finer)).named("rounds_to_normal");
        Wire tiny = value.significand().top().or(roundsToNormal).not().named("tiny");
        return new Outcome(tiny, Wire.ZERO, Bus.constant(0, result.magnitude().width()), Wire.ZERO);
    }
}
