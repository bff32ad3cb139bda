package fpdse.components.internal.hub;

import com.google.common.collect.Sets;
import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.injector.Injector;
import fpdse.components.internal.distance.Distances;
import fpdse.components.internal.multiplier.CoreDemands;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.ordering.Ordering;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Format;
import fpdse.number.HubContract;
import fpdse.number.Operation;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Datapath;
import fpdse.plugin.Offers;
import java.math.BigInteger;
import java.util.function.Consumer;

/**
 * The HUB paper's section V. A plain addition bypasses the multiplier.
 *
 * <pre>
 * window:  | sign |  F + 2  |  F + 2  |  F + 2  | guard |
 * fused:          | addend  |      product      |
 * plain:          | addend  |  left   |
 * </pre>
 *
 * The addend starts in the top third, and is shifted down.
 */
@Component(
        name = "hub-fma",
        summary = "HUB fused multiply-add; with mult at 0, the plain addition a ± b",
        demands = {CoreDemands.HubProduct.class, FusingOrdering.class})
@Offers(
        value = {Operation.FMA, Operation.ADD, Operation.SUB},
        hub = true)
public final class HubFma implements Datapath {
    private final Format format;
    private final int third;
    private final Ordering ordering;
    private final Injector injector;
    private final Multiplier multiplier;
    private final Summation summation;
    private final Adder significands;
    private final Adder comparator;
    private final Adder exponents;
    private final HubAddendAligner aligner;
    private final HubNormaliser normaliser;
    private final HubPacker packer;

    @Inject
    HubFma(
            Format format,
            Ordering ordering,
            Injector injector,
            Multiplier multiplier,
            Summation summation,
            @At(value = "significand", when = "ordering=comparator") Adder significands,
            @At("compare") Adder comparator,
            @At("exponent") Adder exponents,
            HubAddendAligner aligner,
            HubNormaliser normaliser,
            HubPacker packer) {
        this.format = format;
        this.third = format.fraction() + 2;
        this.ordering = ordering;
        this.injector = injector;
        this.multiplier = multiplier;
        this.summation = summation;
        this.significands = significands;
        this.comparator = comparator;
        this.exponents = exponents;
        this.aligner = aligner;
        this.normaliser = normaliser;
        this.packer = packer;
    }

