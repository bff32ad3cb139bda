package fpdse.components.internal.dot;

import com.google.common.math.IntMath;
import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.internal.tree.Summation;
import fpdse.components.rounding.Rounder;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exponent;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Loop;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.Contracts;
import fpdse.number.Cut;
import fpdse.number.IeeeContract;
import fpdse.number.PortTypes;
import fpdse.plugin.At;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/**
 * A running sum in two's complement. Products are formed, placed and added to each other before the loop, and the sum is
 * rounded after it.
 *
 * <pre>
 * state:  | has +∞, has -∞ | the carry into each segment but the lowest | sum |
 * </pre>
 *
 * A NaN counts as both infinities.
 */
final class FixedPointSum {
    /**
     * From a sign bit of weight 2<sup>msb</sup> down to 2<sup>lsb</sup>.
     *
     * @param segment the longest carry chain in the loop
     */
    record Window(int msb, int lsb, Cut cut, int segment) {
        int width() {
            return msb - lsb + 1;
        }

        int carries() {
            return (width() - 1) / segment;
        }
    }

    /** A term in ones' complement, and the bit that both completes its negation and rounds it. */
    private record Placed(Bus bits, Wire sign, Wire carry) {}

    private final PortTypes types;
    private final Circuit circuit;
    private final Products products;
    private final Summation summation;
    private final Adder loop;
    private final Adder exponents;
    private final Adder negator;
    private final Shifter aligner;
    private final Normaliser normaliser;
    private final BackEnd backEnd;

    @Inject
    FixedPointSum(
            PortTypes types,
            Circuit circuit,
            Products products,
            WideSummation summation,
            @At("accumulate") Adder loop,
            @At("exponent") Adder exponents,
            @At("negate") Adder negator,
            @At("align") Shifter aligner,
            Normaliser normaliser,
            BackEnd backEnd) {
        this.types = types;
        this.circuit = circuit;
        this.products = products;
        this.summation = summation.summation();
        this.loop = loop;
        this.exponents = exponents;
        this.negator = negator;
        this.aligner = aligner;
        this.normaliser = normaliser;
        this.backEnd = backEnd;
    }

    Contract contract(IeeeContract arithmetic, Window window) {
        return Contracts.fixedSum(arithmetic, types, window.msb(), window.lsb(), window.cut());
    }

    Bus of(List<Bus> a, List<Bus> b, Window window, Rounder.Mode mode) {
        List<Products.Product> all = products.of(a, b);
        Products.Found found = circuit.part("special-case-detector", () -> products.find(a, b, List.of()));
        circuit.comment("Shift each product to its place in the sum");
        List<Placed> placed = circuit.part(
                "aligner",
                () -> all.stream().map(product -> place(product, window)).toList());
        Placed addend = circuit.part("accumulator", () -> together(placed, window.width()));

        // A format without infinities needs one bit for its special values, and one without NaN needs none.
        List<Wire> specials = circuit.part(
                "special-case-detector",
                () -> Stream.of(found.above(), found.below())
                        .map(infinite -> found.nan().or(infinite).named("infinite_or_nan"))
                        .filter(special -> !special.equals(Wire.ZERO))
                        .distinct()
                        .toList());
        int numeric = window.width() + window.carries();
        circuit.comment("Add to the running sum. Special values stick");
        Bus state = circuit.part(
                "accumulator",
                () -> Loop.accumulate(
                        circuit,
                        numeric + specials.size(),
                        before -> Bus.join(
                                before.high(specials.size())
                                        .or(Bus.of(specials.size(), specials::get))
                                        .named("specials_seen"),
                                step(before, addend, window))));
        Bus seen = state.high(specials.size());
        return round(
                state.low(numeric),
                specials.isEmpty()
                        ? new Products.Found(Wire.ZERO, Wire.ZERO, Wire.ZERO)
                        : specials.size() == 1
                                ? new Products.Found(seen.top(), Wire.ZERO, Wire.ZERO)
                                : new Products.Found(Wire.ZERO, seen.bit(0), seen.top()),
                window,
                mode);
    }

