package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.tree.Summation;
import fpdse.components.isolation.Isolation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.normalisation.Normalisation;
import fpdse.components.squarer.Squarer;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.Operation;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;

/** The multiplier paper's Fig. 6: both cores and both exponent paths, between one front end and one back end. */
@Component(
        name = "ieee-multiplier-squarer",
        summary = "A multiplier and a squarer with shared circuitry; mult chooses",
        demands = {CoreDemands.IeeeProduct.class, CoreDemands.IeeeSquare.class})
@Offers(
        value = {Operation.MUL, Operation.SQUARE},
        squareShare = 0.5,
        mixedPrecision = true)
public final class IeeeMultiplierSquarer implements Datapath {
    private final Unpacker operands;
    private final Multiplier multiplier;
    private final Squarer squarer;
    private final CoreError error;
    private final Isolation isolation;
    private final Summation summation;
    private final ProductPath path;
    private final BackEnd backEnd;

    @Inject
    IeeeMultiplierSquarer(
            Format format,
            Unpacker operands,
            Multiplier multiplier,
            Squarer squarer,
            Isolation isolation,
            Summation summation,
            ProductPath path,
            BackEnd backEnd) {
        this.operands = operands;
        this.multiplier = multiplier;
        this.squarer = squarer;
        int width = format.fraction() + 1;
        this.error = new CoreError(
                multiplier.approximation(width, width).error(),
                squarer.approximation(width).error());
        this.isolation = isolation;
        this.summation = summation;
        this.path = path;
        this.backEnd = backEnd;
    }

    @Override
    public void build(Circuit circuit) {
        IeeeOperand a = operands.input("a");
        IeeeOperand given = operands.input("b");
        Wire mult = circuit.input("mult");
        IeeeOperand b = circuit.part("pre-processor", () -> Names.of("factor", onlyIf(given, mult)));
        circuit.comment("Find the special cases");
        Exceptions special =
                circuit.part("special-case-detector", () -> Names.of("result", Exceptions.ofProduct(a, b)));
        // To square, b counts as normal, so the first factor, the shift and the zeros are a's alone.
        Normalisation.Factors factors = path.prepare(a, b, false);
        Bus x = factors.first();
        circuit.comment("Multiply and square the significands");
        Sum product = circuit.part(
                "core",
                () -> summation.multiply(multiplier, isolated(x, mult), isolated(factors.second(), mult), path.hint()));
        Sum square = circuit.part("square-core", () -> summation.square(squarer, isolated(x, mult.not()), path.hint()));
        Exponent ofProduct = path.exponent(a, b, factors, Exponent.ZERO);
        Exponent ofSquare = path.exponentOfSquare(a, factors);
        Normalised value = path.finish(
                circuit.part(
                        "selector",
                        () -> Sum.select(mult, Names.of("multiplied", product), Names.of("squared", square))),
                circuit.part("selector", () -> path.select(mult, ofProduct, ofSquare)),
                circuit.part(
                        "selector",
                        () -> factors.zeros()
                                .map(zeros -> mult.select(Bus.join(Wire.ZERO, zeros), Bus.join(zeros, Wire.ZERO)))),
                error.equals(CoreError.NONE));
        backEnd.finish(a.sign().xor(b.sign()).and(mult).named("sign"), value, special, backEnd.mode())
                .output(circuit);
    }

    /** The operand where it is in use, and otherwise one that is nothing special. */
    private static IeeeOperand onlyIf(IeeeOperand operand, Wire used) {
        return new IeeeOperand(
                operand.type(),
                operand.sign(),
                operand.field(),
                operand.normal().or(used.not()),
                operand.fraction(),
                operand.zero().and(used),
                operand.infinite().and(used),
                operand.nan().and(used));
    }

    /** A hidden bit that is a constant cannot switch, and gating it would only undo what it saves in the core. */
    private Bus isolated(Bus significand, Wire active) {
        Bus guarded = isolation.guard(significand, active);
        return significand.top().equals(Wire.ONE) ? guarded.with(significand.width() - 1, Wire.ONE) : guarded;
    }

    @Override
    public Contract contract() {
        return backEnd.contract(error);
    }
}
