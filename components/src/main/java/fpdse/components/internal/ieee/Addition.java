package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.anticipation.Anticipator;
import fpdse.components.block.BackEnd;
import fpdse.components.block.Normaliser;
import fpdse.components.block.Unpacker;
import fpdse.components.distance.Distance;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.paths.PathBuilder;
import fpdse.components.internal.result.Target;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.paths.AdderPaths;
import fpdse.components.rounding.Rounder;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exceptions;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.plugin.At;
import java.util.Optional;

/**
 * Adds two IEEE operands: order by magnitude, align, add, normalise and round.
 *
 * <pre>
 * sum:  | overflow | hidden | fraction (F) | padding | sticky |
 * </pre>
 */
public final class Addition {
    /** What a path gives. */
    private record Difference(Normalised value, Wire zero) {}

    private final Circuit circuit;
    private final Unpacker operands;
    private final Adder significands;
    private final Adder comparator;
    private final Adder exponents;
    private final Shifter aligner;
    private final Normaliser normaliser;
    private final BackEnd backEnd;
    private final Target target;
    private final Distance distance;
    private final Anticipator anticipator;
    private final AdderPaths paths;

    @Inject
    Addition(
            Circuit circuit,
            Unpacker operands,
            @At("significand") Adder significands,
            @At("compare") Adder comparator,
            @At("exponent") Adder exponents,
            @At("align") Shifter aligner,
            Normaliser normaliser,
            BackEnd backEnd,
            Target target,
            Distance distance,
            Anticipator anticipator,
            AdderPaths paths) {
        this.circuit = circuit;
        this.operands = operands;
        this.significands = significands;
        this.comparator = comparator;
        this.exponents = exponents;
        this.aligner = aligner;
        this.normaliser = normaliser;
        this.backEnd = backEnd;
        this.target = target;
        this.distance = distance;
        this.anticipator = anticipator;
        this.paths = paths;
    }

    public BackEnd.Packed add(IeeeOperand a, IeeeOperand b, Rounder.Mode mode) {
        circuit.comment("Find the effective operation and the special cases");
        Wire subtract = a.sign().xor(b.sign()).named("subtract");
        Exceptions special = circuit.part(
                "special-case-detector",
                () -> Names.of("result", Exceptions.of(a).plus(Exceptions.of(b), subtract)));
        circuit.comment("Put the larger magnitude first");
        Parts parts = circuit.part("swap", () -> new Parts(a, b, subtract));
        Difference result = paths.add(parts);
        circuit.comment("Find the sign. That of x - x depends on the mode");
        Wire sign = circuit.part(
                "assembler",
                () -> subtract.and(result.zero())
                        .select(mode.zeroIsNegative(), parts.left.sign())
                        .named("sign"));
        return backEnd.finish(sign, result.value(), special, mode);
    }

    private final class Parts implements PathBuilder<Difference> {

        private final IeeeOperand left;
        private final IeeeOperand right;
        private final Wire subtract;
        private final Bus apart;

        /** Whether the exponents are an odd number apart, long before that number is known. */
        private final Wire odd;

        /** In another format, a sum of subnormal numbers may need a long shift too. */
        private final boolean converts;

        Parts(IeeeOperand a, IeeeOperand b, Wire subtract) {
            this.subtract = subtract;
            Wire swap = comparator
                    .carry(b.magnitude(), a.magnitude().not(), Wire.ZERO)
                    .named("swap");
            left = Names.of("larger", IeeeOperand.select(swap, b, a));
            right = Names.of("smaller", IeeeOperand.select(swap, a, b));
            circuit.name("larger", left.magnitude());
            circuit.name("smaller", right.magnitude());
            apart = circuit.name(
                    "distance",
                    distance.between(a.exponent().bits(), b.exponent().bits(), swap, exponents));
            odd = a.exponent().bits().bit(0).xor(b.exponent().bits().bit(0)).named("distance_is_odd");
            converts = !a.type().equals(target.type());
        }

        @Override
        public Difference build(AdderPaths.Path path) {
            Wire negate = takesSubnormalSums(path) ? subtract : path.effective().subtracts(subtract);
            circuit.comment("Align the smaller significand, and invert it to subtract");
            Bus aligned = circuit.part("aligner", () -> align(path).xor(negate));
            aligned = circuit.name("aligned", aligned);
            circuit.comment("Add the significands");
            return add(aligned, negate, path.cancels());
        }

        /** Such sums are near too, so a path for near subtractions cannot take its operation for granted. */
        private boolean takesSubnormalSums(AdderPaths.Path path) {
            return converts && path.cancels();
        }

        /** The smaller significand in its place, between an overflow bit and a sticky bit. */
        private Bus align(AdderPaths.Path path) {
            if (path.distanceBits() <= 1) {
                Bus padded = Bus.join(Wire.ZERO, operands.significand(right), Bus.constant(0, 2));
                return path.distanceBits() == 0 ? padded : odd.select(padded.shiftRight(1, Wire.ZERO), padded);
            }
            // Enough padding for the guard bits, after a cancellation of one place.
            int padding = Math.max(2, target.kept() - 1 - left.type().fraction());
            Bus padded = Bus.join(operands.significand(right), Bus.constant(0, padding));
            Bus amount = Shifts.saturate(path.amount(apart), padded.width(), Wire.ZERO);
            return Bus.join(
                    Wire.ZERO,
                    aligner.right(padded, amount, Wire.ZERO).named("shifted_smaller"),
                    Shifts.dropsOnes(padded, amount));
        }

        @Override
        public Wire serves(AdderPaths.Path path) {
            Wire described = path.effective().matches(subtract).and(path.reaches(apart));
            if (!path.cancels()) {
                return described.andNot(isNear()).named("takes_far_path");
            }
            return (takesSubnormalSums(path) ? described.or(left.normal().not()) : described).named("takes_path");
        }

        @Override
        public Wire isNear() {
            return serves(AdderPaths.Path.NEAR);
        }

        @Override
        public Difference select(Wire choose, Difference set, Difference clear) {
            circuit.comment("Choose between the paths");
            return new Difference(
                    Normalised.select(choose, Names.of("path", set.value()), Names.of("path", clear.value())),
                    choose.select(set.zero(), clear.zero()).named("cancelled"));
        }

        private Difference add(Bus aligned, Wire negate, boolean mayCancel) {
            int width = aligned.width();
            Bus larger = Bus.join(
                    Wire.ZERO,
                    operands.significand(left),
                    Bus.constant(0, width - 2 - left.type().fraction()));
            Bus bits = circuit.name(
                    "sum", significands.add(larger, aligned, negate).low(width));
            Sum sum = circuit.part("normaliser", () -> target.sum(bits, larger, aligned))
                    .high(width - 1);
            Optional<Bus> predicted = !mayCancel
                    ? Optional.empty()
                    : circuit.part(
                                    "normaliser",
                                    () -> anticipator.predict(Bus.join(Wire.ZERO, larger), Bus.join(negate, aligned)))
                            .map(marks -> marks.high(width - 1).with(0, Wire.ONE));
            Bus marks = predicted.orElse(mayCancel ? sum.bits() : Bus.join(bits.high(2), Wire.ONE));
            Normalised value =
                    normaliser.normalise(sum, bits.bit(0), left.exponent().plus(1), marks, predicted.isPresent());
            return new Difference(
                    value,
                    mayCancel ? circuit.part("assembler", () -> bits.any().not().named("sum_is_zero")) : Wire.ZERO);
        }
    }
}
