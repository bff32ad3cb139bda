package fpdse.components.internal.dot;

import com.google.common.math.IntMath;
import com.google.inject.Inject;
import fpdse.components.accumulation.Accumulation;
import fpdse.components.adder.Adder;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.result.Target;
import fpdse.components.internal.shifter.CutTerm;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.internal.tree.Summation;
import fpdse.components.rounding.Rounder;
import fpdse.components.shifter.Shifter;
import fpdse.components.tree.Heap;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.CoreError;
import fpdse.number.Cut;
import fpdse.number.DotContract;
import fpdse.number.FloatType;
import fpdse.number.Format;
import fpdse.number.IeeeContract;
import fpdse.number.Precision;
import fpdse.number.Signature;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Limit;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Aligns all terms to the largest exponent and cuts them there, as Khattak and Mikaitis found NVIDIA's tensor cores to do.
 *
 * <pre>
 * term:                   | 2 whole bits | bits | half |
 * sum:   | sign | growth  | 2 whole bits | bits |
 * </pre>
 */
@Component(
        name = "aligned",
        summary = "As tensor cores do: each term is cut below the largest exponent, and the sum rounded once",
        limit = AlignedAccumulation.Fits.class,
        demands = DotDemands.ExactCore.class)
@Parameter(name = "bits", summary = "The bits that are kept below the largest exponent", min = 1, max = 128)
@Parameter(
        name = "keep",
        summary = "The fraction bits that the sum is rounded to; left out, all that the result has",
        min = 1,
        max = 52,
        optional = true)
@Parameter(
        name = "floor",
        summary = "The least that the largest exponent is taken to be",
        min = -4096,
        max = 4096,
        optional = true)
@Parameter(
        name = "cut",
        summary = "Whether a term's magnitude is truncated, or rounded with ties away from zero (nearest) or to even",
        kind = Parameter.Kind.TEXT,
        fallback = "truncate",
        choices = {"truncate", "nearest", "even"})
public final class AlignedAccumulation implements Accumulation {
    /** Below the exponent of any term. */
    private static final int NO_FLOOR = -8192;

    static final class Fits implements Limit {
        @Override
        public Optional<String> ruleOut(Precision precision, Parameters parameters) {
            int keep = rule(precision, parameters).keep();
            if (keep > precision.result().fraction()) {
                return Optional.of("accumulation: aligned cannot keep more fraction bits than the result_format has");
            }
            return keep < precision.result().fraction() && precision.result().encoding() != FloatType.SpecialCodes.IEEE
                    ? Optional.of(
                            "accumulation: aligned keeps fewer bits only in a result_format with the ieee encoding")
                    : Optional.empty();
        }
    }

    private final DotContract.Aligned rule;
    private final Cut cut;
    private final Circuit circuit;
    private final Products products;
    private final Unpacker operands;
    private final Summation summation;
    private final Adder comparator;
    private final Adder exponents;
    private final Adder negator;
    private final Shifter aligner;
    private final Normaliser normaliser;
    private final BackEnd backEnd;
    private final Target target;

    @Inject
    AlignedAccumulation(
            Precision precision,
            Parameters parameters,
            Circuit circuit,
            Products products,
            Unpacker operands,
            WideSummation summation,
            @At("compare") Adder comparator,
            @At("exponent") Adder exponents,
            @At("negate") Adder negator,
            @At("align") Shifter aligner,
            Normaliser normaliser,
            BackEnd backEnd,
            Target target) {
        this.rule = rule(precision, parameters);
        this.cut = Cut.named(parameters.text("cut"));
        this.circuit = circuit;
        this.products = products;
        this.operands = operands;
        this.summation = summation.summation();
        this.comparator = comparator;
        this.exponents = exponents;
        this.negator = negator;
        this.aligner = aligner;
        this.normaliser = normaliser;
        this.backEnd = backEnd;
        this.target = target;
    }

    private static DotContract.Aligned rule(Precision precision, Parameters parameters) {
        return new DotContract.Aligned(
                parameters.integer("bits"),
                parameters.text("keep").isEmpty() ? precision.result().fraction() : parameters.integer("keep"),
                parameters.text("floor").isEmpty() ? NO_FLOOR : parameters.integer("floor"),
                !Cut.named(parameters.text("cut")).equals(Cut.TRUNCATE));
    }

    /** The largest exponent, and how far each term lies below it, c last. */
    private record Frame(Exponent largest, List<Bus> shifts) {}

