package fpdse.components.internal.hub;

import com.google.common.collect.Sets;
import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.distance.Distance;
import fpdse.components.injector.Injector;
import fpdse.components.internal.paths.PathBuilder;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.ordering.Ordering;
import fpdse.components.paths.AdderPaths;
import fpdse.components.shifter.Shifter;
import fpdse.components.specials.Specials;
import fpdse.components.swap.Swap;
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

/**
 * The HUB paper's Figs. 2 to 4: one adder of F + 3 bits with a guard bit beside it, no sticky logic and no rounder.
 *
 * <pre>
 * sum:  | overflow or sign | hidden | fraction (F) | implicit | guard |
 * </pre>
 */
@Component(name = "hub-adder", summary = "HUB addition, from the biased architecture A to the unbiased A++")
@Offers(
        value = {Operation.ADD, Operation.SUB},
        hub = true)
public final class HubAdder implements Datapath {
    /** What a path gives. */
    private record Difference(Bus exponent, Bus fraction, Wire zero, Wire negative) {}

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
    private final Distance distance;
    private final AdderPaths paths;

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
            HubPacker packer,
            Distance distance,
            AdderPaths paths) {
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
        this.distance = distance;
        this.paths = paths;
    }

    @Override
    public void build(Circuit circuit) {
        HubOperand a = HubOperand.input(circuit, "a", format, specials::implicit);
        HubOperand b =
                HubOperand.input(circuit, "b", format, specials::implicit).negateIf(circuit.input("sub"));
        circuit.comment("Put the operand with the larger exponent first");
        OrderedPair pair = circuit.part(
                "swap",
                () -> OrderedPair.of(
                        a,
                        b,
                        ordering,
                        swap.steer(a.fraction(), b.fraction()),
                        comparator,
                        swapped -> distance.between(a.exponent(), b.exponent(), swapped, exponents)));
        circuit.name("larger", pair.left().magnitude());
        circuit.name("smaller", pair.right().magnitude());
        circuit.name("distance", pair.distance());
        Difference result = paths.add(new Parts(
                circuit, pair, a.exponent().bit(0).xor(b.exponent().bit(0)).named("distance_is_odd")));
        Wire sign = circuit.part(
                "packer",
                () -> Signs.ofSum(
                        Signs.Term.of(a), Signs.Term.of(b), pair.left().sign().xor(result.negative()), result.zero()));
        packer.pack(
                sign,
                result.exponent(),
                result.fraction(),
                result.zero(),
                a.isInfinite().or(b.isInfinite()));
    }

    private final class Parts implements PathBuilder<Difference> {
        private final Circuit circuit;
        private final OrderedPair pair;

        /** Whether d is odd, long before d is known. */
        private final Wire odd;

        Parts(Circuit circuit, OrderedPair pair, Wire odd) {
            this.circuit = circuit;
            this.pair = pair;
            this.odd = odd;
        }

        @Override
        public Difference build(AdderPaths.Path path) {
            Wire subtract = path.effective().subtracts(pair.subtract());

            if (path.cancels()) {
                return add(align(path, subtract), subtract, ties(path, subtract), true);
            }
            // The subtractions that can tie are all near.
            Injector.Addition addition = pair.addition(ties(path, subtract).alignedAdd(), Wire.ZERO, Wire.ZERO);
            return add(align(path, subtract), subtract, addition, false);
        }

        private Bus align(AdderPaths.Path path, Wire subtract) {
            circuit.comment("Align the smaller significand, negated to subtract");
            return circuit.part("aligner", () -> {
                Bus smaller = pair.right().signed(subtract);
                if (path.distanceBits() <= 1) {
                    return path.distanceBits() == 0 ? smaller : odd.select(smaller.shiftRight(1, subtract), smaller);
                }
                Bus amount = Shifts.saturate(path.amount(pair.distance()), format.fraction() + 2, pair.rightIsZero());
                return aligner.right(smaller, amount, subtract);
            });
        }

        /** The kinds of tie that can arise within the path's reach. */
        private Injector.Addition ties(AdderPaths.Path path, Wire subtract) {
            return circuit.part("injector", () -> switch (path.distanceBits()) {
                case 0 -> pair.addition(subtract.not(), subtract, Wire.ZERO);
                case 1 -> pair.addition(odd.or(subtract).not(), subtract.andNot(odd), subtract.and(odd));
                default -> pair.addition(Wire.ONE);
            });
        }

        @Override
        public Wire serves(AdderPaths.Path path) {
            // It takes the shifter to add a zero, whose significand must be shifted out.
            Wire refusesZero = path.distanceBits() <= 1 ? pair.rightIsZero() : Wire.ZERO;
            Wire described = path.reaches(pair.distance())
                    .andNot(refusesZero)
                    .and(path.effective().matches(pair.subtract()));
            return (path.cancels() ? described : described.andNot(isNear())).named("takes_path");
        }

        @Override
        public Wire isNear() {
            return serves(AdderPaths.Path.NEAR);
        }

        @Override
        public Difference select(Wire choose, Difference set, Difference clear) {
            circuit.comment("Choose between the paths");
            return new Difference(
                    choose.select(set.exponent(), clear.exponent()).named("chosen_exponent"),
                    choose.select(set.fraction(), clear.fraction()).named("chosen_fraction"),
                    choose.select(set.zero(), clear.zero()).named("cancelled"),
                    choose.select(set.negative(), clear.negative()).named("chosen_negative"));
        }

        private Difference add(Bus shifted, Wire subtract, Injector.Addition addition, boolean mayCancel) {
            Bus aligned = circuit.name("aligned", shifted);
            circuit.comment("Add the significands, and settle ties");
            Wire borrow = injector.borrow(addition).named("borrow");
            Bus left = pair.left().less(borrow).signed(Wire.ZERO);
            Bus total =
                    significands.add(left, aligned, Wire.ZERO).low(left.width()).named("sum");
            // The guard counts only when d is 0 or 1. Then it is the implicit bit that d = 1 drops.
            Wire guard = odd.and(pair.right().implicit()).named("guard");
            Bus sum = Bus.join(total, guard);
            circuit.name("sum", sum);
            Wire negative = mayCancel ? ordering.negative(total.top(), subtract).named("negative") : Wire.ZERO;
            Bus marks = mayCancel ? ordering.leading(sum, negative) : Bus.join(sum.high(2), Wire.ONE);
            HubNormaliser.Leading leading = mayCancel
                    ? normaliser.leading(
                            Bus.join(Wire.ZERO, left, Wire.ZERO), Bus.join(subtract, aligned, guard), marks)
                    : new HubNormaliser.Leading(marks, false);
            Bus topExponent = exponents
                    .add(pair.left().exponent(), Bus.constant(0, format.exponent()), Wire.ONE)
                    .named("top_exponent")
                    .resize(Math.max(format.exponent() + 2, Shifts.bitsFor(left.width()) + 1));
            HubNormaliser.Normalised result =
                    normaliser.normalise(injector.inject(sum, addition), leading, negative, topExponent);
            // A borrow takes x - x below zero.
            Wire zero = circuit.part(
                    "normaliser",
                    () -> marks.any().not().or(borrow.and(total.top())).named("sum_is_zero"));
            return new Difference(result.exponent(), result.fraction(), mayCancel ? zero : Wire.ZERO, negative);
        }
    }

    @Override
    public Contract contract() {
        return new HubContract(
                format,
                specials.exactOne(),
                Sets.union(Sets.union(injector.ties(), swap.ties()), ordering.ties()),
                CoreError.NONE);
    }
}