    @Override
    public void build(Circuit circuit) {
        HubOperand a = HubOperand.input(circuit, "a", format, magnitude -> Wire.ONE);
        HubOperand b = HubOperand.input(circuit, "b", format, magnitude -> Wire.ONE);
        HubOperand c = HubOperand.input(circuit, "c", format, magnitude -> Wire.ONE);
        HubOperand signedB = b.negateIf(circuit.input("sub"));
        Wire fused = circuit.input("mult");

        circuit.comment("For a plain addition, put the operand with the larger exponent first");
        OrderedPair pair = circuit.part(
                "swap",
                () -> OrderedPair.of(
                        a,
                        signedB,
                        ordering,
                        Wire.ZERO,
                        comparator,
                        swapped -> new Distances.Serial().between(a.exponent(), b.exponent(), swapped, exponents)));
        circuit.comment("Align the addend, negated to subtract");
        Signs.Term product = new Signs.Term(
                a.sign().xor(b.sign()).named("product_sign"),
                a.isZero().or(b.isZero()),
                a.isInfinite().or(b.isInfinite()).named("product_is_infinite"));
        Wire addendIsZero = fused.select(c.isZero(), pair.rightIsZero()).named("addend_is_zero");
        Wire subtract = fused.select(
                        product.sign().xor(c.sign()).andNot(product.zero().or(c.isZero())), pair.subtract())
                .named("subtract_addend");
        HubAddendAligner.Aligned aligned = circuit.part(
                "aligner",
                () -> aligner.align(
                        HubOperand.select(fused, c, pair.right()).named("addend"),
                        addendIsZero,
                        subtract,
                        aligner.topExponent(fused, a, b, pair.left()),
                        fused.and(product.zero())));

        circuit.name("aligned", aligned.addend());
        circuit.comment("Multiply, add the addend, and settle ties");
        Injector.Addition addition = circuit.part("injector", () -> pair.addition(fused.not()));
        Wire borrow = injector.borrow(addition).named("borrow");
        Consumer<Heap> leftTerm = heap -> {
            multiply(a.significand(), b.significand(), fused.andNot(product.zero()), heap);
            heap.add(third, pair.left().less(borrow).significand().and(fused.not()));
        };
        Ordering.Total total = circuit.part("core", () -> ordering.fuse(new Terms(leftTerm, aligned.addend(), fused)));
        // The guard bit keeps a sum of -1 from inverting to zero.
        Bus sum = circuit.name("sum", Bus.join(total.bits(), Wire.ZERO));
        Bus marks = ordering.leading(sum, total.inverted());
        HubNormaliser.Normalised result = normaliser.normalise(
                inject(sum, addition),
                normaliser.leading(
                        Bus.join(total.rows().first(), total.carry()),
                        Bus.join(total.rows().second(), total.carry()),
                        marks),
                total.inverted(),
                aligned.topExponent());
        // A borrow takes x - x below zero.
        Wire zero = circuit.part(
                "normaliser", () -> marks.any().not().or(borrow.and(sum.top())).named("sum_is_zero"));

        Signs.Term left = Signs.Term.select(fused, product, Signs.Term.of(a));
        Signs.Term right = Signs.Term.select(fused, Signs.Term.of(c), Signs.Term.of(signedB));
        Wire leftSign = fused.select(
                        product.zero().select(c.sign(), product.sign()),
                        pair.left().sign())
                .named("leading_sign");
        Wire sign = circuit.part("packer", () -> Signs.ofSum(left, right, leftSign.xor(total.addendWins()), zero));
        packer.pack(
                sign,
                result.exponent(),
                result.fraction(),
                zero,
                left.infinite().or(right.infinite()));
    }

    /** An approximate core may give something for a factor of 0, and an even product. So its result is finished first. */
    private void multiply(Bus a, Bus b, Wire active, Heap heap) {
        if (multiplier.approximation(third, third).isExact()) {
            multiplier.multiply(a, b.and(active), heap);
        } else {
            heap.add(
                    0,
                    summation
                            .multiply(multiplier, a, b, Summation.Hint.NONE)
                            .bits()
                            .with(0, Wire.ONE)
                            .and(active));
        }
    }

    private final class Terms implements Ordering.Terms {
        private final Consumer<Heap> left;
        private final Bus addend;
        private final Wire fused;

        Terms(Consumer<Heap> left, Bus addend, Wire fused) {
            this.left = left;
            this.addend = addend;
            this.fused = fused;
        }

        @Override
        public Bus addend() {
            return addend;
        }

        @Override
        public Bus product() {
            return summation.of(2 * third, left).resize(3 * third);
        }

        @Override
        public Tree.Rows reduced() {
            return summation.rows(addend.width(), left.andThen(heap -> heap.add(0, addend)));
        }

        @Override
        public Bus add(Tree.Rows rows) {
            return summation.add(rows, Wire.ZERO);
        }

        @Override
        public Wire fused() {
            return fused;
        }

        @Override
        public Adder comparator() {
            return comparator;
        }

        @Override
        public Adder adder() {
            return significands;
        }
    }

    /** The injector sees the middle third as an adder's sum, and its fill goes into the lower third. */
    private Injector.Sum inject(Bus sum, Injector.Addition cases) {
        Injector.Sum middle = injector.inject(sum.slice(third, 2 * third + 2), cases);
        return new Injector.Sum(
                Bus.join(sum.high(third - 1), middle.bits(), sum.low(third).or(middle.fill())), Wire.ZERO);
    }

    @Override
    public Contract contract() {
        BigInteger error = multiplier.approximation(third, third).error();
        // Making an approximate product odd may add one more.
        CoreError bound = new CoreError(error.add(BigInteger.valueOf(error.signum())), BigInteger.ZERO);
        return new HubContract(format, false, Sets.union(injector.ties(), ordering.ties()), bound);
    }
}
