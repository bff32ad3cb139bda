package fpdse.components.internal.result;

import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exponent;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;

/** Normalises a value in [1, 4), such as a product of normal factors. That needs no detector. */
public record OnePlaceShifter(Circuit circuit, Target target, Adder exponents, Shifter down) {
    /**
     * With e the biased exponent of the hidden bit:
     *
     * <pre>
     * value:    | two | hidden | ...
     *
     * e &lt; 1:         down by -e, which brings the top bit's exponent to 1
     * two is set:    as it stands, with the exponent e + 1
     * two is clear:  up by one, with the exponent e
     * </pre>
     */
    public Normalised normalise(Sum value, Exponent hidden) {
        Exponent biased = target.biased(hidden);
        int width = Math.max(
                target.type().exponent() + 2,
                Math.max(biased.plus(1).signedWidth(), biased.plus(-1).signedWidth()));
        // One sum serves all cases: e - 1 is negative just when e < 1, and its complement is -e.
        Bus lessOne = circuit.part(
                "exponent-adder", () -> biased.plus(-1).value(width, exponents).named("exponent_less_one"));
        circuit.comment("Normalise by one place at most, or shift down to a subnormal number");
        Wire tooLow = target.mayDenormalise(biased) ? lessOne.top() : Wire.ZERO;
        Normalised unshifted = circuit.part("normaliser", () -> target.cut(lessOne, value, Wire.ZERO));
        // The long shift goes first, while the value's top bit fans out for the short one.
        Normalised lowered = tooLow.equals(Wire.ZERO)
                ? unshifted
                : circuit.part(
                        "shifter",
                        () -> NormalisingShifter.denormalise(
                                down, unshifted, lessOne.not().and(tooLow).named("below_normal_by")));
        return circuit.part("normaliser", () -> {
            Wire two = value.bits().top();
            WrappingAdder adder = new WrappingAdder(exponents);
            Bus exponent = two.select(adder.plus(lessOne, 2), adder.plus(lessOne, 1));
            Sum up = unshifted.significand().map(bits -> bits.shiftLeft(1, Wire.ZERO));
            Sum significand = Sum.select(two.or(tooLow).named("stays_in_place"), lowered.significand(), up);
            // Unless it can go down, its hidden bit is always set, which no gate would show.
            return new Normalised(
                    exponent,
                    tooLow.equals(Wire.ZERO)
                            ? significand.map(bits -> bits.with(bits.width() - 1, Wire.ONE))
                            : significand,
                    lowered.sticky());
        });
    }
}
