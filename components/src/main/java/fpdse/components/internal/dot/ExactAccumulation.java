package fpdse.components.internal.dot;

import com.google.common.math.IntMath;
import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.adder.Adder;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.internal.ieee.AddendWindow;
import fpdse.components.internal.result.Target;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.internal.tree.Summation;
import fpdse.components.rounding.Rounder;
import fpdse.components.shifter.Shifter;
import fpdse.components.tree.Heap;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.DotContract;
import fpdse.number.IeeeContract;
import fpdse.number.PortTypes;
import fpdse.number.Precision;
import fpdse.number.Signature;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Limit;
import fpdse.plugin.Parameters;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Shifts each product to its place in a fixed-point number that holds them all, after Kulisch. That number stands where an FMA
 * has its product, so c joins it in the same tree.
 */
@Component(
        name = "exact",
        summary = "Exactly, and rounded once",
        limit = ExactAccumulation.Fits.class,
        demands = DotDemands.ExactCore.class)
public final class ExactAccumulation implements Accumulation {
    /** Enough for products of binary32 numbers. */
    static final int MAX_BITS = 640;

    static final class Fits implements Limit {
        @Override
        public Optional<String> ruleOut(Precision precision, Parameters parameters) {
            return ruleOutTypes(PortTypes.of(precision), parameters);
        }

        @Override
        public Optional<String> ruleOutTypes(PortTypes types, Parameters parameters) {
            return sumWidth(types) > MAX_BITS
                    ? Optional.of("accumulation: exact holds a sum of at most " + MAX_BITS
                            + " bits, and this format needs more")
                    : Optional.empty();
        }
    }

    private final PortTypes types;
    private final Circuit circuit;
    private final Products products;
    private final Unpacker operands;
    private final Summation summation;
    private final Adder exponents;
    private final Adder negator;
    private final Shifter aligner;
    private final Normaliser normaliser;
    private final BackEnd backEnd;
    private final Target target;

    @Inject
    ExactAccumulation(
            PortTypes types,
            Circuit circuit,
            Products products,
            Unpacker operands,
            WideSummation summation,
            @At("exponent") Adder exponents,
            @At("negate") Adder negator,
            @At("align") Shifter aligner,
            Normaliser normaliser,
            BackEnd backEnd,
            Target target) {
        this.types = types;
        this.circuit = circuit;
        this.products = products;
        this.operands = operands;
        this.summation = summation.summation();
        this.exponents = exponents;
        this.negator = negator;
        this.aligner = aligner;
        this.normaliser = normaliser;
        this.backEnd = backEnd;
        this.target = target;
    }

    private static int sumWidth(PortTypes types) {
        return FactorRange.ofProduct(types).span() + IntMath.log2(types.terms(), RoundingMode.CEILING);
    }

    @Override
    public Bus sum(Terms terms, Rounder.Mode mode) {
        return scaledSum(terms, List.of(), mode);
    }

    @Override
    public Bus scaledSum(Terms terms, List<Bus> scales, Rounder.Mode mode) {
        List<Products.Product> all = products.of(terms);
        Products.Specials specials = products.specials(terms);
        IeeeOperand c = operands.result(terms.c());

        circuit.comment("Align c and the products in one fixed-point window");
        AddendWindow window = AddendWindow.of(
                target, sumWidth(types) + scales.stream().mapToInt(Bus::width).sum(), 0);
        Exponent last = DotProduct.scale(terms)
                .exponent()
                .plus(FactorRange.ofProduct(types).lastBit());
        AddendWindow.Aligned aligned = circuit.part(
                "aligner",
                () -> window.align(c, operands.significand(c), c.sign(), last, Wire.ZERO, aligner, exponents));
        circuit.name("aligned_c", aligned.bits());
        List<Bus> placed =
                circuit.part("aligner", () -> all.stream().map(this::place).toList());
        circuit.comment("Add them all, and take the magnitude");
        Consumer<Heap> unscaled = heap -> {
            for (int term = 0; term < all.size(); term++) {
                heap.add(0, placed.get(term));
                heap.add(0, all.get(term).sign());
                heap.subtract(FactorRange.ofProduct(types).span(), all.get(term).sign());
            }
        };
        Bus total = circuit.part(
                "accumulator",
                () -> window.total(
                        window.rows(
                                aligned,
                                summation,
                                scales.isEmpty()
                                        ? unscaled
                                        : heap -> products.scale(
                                                summation
                                                        .of(sumWidth(types) + 1, unscaled)
                                                        .named("sum_of_products"),
                                                scales,
                                                heap)),
                        summation));
        circuit.name("sum", total);
        Bus magnitude = circuit.name(
                "magnitude",
                circuit.part(
                        "negator",
                        () -> window.magnitude(total, c.sign().xor(total.top()), aligned.sticky(), negator)));
        Wire sign = circuit.part("assembler", () -> {
            Bus signs =
                    Bus.join(c.sign(), Bus.of(all.size(), term -> all.get(term).sign()));
            Wire ofZero = signs.all().or(signs.any().and(mode.zeroIsNegative()));
            return specials.exceptions()
                    .infinite()
                    .select(specials.infinityIsNegative(), magnitude.any().select(total.top(), ofZero))
                    .named("sign");
        });
        Bus word = backEnd.finish(
                        sign,
                        normaliser.normalise(magnitude, aligned.sticky(), aligned.top()),
                        specials.exceptions(),
                        mode)
                .word();
        // A c that was partly shifted out is less than half the products' last bit.
        // If nothing else is left, they have cancelled, and the result is c.
        return circuit.part(
                "assembler",
                () -> aligned.sticky()
                        .andNot(magnitude
                                .slice(window.below() - 1, magnitude.width())
                                .any())
                        .andNot(specials.exceptions().any())
                        .named("products_cancel")
                        .select(terms.c(), word));
    }

    /** In ones' complement. Inverting before the shift takes fewer gates than after it. */
    private Bus place(Products.Product product) {
        Exponent shift = product.exponent().plus(-product.exponent().least());
        Bus amount = shift.value(Shifts.bitsFor(shift.most()), exponents);
        return circuit.name(
                "aligned",
                aligner.left(
                        product.magnitude()
                                .resize(FactorRange.ofProduct(types).span())
                                .xor(product.sign()),
                        amount,
                        product.sign()));
    }

    @Override
    public Contract contract(IeeeContract arithmetic, Signature.Scaling scaling) {
        return DotProduct.contract(arithmetic, products.approximation(), scaling, DotContract.Plain.EXACT);
    }
}
