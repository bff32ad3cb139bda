package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.result.NormalisingShifter;
import fpdse.components.internal.result.Target;
import fpdse.components.internal.tree.Summation;
import fpdse.components.normalisation.Normalisation;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Precision;
import fpdse.plugin.At;
import java.util.Optional;

/** The multiplier paper's blocks around a core: the pre-normaliser, the exponent adder, the normaliser and the shifter. */
public final class ProductPath {
    private final Precision precision;
    private final Circuit circuit;
    private final Normalisation normalisation;
    private final Normalisation.Tools tools;
    private final Adder exponents;
    private final Target target;
    private final NormalisingShifter normaliser;

    @Inject
    ProductPath(
            Precision precision,
            Circuit circuit,
            @At(when = "subnormals=full") Detector detector,
            @At(value = "normalise", when = "subnormals=full") Shifter up,
            @At("exponent") Adder exponents,
            @At(value = "denormalise", when = "subnormals=full") Shifter down,
            Target target,
            @At(when = "subnormals=full") Normalisation normalisation) {
        this.precision = precision;
        this.circuit = circuit;
        this.normalisation = normalisation;
        this.tools = new Normalisation.Tools(detector, up, exponents);
        this.exponents = exponents;
        this.target = target;
        this.normaliser = new NormalisingShifter(circuit, target, detector, up, down, exponents);
    }

    public Summation.Hint hint() {
        return target::sum;
    }

    /** A zero comes out as some other number, which the special-case detector overrules. */
    public Normalisation.Factors prepare(IeeeOperand a, IeeeOperand b, boolean scaled) {
        if (target.flush()) {
            return new Normalisation.Factors(
                    Bus.join(Wire.ONE, a.fraction()),
                    Bus.join(Wire.ONE, b.fraction()),
                    Bus.constant(0, 1),
                    Optional.empty());
        }
        return prepare(a, Bus.join(b.normal(), b.fraction()), scaled || precision.isMixed());
    }

    /** For a square. Its factor comes first, and the shift and the zeros are those of that one factor. */
    Normalisation.Factors prepare(IeeeOperand a) {
        return target.flush()
                ? prepare(a, a, false)
                : prepare(a, Bus.join(Wire.ONE, Bus.constant(0, a.type().fraction())), false);
    }

    private Normalisation.Factors prepare(IeeeOperand a, Bus b, boolean both) {
        circuit.comment("Count the leading zeros of subnormal factors");
        return circuit.part(
                "pre-normaliser", () -> normalisation.prepare(Bus.join(a.normal(), a.fraction()), b, both, tools));
    }

    /** The exponent of a product's hidden bit. */
    public Exponent exponent(IeeeOperand a, IeeeOperand b, Normalisation.Factors factors, Exponent scale) {
        circuit.comment("Add the exponents");
        return circuit.part(
                "exponent-adder",
                () -> lessShift(a.exponent().plus(b.exponent(), exponents).plus(scale, exponents), factors));
    }

    /** A square's exponents are equal, so their sum takes no gate. */
    Exponent exponentOfSquare(IeeeOperand a, Normalisation.Factors factor) {
        return circuit.part(
                "exponent-adder", () -> lessShift(a.exponent(), factor).doubled());
    }

    private Exponent lessShift(Exponent exponent, Normalisation.Factors factors) {
        Bus shift = factors.shift();
        return shift.any().equals(Wire.ZERO) ? exponent : exponent.minus(Exponent.unsigned(shift), exponents);
    }

    Exponent select(Wire choose, Exponent set, Exponent clear) {
        return Exponent.select(choose, set, clear, exponents);
    }

    /**
     * Normalises a product.
     *
     * @param zeros the leading zeros that the factors had together, if they kept any
     * @param exact whether the core is. If not, those zeros say little of its product's
     */
    public Normalised finish(Sum given, Exponent exponent, Optional<Bus> zeros, boolean exact) {
        circuit.name("product", given.bits());
        Sum product = Names.of("product", given);
        if (zeros.isEmpty()) {
            return ofNormalFactors(product, target.biased(exponent));
        }
        return exact
                ? normaliser.byCount(product, exponent.plus(1), zeros.get())
                : normaliser.normalise(product, Wire.ZERO, exponent.plus(1));
    }

    /**
     * A product of normal factors lies in [1, 4), so it needs no detector. With e the biased exponent of its hidden bit:
     *
     * <pre>
     * product:  | two | hidden | ...
     *
     * e &lt; 1:         down by -e, which brings the top bit's exponent to 1
     * two is set:    as it stands, with the exponent e + 1
     * two is clear:  up by one, with the exponent e
     * </pre>
     */
    private Normalised ofNormalFactors(Sum product, Exponent biased) {
        int width = Math.max(
                target.type().exponent() + 2,
                Math.max(biased.plus(1).signedWidth(), biased.plus(-1).signedWidth()));
        // One sum serves all cases: e - 1 is negative just when e < 1, and its complement is -e.
        Bus lessOne = circuit.part(
                "exponent-adder", () -> biased.plus(-1).value(width, exponents).named("exponent_less_one"));
        circuit.comment("Normalise the product, which lies in [1, 4)");
        Wire tooLow = target.mayDenormalise(biased) ? lessOne.top() : Wire.ZERO;
        Normalised unshifted = circuit.part("normaliser", () -> normaliser.cut(lessOne, product, Wire.ZERO));
        // The long shift goes first, while the product's top bit fans out for the short one.
        Normalised down = tooLow.equals(Wire.ZERO)
                ? unshifted
                : circuit.part(
                        "shifter",
                        () -> normaliser.denormalise(
                                unshifted, lessOne.not().and(tooLow).named("below_normal_by")));
        return circuit.part("normaliser", () -> {
            Wire two = product.bits().top();
            WrappingAdder adder = new WrappingAdder(exponents);
            Bus exponent = two.select(adder.plus(lessOne, 2), adder.plus(lessOne, 1));
            Sum up = unshifted.significand().map(bits -> bits.shiftLeft(1, Wire.ZERO));
            Sum significand = Sum.select(two.or(tooLow).named("stays_in_place"), down.significand(), up);
            // Unless it can go down, its hidden bit is always set, which no gate would show.
            return new Normalised(
                    exponent,
                    tooLow.equals(Wire.ZERO)
                            ? significand.map(bits -> bits.with(bits.width() - 1, Wire.ONE))
                            : significand,
                    down.sticky());
        });
    }
}
