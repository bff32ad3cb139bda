package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.anticipation.Anticipator;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.result.Target;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.rounding.Rounder;
import fpdse.components.shifter.Shifter;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.components.value.Exceptions;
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

/** The classic fused multiply-add. The addend is aligned in an {@link AddendWindow} while the product forms, and joins it in the tree. A product that fits in the result's significand takes a {@link NarrowAddition} instead. */
public final class FusedAddition {
    private final PortTypes types;
    private final Circuit circuit;
    private final Unpacker operands;
    private final Multiplier multiplier;
    private final Summation summation;
    private final Adder exponents;
    private final Adder negator;
    private final Shifter aligner;
    private final Normaliser normaliser;
    private final BackEnd backEnd;
    private final Target target;
    private final Anticipator anticipator;
    private final NarrowAddition narrow;

    @Inject
    FusedAddition(
            PortTypes types,
            Circuit circuit,
            Unpacker operands,
            Multiplier multiplier,
            Summation summation,
            @At("exponent") Adder exponents,
            @At("negate") Adder negator,
            @At("align") Shifter aligner,
            Normaliser normaliser,
            BackEnd backEnd,
            Target target,
            Anticipator anticipator,
            NarrowAddition narrow) {
        this.types = types;
        this.circuit = circuit;
        this.operands = operands;
        this.multiplier = multiplier;
        this.summation = summation;
        this.exponents = exponents;
        this.negator = negator;
        this.aligner = aligner;
        this.normaliser = normaliser;
        this.backEnd = backEnd;
        this.target = target;
        this.anticipator = anticipator;
        this.narrow = narrow;
    }

    public Approximation approximation() {
        return multiplier.approximation(FactorRange.width(types.a()), FactorRange.width(types.b()));
    }

    public BackEnd.Packed fuse(IeeeOperand a, IeeeOperand b, Scale scale, IeeeOperand c, Rounder.Mode mode) {

        int fraction = FactorRange.ofProduct(types).fraction();
        // In one format, the product of two subnormal numbers is itself far below the normal numbers.
        int leading = types.isPlain() && !types.precision().isMixed() && scale.isOne()
                ? fraction / 2
                : target.flush() && !FactorRange.hasInteger(types) ? fraction : 0;
        AddendWindow window = AddendWindow.of(target, fraction + 2, leading);
        circuit.comment("Find the effective operation and the special cases");
        Wire productSign = a.sign().xor(b.sign()).named("product_sign");
        Wire subtract = productSign.xor(c.sign()).named("subtract");
        Exceptions product = circuit.part(
                "special-case-detector",
                () -> Names.of("product", Exceptions.ofProduct(a, b).orNan(scale.nan())));
        Exceptions special = circuit.part(
                "special-case-detector", () -> Names.of("result", product.plus(Exceptions.of(c), subtract)));
        if (narrow.takes(a.fraction().width() + 1, b.fraction().width() + 1)) {
            NarrowAddition.Total total =
                    narrow.add(factor(a), factor(b), scale.exponent(), product.zero(), factor(c), subtract);
            return finish(total, productSign, c, special, mode);
        }
        circuit.comment("Align the addend to the product, and invert it to subtract");
        AddendWindow.Aligned aligned = circuit.part("aligner", () -> {
            Exponent last = a.exponent()
                    .plus(b.exponent(), exponents)
                    .plus(scale.exponent(), exponents)
                    .plus(-fraction);
            return window.align(c, operands.significand(c), subtract, last, product.zero(), aligner, exponents);
        });
        circuit.name("aligned", aligned.bits());
        circuit.comment("Multiply, add the addend, and take the magnitude");
        Tree.Rows rows = circuit.part(
                "core", () -> window.rows(aligned, summation, heap -> multiply(a, b, product.zero(), heap)));
        Bus total = circuit.name("sum", circuit.part("core", () -> window.total(rows, summation)));
        Wire negative = total.top();
        Sum magnitude = circuit.part(
                "negator",
                () -> target.incrementer().merged()
                        ? bothWays(target, rows, total, subtract.andNot(aligned.sticky()))
                        : Sum.of(window.magnitude(total, subtract.andNot(negative), aligned.sticky(), negator)));
        circuit.name("magnitude", magnitude.bits());
        Optional<Bus> predicted = circuit.part("normaliser", () -> anticipator.predict(rows.first(), rows.second()));
        Normalised value = normaliser.normalise(
                magnitude, aligned.sticky(), aligned.top(), predicted.orElse(magnitude.bits()), predicted.isPresent());
        return finish(new NarrowAddition.Total(value, magnitude.bits(), negative), productSign, c, special, mode);
    }

    private NarrowAddition.Factor factor(IeeeOperand operand) {
        return new NarrowAddition.Factor(
                operands.significand(operand), operand.exponent(), !target.flush() || operand.isInteger());
    }

    private BackEnd.Packed finish(
            NarrowAddition.Total total, Wire productSign, IeeeOperand c, Exceptions special, Rounder.Mode mode) {
        circuit.comment("Find the sign");
        Wire sign = circuit.part(
                "assembler",
                () -> special.infinite()
                        .select(
                                c.infinite().select(c.sign(), productSign).named("infinity_sign"),
                                productSign
                                        .xor(c.sign())
                                        .named("subtract")
                                        .andNot(total.magnitude().any())
                                        .named("cancelled")
                                        .select(mode.zeroIsNegative(), productSign.xor(total.negative())))
                        .named("sign"));
        return backEnd.finish(sign, total.value(), special, mode);
    }

    /** An approximate core may give something for a factor of 0, so its result is finished first. */
    private void multiply(IeeeOperand a, IeeeOperand b, Wire zero, Heap heap) {
        if (approximation().isExact()) {
            multiplier.multiply(operands.significand(a), operands.significand(b), heap);
        } else {
            heap.add(
                    0,
                    summation
                            .multiply(multiplier, operands.significand(a), operands.significand(b), Summation.Hint.NONE)
                            .bits()
                            .and(zero.not()));
        }
    }

    /** A second adder beside the first gives the positive sum whole, so that no incrementer follows them. */
    private Sum bothWays(Target target, Tree.Rows rows, Bus total, Wire carry) {
        int width = total.width() - 1;
        Bus x = rows.first().low(width);
        Bus y = rows.second().low(width);
        return Names.of(
                "magnitude",
                Sum.select(
                        total.top(),
                        target.sum(total.low(width).not(), x.not(), y.not()),
                        target.sum(negator.add(x, y, carry).low(width).named("positive_sum"), x, y)));
    }
}
