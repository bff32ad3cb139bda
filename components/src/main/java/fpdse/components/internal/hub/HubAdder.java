package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.internal.injector.Injector;
import fpdse.components.internal.ordering.Ordering;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.internal.specials.Specials;
import fpdse.components.internal.swap.Swap;
import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Arithmetic;
import fpdse.number.Format;
import fpdse.number.HubArithmetic;
import fpdse.number.HubArithmetic.TieRule;
import fpdse.number.Operation;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import fpdse.plugin.Offers;
import fpdse.plugin.Unit;
import java.util.HashSet;
import java.util.Set;

/** The paper's Figs. 2 to 4: one adder of F + 3 bits with a guard bit beside it, no sticky logic and no rounder. */
@Component(name = "hub-adder", summary = "HUB addition, from the biased architecture A to the unbiased A++")
@Offers({Operation.ADD, Operation.SUB})
public final class HubAdder implements Unit {
    private final Format format;
    private final Ordering ordering;
    private final Swap swap;
    private final Injector injector;
    private final Specials specials;
    private final Adder significands;
    private final Adder comparator;
    private final Adder exponents;
    private final Shifter aligner;
    private final HubNormaliser normaliser;
    private final HubPacker packer;

    @Inject
    HubAdder(
            Format format,
            Ordering ordering,
            Swap swap,
            Injector injector,
            Specials specials,
            @At("significand") Adder significands,
            @At("compare") Adder comparator,
            @At("exponent") Adder exponents,
            @At("align") Shifter aligner,
            HubNormaliser normaliser,
            HubPacker packer) {
        this.format = format;
        this.ordering = ordering;
        this.swap = swap;
        this.injector = injector;
        this.specials = specials;
        this.significands = significands;
        this.comparator = comparator;
        this.exponents = exponents;
        this.aligner = aligner;
        this.normaliser = normaliser;
        this.packer = packer;
    }

    @Override
    public void build(Circuit circuit) {
        Bus wordA = circuit.input("a", format.width());
        Bus wordB = circuit.input("b", format.width());
        HubOperand a = HubOperand.of(wordA, format, specials.exactOne());
        HubOperand b = HubOperand.of(wordB, format, specials.exactOne()).negateIf(circuit.input("sub"));
        OrderedPair pair = circuit.part(
                "swap",
                () -> OrderedPair.of(a, b, ordering, swap.steer(a.fraction().bit(0)), comparator, exponents));

        int width = format.fraction() + 3;
        Bus aligned = circuit.part(
                "aligner",
                () -> aligner.right(
                        pair.right().signed(pair.subtract()),
                        Shifts.saturate(pair.distance(), width - 1, pair.rightIsZero()),
                        pair.subtract()));
        Bus total = significands
                .add(pair.left().signed(Wire.ZERO), aligned, Wire.ZERO)
                .low(width);
        // The guard counts only after a shift of two or more, so only when d is 0 or 1. Then it is the implicit bit
        // that d = 1 drops.
        Bus sum = Bus.join(total, pair.distance().bit(0).and(pair.right().implicit()));
        Wire negative = ordering.compares() ? Wire.ZERO : total.top().and(pair.subtract());

        Injector.Sum injected = injector.inject(sum, circuit.part("injector", pair::cases));
        int exponentBits = Math.max(format.exponent() + 2, Shifts.bitsFor(width) + 1);
        Bus topExponent = exponents
                .add(pair.left().exponent(), Bus.constant(0, format.exponent()), Wire.ONE)
                .resize(exponentBits);
        HubNormaliser.Normalised result = normaliser.normalise(sum, injected, negative, topExponent);

        Wire sign = circuit.part(
                "packer",
                () -> Signs.ofSum(
                        Signs.Term.of(a), Signs.Term.of(b), pair.left().sign().xor(negative), result.zero()));
        packer.pack(
                sign,
                result.exponent(),
                result.fraction(),
                result.zero(),
                a.isInfinite().or(b.isInfinite()));
    }

    @Override
    public Arithmetic arithmetic() {
        Set<TieRule> rules = new HashSet<>(injector.rules());
        rules.addAll(swap.rules());
        rules.addAll(ordering.rules());
        return new HubArithmetic(format, specials.exactOne(), rules);
    }
}
