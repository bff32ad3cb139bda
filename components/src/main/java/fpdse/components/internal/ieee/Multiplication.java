package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.block.BackEnd;
import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.normalisation.Normalisation;
import fpdse.components.rounding.Rounder;
import fpdse.components.value.Exceptions;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Circuit;
import fpdse.number.PortTypes;

/** Multiplies two IEEE operands, as in the multiplier paper's Fig. 2. */
public final class Multiplication {
    private final PortTypes types;
    private final Circuit circuit;
    private final Multiplier multiplier;
    private final Summation summation;
    private final ProductPath path;
    private final BackEnd backEnd;

    @Inject
    Multiplication(
            PortTypes types,
            Circuit circuit,
            Multiplier multiplier,
            Summation summation,
            ProductPath path,
            BackEnd backEnd) {
        this.types = types;
        this.circuit = circuit;
        this.multiplier = multiplier;
        this.summation = summation;
        this.path = path;
        this.backEnd = backEnd;
    }

    public Approximation approximation() {
        int width = FactorRange.wider(types);
        return multiplier.approximation(width, width);
    }

    public BackEnd.Packed multiply(IeeeOperand a, IeeeOperand b, Scale scale, Rounder.Mode mode) {
        circuit.comment("Find the special cases");
        Exceptions special = circuit.part(
                "special-case-detector",
                () -> Names.of("result", Exceptions.ofProduct(a, b).orNan(scale.nan())));
        Normalisation.Factors factors = path.prepare(a, b, !scale.isOne());
        circuit.comment("Multiply the significands");
        // The factor that skips the shifter comes first, so it is the one to recode.
        Sum product = circuit.part(
                "core", () -> summation.multiply(multiplier, factors.first(), factors.second(), path.hint()));
        Normalised value = path.finish(
                product,
                path.exponent(a, b, factors, scale.exponent()),
                factors.zeros(),
                approximation().isExact());
        return backEnd.finish(a.sign().xor(b.sign()).named("sign"), value, special, mode);
    }
}
