package fpdse.components.subnormals;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/** Flushes a result whose biased exponent is negative, or is 0 and not raised to 1 by rounding. */
final class AbruptUnderflow implements Underflow {
    @Override
    public Outcome settle(Result result) {
        int fraction = result.fractionWidth();
        int field = result.magnitude().width() - fraction;
        Bus exponent = result.unrounded().exponent();
        Wire negative = exponent.top();
        Wire zeroField = exponent.low(field).is(0).andNot(result.aboveField()).named("exponent_is_zero");
        Wire roundsToNormal = result.magnitude().bit(fraction);
        Wire nonzero = result.unrounded().significand().top();
        Wire tiny = negative.or(zeroField.andNot(roundsToNormal)).and(nonzero).named("tiny");
        // Clearing need not wait for the carry: a fraction that rounds up to the normal numbers is zero as well.
        Bus cleared = Bus.join(
                Bus.repeat(negative, field), Bus.repeat(negative.or(zeroField).named("clear_fraction"), fraction));
        return new Outcome(tiny, tiny, cleared, negative);
    }
}
