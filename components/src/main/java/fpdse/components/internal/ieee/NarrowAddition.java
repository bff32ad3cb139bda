package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.anticipation.Anticipator;
import fpdse.components.block.Normaliser;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.result.Target;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exponent;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.plugin.At;
import java.util.Optional;

/**
 * Adds an exact product that is no wider than the result's significand. Such a product is an operand like any other, so the term
 * with the lower exponent is shifted, in a window of single width.
 *
 * <pre>
 * window:  | overflow | hidden | fraction (F) | guard | spare | sticky |
 * </pre>
 *
 * <p>The factors are normalised, so the product has at most one leading zero. The spare bit makes up for it. The terms are ordered
 * by their exponents alone, so a difference may be negative.
 */
final class NarrowAddition {
    /**
     * The magnitude of a factor.
     *
     * @param top the exponent of the significand's top bit
     * @param mayLeadWithZeros whether that bit can be clear in a factor other than 0
     */
    record Factor(Bus significand, Exponent top, boolean mayLeadWithZeros) {}

    /**
     * The sum, ready to round.
     *
     * @param magnitude before normalising; it is 0 only where the sum is
     * @param negative whether its sign is the opposite of the product's
     */
    record Total(Normalised value, Bus magnitude, Wire negative) {}

    /** Two terms in the window, without its overflow and sticky bits. The second is yet to be shifted by {@code distance}. */
    private record Ordered(Wire addendLeads, Bus first, Bus second, Bus distance, Exponent top) {}

    private final Circuit circuit;
    private final Multiplier multiplier;
    private final Summation summation;
    private final Adder significands;
    private final Adder exponents;
    private final Adder negator;
    private final Shifter aligner;
    private final Shifter raiser;
    private final Detector detector;
    private final Normaliser normaliser;
    private final Target target;
    private final Anticipator anticipator;

    @Inject
    NarrowAddition(
            Circuit circuit,
            Multiplier multiplier,
            Summation summation,
            @At("product") Adder significands,
            @At("exponent") Adder exponents,
            @At("negate") Adder negator,
            @At("align") Shifter aligner,
            @At("normalise") Shifter raiser,
            Detector detector,
            Normaliser normaliser,
            Target target,
            Anticipator anticipator) {
        this.circuit = circuit;
        this.multiplier = multiplier;
        this.summation = summation;
        this.significands = significands;
        this.exponents = exponents;
        this.negator = negator;
        this.aligner = aligner;
        this.raiser = raiser;
        this.detector = detector;
        this.normaliser = normaliser;
        this.target = target;
        this.anticipator = anticipator;
    }

    /** Whether it can add the product of significands of these widths. */
    boolean takes(int widthOfA, int widthOfB) {
        return widthOfA + widthOfB <= target.type().fraction() + 1
                && multiplier.approximation(widthOfA, widthOfB).isExact();
    }

    /**
     * Adds c to the product of a and b, or subtracts it.
     *
     * @param scale the power of two that multiplies the product
     * @param addend the significand of c, in the result's format
     */
    Total add(Factor a, Factor b, Exponent scale, Wire productIsZero, Factor addend, Wire subtract) {
        circuit.comment("Normalise the factors");
        Bus zerosOfA = circuit.part("pre-processor", () -> leadingZeros(a).named("a_zeros"));
        Bus zerosOfB = circuit.part("pre-processor", () -> leadingZeros(b).named("b_zeros"));
        Bus x = circuit.part(
                "pre-processor",
                () -> raiser.left(a.significand(), zerosOfA, Wire.ZERO).named("a_normalised"));
        Bus y = circuit.part(
                "pre-processor",
                () -> raiser.left(b.significand(), zerosOfB, Wire.ZERO).named("b_normalised"));
        circuit.comment("Multiply");
        Bus product = circuit.name(
                "product",
                circuit.part(
                        "core",
                        () -> summation
                                .multiply(multiplier, x, y, Summation.Hint.NONE)
                                .bits()));
        Exponent top = circuit.part(
                "exponent-adder",
                () -> a.top()
                        .plus(b.top(), exponents)
                        .plus(scale, exponents)
                        .minus(count(a, zerosOfA).plus(count(b, zerosOfB), exponents), exponents)
                        .plus(1));
        circuit.comment("Put the term with the higher exponent first");
        Ordered terms = circuit.part("swap", () -> order(product, top, productIsZero, addend));
        circuit.comment("Align the other, and invert it to subtract");
        Bus aligned = circuit.name(
                "aligned", circuit.part("aligner", () -> align(terms).xor(subtract)));
        circuit.comment("Add, and take the magnitude");
        return sum(terms, aligned, subtract);
    }

