package fpdse.components.internal.dot;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.adder.Adder;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.encoding.FactorRange;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.PortTypes;
import fpdse.plugin.At;
import java.util.ArrayList;
import java.util.List;

/** The front end that the fused accumulations share: each term's exact product, and the special cases of them all. */
final class Products {
    /** The exponent is the sum of the factors', and the magnitude lies in [0, 4). */
    record Product(Wire sign, Exponent exponent, Bus magnitude, Wire zero) {}

    /** The findings on all terms, c included. */
    record Specials(Exceptions exceptions, Wire infinityIsNegative) {}

    /** Whether some term is NaN, +∞ or -∞. */
    record Found(Wire nan, Wire above, Wire below) {
        Specials specials(Wire otherNan) {
            return new Specials(
                    Names.of(
                            "result",
                            new Exceptions(
                                    nan.or(below.and(above)).or(otherNan), Wire.ZERO, below.or(above), Wire.ZERO)),
                    below);
        }
    }

    private final PortTypes types;
    private final Circuit circuit;
    private final Unpacker operands;
    private final Multiplier multiplier;
    private final Summation summation;
    private final Adder exponents;

    @Inject
    Products(
            PortTypes types,
            Circuit circuit,
            Unpacker operands,
            Multiplier multiplier,
            Summation summation,
            @At("exponent") Adder exponents) {
        this.types = types;
        this.circuit = circuit;
        this.operands = operands;
        this.multiplier = multiplier;
        this.summation = summation;
        this.exponents = exponents;
    }

    Approximation approximation() {
        return multiplier.approximation(FactorRange.width(types.a()), FactorRange.width(types.b()));
    }

    List<Product> of(Accumulation.Terms terms) {
        return of(terms.a(), terms.b());
    }

    List<Product> of(List<Bus> wordsA, List<Bus> wordsB) {
        return Streams.zip(wordsA.stream(), wordsB.stream(), (a, b) -> product(operands.a(a), operands.b(b)))
                .toList();
    }

    private Product product(IeeeOperand a, IeeeOperand b) {
        circuit.comment("Multiply one pair");
        return circuit.part(
                "core",
                () -> new Product(
                        a.sign().xor(b.sign()).named("product_sign"),
                        a.exponent().plus(b.exponent(), exponents),
                        circuit.name(
                                "product",
                                summation
                                        .multiply(
                                                multiplier,
                                                operands.significand(a),
                                                operands.significand(b),
                                                Summation.Hint.NONE)
                                        .bits()),
                        a.zero().or(b.zero()).named("product_is_zero")));
    }

    Specials specials(Accumulation.Terms terms) {
        return circuit.part("special-case-detector", () -> {
            Found found = find(terms.a(), terms.b(), List.of(operands.result(terms.c())));
            return found.specials(DotProduct.scale(terms).nan());
        });
    }

    /** Looks through the products of these words, and some addends. */
    Found find(List<Bus> wordsA, List<Bus> wordsB, List<IeeeOperand> addends) {
        List<Exceptions> each = new ArrayList<>(Lists.transform(addends, Exceptions::of));
        List<Wire> signs = new ArrayList<>(Lists.transform(addends, IeeeOperand::sign));
        for (int term = 0; term < wordsA.size(); term++) {
            IeeeOperand a = operands.a(wordsA.get(term));
            IeeeOperand b = operands.b(wordsB.get(term));
            circuit.comment("Find the special cases");
            each.add(Names.of("product", Exceptions.ofProduct(a, b)));
            signs.add(a.sign().xor(b.sign()));
        }
        Bus infinite = Bus.of(each.size(), i -> each.get(i).infinite());
        Bus negative = Bus.of(signs.size(), signs::get);
        Wire below = infinite.and(negative).any().named("has_minus_infinity");
        Wire above = infinite.and(negative.not()).any().named("has_plus_infinity");
        return new Found(Bus.of(each.size(), i -> each.get(i).nan()).any(), above, below);
    }

    /** Adds a two's complement sum, times the product of some unsigned scales, to a heap. */
    void scale(Bus sum, List<Bus> scales, Heap heap) {
        Bus scale = scales.stream()
                .reduce((a, b) -> summation
                        .multiply(multiplier, a, b, Summation.Hint.NONE)
                        .bits())
                .orElseThrow()
                .named("scale");
        int sign = sum.width() - 1;
        multiplier.multiply(sum.low(sign), scale, heap);
        for (int bit = 0; bit < scale.width(); bit++) {
            heap.subtract(sign + bit, scale.bit(bit).and(sum.top()));
        }
    }
}