    @Override
    public Bus sum(Terms terms, Rounder.Mode mode) {
        List<Products.Product> all = products.of(terms);
        Products.Specials specials = products.specials(terms);
        IeeeOperand c = operands.result(terms.c());
        circuit.comment("Find the largest exponent, and each term's distance from it");
        Frame frame = circuit.part(
                "exponent-adder", () -> frame(all, c, DotProduct.scale(terms).exponent()));
        int growth = IntMath.log2(all.size() + 1, RoundingMode.CEILING)
                + (rule.nearest() && IntMath.isPowerOfTwo(all.size() + 1) ? 1 : 0);
        circuit.comment("Align and cut the terms, add them, and take the magnitude");
        Bus total = circuit.part(
                "accumulator",
                () -> summation.of(rule.bits() + 3 + growth, heap -> {
                    for (int term = 0; term < all.size(); term++) {
                        add(
                                all.get(term).sign(),
                                all.get(term).magnitude(),
                                frame.shifts().get(term),
                                heap);
                    }
                    add(
                            c.sign(),
                            Bus.join(Wire.ZERO, operands.significand(c)),
                            frame.shifts().get(all.size()),
                            heap);
                }));
        circuit.name("sum", total);
        Wire negative = total.top();
        Bus magnitude = circuit.name(
                "magnitude",
                circuit.part(
                        "negator",
                        () -> new WrappingAdder(negator)
                                .plus(total.low(total.width() - 1).xor(negative), Bus.join(negative))));
        FloatType result = target.type();
        FloatType kept = new FloatType(new Format(result.exponent(), rule.keep()), result.encoding());
        Normalised value = normaliser
                .to(kept)
                .normalise(magnitude, Wire.ZERO, frame.largest().plus(1 + growth));
        Wire sign = circuit.part(
                "assembler",
                () -> specials.exceptions()
                        .infinite()
                        .select(specials.infinityIsNegative(), negative)
                        .named("sign"));
        Bus word = backEnd.finish(kept, sign, value, specials.exceptions(), mode, Wire.ZERO)
                .word();
        return Bus.join(word, Bus.constant(0, result.fraction() - rule.keep()));
    }

    private void add(Wire sign, Bus magnitude, Bus shift, Heap heap) {
        CutTerm term = circuit.part("aligner", () -> CutTerm.of(cut, sign, magnitude, shift, rule.bits() + 2, aligner));
        circuit.name("aligned", term.bits());
        term.addTo(heap);
    }

    private Frame frame(List<Products.Product> all, IeeeOperand c, Exponent scale) {
        // The products' exponents are compared first, since they are narrow. A zero counts as the lowest.
        Exponent any = all.get(0).exponent();
        Bus highest = largest(all.stream()
                .map(product -> product.exponent().bits().and(product.zero().not()))
                .toList());
        Exponent ofProducts = new Exponent(highest, any.offset(), any.least(), any.most()).plus(scale, exponents);
        int base = Math.min(ofProducts.least(), c.exponent().least());
        int least = Math.max(base, rule.floor());
        int most = Math.max(least, Math.max(ofProducts.most(), c.exponent().most()));
        int width = Shifts.bitsFor(most - base);
        Wire noProduct = Bus.of(all.size(), term -> all.get(term).zero()).all();
        Bus ofC = c.exponent().plus(-base).value(width, exponents);
        Bus ofAll = ofProducts.plus(-base).value(width, exponents);
        Bus top =
                larger(larger(ofC.and(c.zero().not()), Bus.constant(least - base, width)), ofAll.and(noProduct.not()));
        circuit.name("largest_exponent", top);
        WrappingAdder adder = new WrappingAdder(exponents);
        Bus lead = Shifts.saturate(adder.minus(top, ofAll), rule.bits() + 3, Wire.ZERO);
        Bus reference = Exponent.unsigned(highest)
                .plus(Exponent.unsigned(lead), exponents)
                .bits();
        List<Bus> shifts = new ArrayList<>();
        all.forEach(
                product -> shifts.add(adder.minus(reference, product.exponent().bits())));
        shifts.add(adder.minus(top, ofC));
        return new Frame(new Exponent(top, base, least, most), shifts);
    }

    private Bus largest(List<Bus> values) {
        int half = values.size() / 2;
        return half == 0
                ? values.get(0)
                : larger(largest(values.subList(0, half)), largest(values.subList(half, values.size())));
    }

    private Bus larger(Bus a, Bus b) {
        return b.any().equals(Wire.ZERO)
                ? a
                : comparator.carry(b, a.not(), Wire.ZERO).select(b, a).named("larger_exponent");
    }

    @Override
    public Contract contract(IeeeContract arithmetic, Signature.Scaling scaling) {
        return Contracts.aligned(
                arithmetic.within(new CoreError(products.approximation().error(), BigInteger.ZERO)),
                scaling,
                rule,
                cut);
    }
}