    private Bus leadingZeros(Factor factor) {
        return factor.mayLeadWithZeros() ? detector.leadingZeros(factor.significand()) : Bus.constant(0, 1);
    }

    private static Exponent count(Factor factor, Bus zeros) {
        return factor.mayLeadWithZeros()
                ? new Exponent(zeros, 0, 0, factor.significand().width() - 1)
                : Exponent.ZERO;
    }

    /** A product leads only above the addend's least exponent, so no sum has to be shifted down to a subnormal number. */
    private Ordered order(Bus product, Exponent top, Wire productIsZero, Factor addend) {
        Exponent ofAddend = addend.top();
        int bias = ofAddend.offset();
        int most = Math.max(top.most(), ofAddend.most());
        int width = WrappingAdder.widthFor(most - bias, ofAddend.most() - Math.min(top.least(), bias) + 1);
        Bus ofProduct = top.plus(-bias).value(width, exponents).named("product_exponent");
        // This is the difference less 1. If it is negative, its complement is the addend's lead. If not, the addend
        // starts one
        // place down. So neither distance needs an increment.
        Bus lead = new WrappingAdder(exponents)
                .plus(ofProduct, ofAddend.bits().resize(width).not())
                .named("product_lead");
        Wire addendLeads = lead.top().or(productIsZero).named("addend_leads");
        Bus placedProduct = place(product);
        Bus placedAddend = place(addend.significand());
        int topWidth = Shifts.bitsFor(most - bias);
        return new Ordered(
                addendLeads,
                addendLeads.select(placedAddend, placedProduct).named("first_term"),
                addendLeads
                        .select(placedProduct, placedAddend.shiftRight(1, Wire.ZERO))
                        .named("second_term"),
                lead.low(width - 1).xor(lead.top()).named("distance"),
                new Exponent(
                        addendLeads
                                .select(ofAddend.bits().resize(topWidth), ofProduct.low(topWidth))
                                .named("window_exponent"),
                        bias,
                        ofAddend.least(),
                        most));
    }

    private Bus place(Bus significand) {
        return Bus.join(significand, Bus.constant(0, target.kept() + 1 - significand.width()));
    }

    private Bus align(Ordered terms) {
        Bus amount = Shifts.saturate(terms.distance(), terms.second().width(), Wire.ZERO);
        return Bus.join(
                Wire.ZERO,
                aligner.right(terms.second(), amount, Wire.ZERO).named("shifted_term"),
                Shifts.dropsOnes(terms.second(), amount));
    }

    private Total sum(Ordered terms, Bus aligned, Wire subtract) {
        Bus first = Bus.join(Wire.ZERO, terms.first(), Wire.ZERO);
        int width = first.width();
        // In ones' complement a positive difference is one short, and a negative one needs only inverting.
        Bus total;
        Wire negative;
        if (target.incrementer().merged()) {
            // A second adder beside the first is sooner than a comparison before it.
            Bus oneShort = circuit.part(
                    "negator", () -> negator.add(first, aligned, Wire.ZERO).named("one_short"));
            negative = circuit.part(
                    "negator", () -> subtract.andNot(oneShort.top()).named("negative"));
            total = circuit.part(
                    "negator",
                    () -> negative.select(
                            oneShort.low(width).not(),
                            significands
                                    .add(first, aligned, subtract)
                                    .low(width)
                                    .named("positive_sum")));
        } else {
            Wire positive = circuit.part(
                    "negator", () -> negator.carry(first, aligned, Wire.ZERO).named("first_is_larger"));
            negative = circuit.part("negator", () -> subtract.andNot(positive).named("negative"));
            Bus sum = circuit.name(
                    "sum", significands.add(first, aligned, positive).low(width));
            total = circuit.part("negator", () -> sum.xor(negative));
        }
        Bus magnitude = circuit.name("magnitude", total);
        // Beside a c of 0, a tiny product may leave only the sticky bit. To be flushed, it must count as a number.
        int counted = target.flush() ? width : width - 1;
        Sum hinted = circuit.part("normaliser", () -> target.sum(magnitude, first.xor(negative), aligned.xor(negative)))
                .high(counted);
        Optional<Bus> predicted = circuit.part(
                        "normaliser",
                        () -> anticipator.predict(Bus.join(Wire.ZERO, first), Bus.join(subtract, aligned)))
                .map(marks -> marks.high(counted).with(0, Wire.ONE));
        Normalised value = normaliser.normalise(
                hinted, magnitude.bit(0), terms.top().plus(1), predicted.orElse(hinted.bits()), predicted.isPresent());
        return new Total(
                value,
                magnitude,
                circuit.part(
                        "assembler",
                        () -> negative.xor(subtract.and(terms.addendLeads())).named("against_product")));
    }
}
