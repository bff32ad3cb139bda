package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.result.NormalisingShifter;
import fpdse.components.internal.result.OnePlaceShifter;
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
import fpdse.number.PortTypes;
import fpdse.plugin.At;
import java.util.Optional;

/** The multiplier paper's blocks around a core: the pre-normaliser, the exponent adder, the normaliser and the shifter. */
public final class ProductPath {
    private final PortTypes types;
    private final Circuit circuit;
    private final Normalisation normalisation;
    private final Normalisation.Tools tools;
    private final Adder exponents;
    private final Shifter down;
    private final Target target;
    private final NormalisingShifter normaliser;

    @Inject
    ProductPath(
            PortTypes types,
            Circuit circuit,
            @At(when = "subnormals=full") Detector detector,
            @At(value = "normalise", when = "subnormals=full") Shifter up,
            @At("exponent") Adder exponents,
            @At(value = "denormalise", when = "subnormals=full") Shifter down,
            Target target,
            @At(when = "subnormals=full") Normalisation normalisation) {
        this.types = types;
        this.circuit = circuit;
        this.normalisation = normalisation;
        this.tools = new Normalisation.Tools(detector, up, exponents);
        this.exponents = exponents;
        this.down = down;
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
                    significand(Wire.ONE, a), significand(Wire.ONE, b), Bus.constant(0, 1), Optional.empty());
        }
        return prepare(
                a,
                significand(b.normal(), b),
                scaled || !types.isPlain() || types.precision().isMixed());
    }

    /** Zeros make the narrower factor as wide as the other. They take no gates. */
    private Bus significand(Wire hidden, IeeeOperand factor) {
        return Bus.join(
                hidden,
                factor.fraction(),
                Bus.constant(0, FactorRange.wider(types) - 1 - factor.fraction().width()));
    }

    /** For a square. Its factor comes first, and the shift and the zeros are those of that one factor. */
    Normalisation.Factors prepare(IeeeOperand a) {
        return target.flush()
                ? prepare(a, a, false)
                : prepare(a, Bus.join(Wire.ONE, Bus.constant(0, a.type().fraction())), false);
    }

    private Normalisation.Factors prepare(IeeeOperand a, Bus b, boolean both) {
        circuit.comment("Count the leading zeros of subnormal factors");
        return circuit.part("pre-normaliser", () -> normalisation.prepare(significand(a.normal(), a), b, both, tools));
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
            return new OnePlaceShifter(circuit, target, exponents, down).normalise(product, exponent);
        }
        return exact
                ? normaliser.byCount(product, exponent.plus(1), zeros.get())
                : normaliser.normalise(product, Wire.ZERO, exponent.plus(1));
    }
}