    /** The shifter is as wide as the window, and as the bits of a product that can lie below it. A product wholly outside both is 0. */
    private Placed place(Products.Product product, Window window) {
        int width = product.magnitude().width();
        Exponent last = product.exponent().plus(2 - width - window.lsb());
        int below = Math.max(0, Math.min(width, -last.least()));
        int reach = below + Math.max(1, Math.min(window.width(), last.most() + width));
        Exponent shift = last.plus(below);
        Wire inside = shift.atLeast(0).andNot(shift.atLeast(reach)).named("in_window");
        Bus amount = shift.value(Shifts.bitsFor(Math.max(0, Math.min(shift.most(), reach - 1))), exponents)
                .named("place");
        Bus magnitude = product.magnitude().and(inside);
        Wire sign = product.sign();
        Bus shifted =
                circuit.name("aligned", aligner.left(magnitude.resize(reach).xor(sign), amount, sign));
        Wire up = Wire.ZERO;
        if (below > 0 && !window.cut().equals(Cut.TRUNCATE)) {
            up = shifted.bit(below - 1).xor(sign);
            if (window.cut().equals(Cut.EVEN)) {
                up = up.and(shifted.bit(below).xor(sign).or(Shifts.leavesOnes(magnitude, amount, below - 1)));
            }
        }
        return new Placed(shifted.high(reach - below), sign, sign.xor(up).named("product_carry"));
    }

    /** Several terms become one before the loop, where their adder can be pipelined. */
    private Placed together(List<Placed> terms, int width) {
        if (terms.size() == 1) {
            Placed only = terms.get(0);
            return new Placed(extended(only.bits(), only.sign(), width), only.sign(), only.carry());
        }
        int each = terms.get(0).bits().width();
        Bus sum = summation
                .of(Math.min(width, each + 2 + IntMath.log2(terms.size(), RoundingMode.CEILING)), heap -> {
                    for (Placed term : terms) {
                        heap.add(0, term.bits());
                        heap.add(0, term.carry());
                        heap.subtract(each, term.sign());
                    }
                })
                .named("sum_of_products");
        return new Placed(extended(sum, sum.top(), width), sum.top(), Wire.ZERO);
    }

    private static Bus extended(Bus bits, Wire sign, int width) {
        return Bus.join(Bus.repeat(sign, width - bits.width()), bits).named("addend");
    }

    private Bus step(Bus before, Placed addend, Window window) {
        Bus sum = Bus.constant(0, 0);
        Bus carries = Bus.constant(0, 0);
        for (int segment = 0; segment <= window.carries(); segment++) {
            int from = sum.width();
            int to = from + Math.min(window.segment(), window.width() - from);
            Bus added = loop.add(
                            before.slice(from, to),
                            addend.bits().slice(from, to),
                            segment == 0 ? addend.carry() : before.bit(window.width() + segment - 1))
                    .named("segment_sum");
            sum = Bus.join(added.low(to - from), sum);
            carries = Bus.join(added.top(), carries);
        }
        return Bus.join(carries.low(window.carries()).named("next_carries"), sum.named("next_sum"));
    }

    private Bus round(Bus state, Products.Found found, Window window, Rounder.Mode mode) {
        int width = window.width();
        circuit.comment("Add any carries that are still under way, and take the magnitude");
        Bus total = circuit.name(
                "sum",
                circuit.part(
                        "negator",
                        () -> window.carries() == 0
                                ? state
                                : new WrappingAdder(negator)
                                        .plus(
                                                state.low(width),
                                                Bus.of(
                                                                width,
                                                                bit -> bit > 0 && bit % window.segment() == 0
                                                                        ? state.bit(width + bit / window.segment() - 1)
                                                                        : Wire.ZERO)
                                                        .named("carries"))));
        Wire negative = total.top();
        Bus magnitude = circuit.name(
                "magnitude",
                circuit.part(
                        "negator", () -> new WrappingAdder(negator).plus(total.xor(negative), Bus.join(negative))));
        Products.Specials specials = circuit.part("special-case-detector", () -> found.specials(Wire.ZERO));
        Wire sign = circuit.part(
                "assembler",
                () -> specials.exceptions()
                        .infinite()
                        .select(specials.infinityIsNegative(), negative)
                        .named("sign"));
        return backEnd.finish(
                        sign,
                        normaliser.normalise(magnitude, Wire.ZERO, Exponent.ZERO.plus(window.msb())),
                        specials.exceptions(),
                        mode)
                .word();
    }
}
