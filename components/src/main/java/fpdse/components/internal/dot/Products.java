package fpdse.components.internal.dot;

import com.google.common.collect.Streams;
import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.adder.Adder;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Precision;
import fpdse.plugin.At;
import java.util.ArrayList;
import java.util.List;

/** The front end that the fused accumulations share: each term's exact product, and the special cases of them all. */
final class Products {
    /** The exponent is the sum of the factors', and the magnitude lies in [0, 4). */
    record Product(Wire sign, Exponent exponent, Bus magnitude, Wire zero) {}

    /** The findings on all terms, c included. */
    record Specials(Exceptions exceptions, Wire infinityIsNegative) {}

    private final Precision precision;
    private final Circuit circuit;
    private final Unpacker operands;
    private final Multiplier multiplier;
    private final Summation summation;
    private final Adder exponents;

    @Inject
    Products(
            Precision precision,
            Circuit circuit,
            Unpacker operands,
            Multiplier multiplier,
            Summation summation,
            @At("exponent") Adder exponents) {
        this.precision = precision;
        this.circuit = circuit;
        this.operands = operands;
        this.multiplier = multiplier;
        this.summation = summation;
        this.exponents = exponents;
    }

    Approximation approximation() {
        int width = precision.operand().fraction() + 1;
        return multiplier.approximation(width, width);
    }

    List<Product> of(Accumulation.Terms terms) {
        return Streams.zip(
                        terms.a().stream(),
                        terms.b().stream(),
                        (a, b) -> product(operands.operand(a), operands.operand(b)))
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
            IeeeOperand c = operands.result(terms.c());
            List<Exceptions> each = new ArrayList<>(List.of(Exceptions.of(c)));
            List<Wire> signs = new ArrayList<>(List.of(c.sign()));
            for (int term = 0; term < terms.a().size(); term++) {
                IeeeOperand a = operands.operand(terms.a().get(term));
                IeeeOperand b = operands.operand(terms.b().get(term));
                circuit.comment("Find the special cases");
                each.add(Names.of("product", Exceptions.ofProduct(a, b)));
                signs.add(a.sign().xor(b.sign()));
            }
            Bus infinite = Bus.of(each.size(), i -> each.get(i).infinite());
            Bus negative = Bus.of(signs.size(), signs::get);
            Wire below = infinite.and(negative).any().named("has_minus_infinity");
            Wire above = infinite.and(negative.not()).any().named("has_plus_infinity");
            Wire nan = Bus.of(each.size(), i -> each.get(i).nan())
                    .any()
                    .or(below.and(above))
                    .or(DotProduct.scale(terms).nan());
            return new Specials(Names.of("result", new Exceptions(nan, Wire.ZERO, below.or(above), Wire.ZERO)), below);
        });
    }
}
