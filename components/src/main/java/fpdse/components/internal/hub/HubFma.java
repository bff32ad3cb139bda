package fpdse.components.internal.hub;

import com.google.common.collect.Sets;
import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.injector.Injector;
import fpdse.components.internal.ordering.Ordering;
import fpdse.components.internal.tree.Summation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Arithmetic;
import fpdse.number.Format;
import fpdse.number.HubArithmetic;
import fpdse.number.Operation;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Offers;
import fpdse.plugin.Unit;
import java.util.function.Consumer;

/**
 * The HUB paper's section V. The window is three significands wide: the addend starts in the top third, and the product
 * fills the other two. A plain addition bypasses the multiplier, and works in the middle third.
 */
@Component(name = "hub-fma", summary = "HUB fused multiply-add; with mult at 0, the plain addition a ± b")
@Offers({Operation.FMA, Operation.ADD, Operation.SUB})
public final class HubFma implements Unit {
    /** The window's content, which is to be inverted if {@code inverted}, and whether the addend's sign won. */
    private record Total(Bus bits, Wire inverted, Wire addendWins) {}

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
        HubOperand a = HubOperand.of(circuit.input("a", format.width()), format, false);
        HubOperand b = HubOperand.of(circuit.input("b", format.width()), format, false);
        HubOperand c = HubOperand.of(circuit.input("c", format.width()), format, false);
        HubOperand signedB = b.negateIf(circuit.input("sub"));
        Wire fused = circuit.input("mult");

        OrderedPair pair =
                circuit.part("swap", () -> OrderedPair.of(a, signedB, ordering, Wire.ZERO, comparator, exponents));
        Signs.Term product = new Signs.Term(
                a.sign().xor(b.sign()),
                a.isZero().or(b.isZero()),
                a.isInfinite().or(b.isInfinite()));
        Wire addendIsZero = fused.select(c.isZero(), pair.rightIsZero());
        Wire subtract =
                fused.select(product.sign().xor(c.sign()).andNot(product.zero().or(c.isZero())), pair.subtract());
        HubAddendAligner.Aligned aligned = circuit.part(
                "aligner",
                () -> aligner.align(
                        HubOperand.select(fused, c, pair.right()),
                        addendIsZero,
                        subtract,
                        aligner.topExponent(fused, a, b, pair.left()),
                        fused.and(product.zero())));

        Consumer<Heap> leftTerm = heap -> {
            multiplier.multiply(a.significand(), b.significand().and(fused.andNot(product.zero())), heap);
            heap.add(third, pair.left().significand().and(fused.not()));
        };
        Total total = circuit.part(
                "core",
                () -> ordering.compares()
                        ? compareAndAdd(leftTerm, aligned.addend())
                        : add(leftTerm, aligned.addend()));

        // The guard bit keeps a sum of -1 from inverting to zero.
        Bus sum = Bus.join(total.bits(), Wire.ZERO);
        Injector.Sum injected =
                inject(sum, circuit.part("injector", () -> pair.cases().onlyIf(fused.not())));
        HubNormaliser.Normalised result = normaliser.normalise(sum, injected, total.inverted(), aligned.topExponent());

        Signs.Term left = Signs.Term.select(fused, product, Signs.Term.of(a));
        Signs.Term right = Signs.Term.select(fused, Signs.Term.of(c), Signs.Term.of(signedB));
        Wire leftSign = fused.select(
                product.zero().select(c.sign(), product.sign()), pair.left().sign());
        Wire sign =
                circuit.part("packer", () -> Signs.ofSum(left, right, leftSign.xor(total.addendWins()), result.zero()));
        packer.pack(
                sign,
                result.exponent(),
                result.fraction(),
                result.zero(),
                left.infinite().or(right.infinite()));
    }

    private Total add(Consumer<Heap> leftTerm, Bus addend) {
        Bus sum = summation.of(addend.width(), leftTerm.andThen(heap -> heap.add(0, addend)));
        return new Total(sum.low(3 * third), sum.top(), sum.top());
    }

    /** A comparator needs the product whole. Where the addend is larger, both terms are negated before they are added. */
    private Total compareAndAdd(Consumer<Heap> leftTerm, Bus addend) {
        Bus product = summation.of(2 * third, leftTerm).resize(3 * third);
        Bus bits = addend.low(3 * third);
        Wire negate = addend.top().andNot(comparator.carry(product, bits, Wire.ZERO));
        // A product is odd, so negating it leaves its last bit and needs no carry. The carry in is the addend's.
        Bus sum = significands.add(product.xor(negate).with(0, product.bit(0)), bits.xor(negate), negate);
        return new Total(sum.low(3 * third), Wire.ZERO, negate);
    }

    /** The injector sees the middle third as an adder's sum, and its fill goes into the lower third. */
    private Injector.Sum inject(Bus sum, Injector.Cases cases) {
        Injector.Sum middle = injector.inject(sum.slice(third, 2 * third + 2), cases);
        return new Injector.Sum(
                Bus.join(sum.high(third - 1), middle.bits(), sum.low(third).or(middle.fill())), Wire.ZERO);
    }

    @Override
    public Arithmetic arithmetic() {
        return new HubArithmetic(format, false, Sets.union(injector.rules(), ordering.rules()));
    }
}
