package fpdse.components.internal.ieee;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.block.BackEnd;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.encoding.Words;
import fpdse.components.internal.naming.Names;
import fpdse.components.internal.recurrence.Dividend;
import fpdse.components.internal.result.OnePlaceShifter;
import fpdse.components.internal.result.Target;
import fpdse.components.recurrence.Recurrence;
import fpdse.components.rounding.Rounder;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Contract;
import fpdse.number.CoreError;
import fpdse.number.Result;
import fpdse.plugin.At;

/** Divides IEEE operands or takes a root: normalise them, run the recurrence, and round. */
final class Division {
    /** A significand in [1, 2), and the exponent of its hidden bit. A zero comes out as some other number. */
    private record Normal(Bus significand, Exponent exponent) {}

    private final Circuit circuit;
    private final Recurrence recurrence;
    private final Detector detector;
    private final Shifter up;
    private final Adder exponents;
    private final Adder comparator;
    private final OnePlaceShifter normaliser;
    private final BackEnd backEnd;
    private final Target target;

    @Inject
    Division(
            Circuit circuit,
            Recurrence recurrence,
            @At(when = "subnormals=full") Detector detector,
            @At(value = "normalise", when = "subnormals=full") Shifter up,
            @At("exponent") Adder exponents,
            @At("compare") Adder comparator,
            @At(value = "denormalise", when = "subnormals=full") Shifter down,
            BackEnd backEnd,
            Target target) {
        this.circuit = circuit;
        this.recurrence = recurrence;
        this.detector = detector;
        this.up = up;
        this.exponents = exponents;
        this.comparator = comparator;
        this.normaliser = new OnePlaceShifter(circuit, target, exponents, down);
        this.backEnd = backEnd;
        this.target = target;
    }

    Contract contract() {
        return backEnd.contract(CoreError.NONE);
    }

    /** Declares the rounder's ports and the outputs. The result is √a where {@code root} is set, and else a / b. */
    void build(IeeeOperand a, IeeeOperand b, Wire root) {
        Rounder.Mode mode = backEnd.mode();
        circuit.comment("Find the special cases");
        Wire sign = a.sign().xor(b.sign().andNot(root)).named("sign");
        Exceptions special = circuit.part("special-case-detector", () -> Names.of("result", exceptions(a, b, root)));
        Wire pole = circuit.part(
                "special-case-detector",
                () -> special.infinite().andNot(a.infinite().or(special.nan())).named("divides_by_zero"));
        BackEnd.Packed packed = backEnd.finish(sign, magnitude(a, b, root), special, mode);
        Words words = new Words(target.type());
        // A format without infinity treats x / 0 as an overflow, which a mode that rounds inward keeps finite.
        Bus word = words.hasInfinity()
                ? packed.word()
                : circuit.part(
                        "assembler",
                        () -> pole.and(mode.roundsInward(sign)).select(Bus.join(sign, words.largest()), packed.word()));
        new BackEnd.Packed(word, packed.flags().with(Integer.numberOfTrailingZeros(Result.DIVISION_BY_ZERO), pole))
                .output(circuit);
    }

    private static Exceptions exceptions(IeeeOperand a, IeeeOperand b, Wire root) {
        Wire divides = root.not();
        Wire given = a.nan().or(b.nan().and(divides)).named("has_nan");
        Wire undefined = root.select(
                        a.sign().andNot(a.zero()),
                        a.zero().and(b.zero()).or(a.infinite().and(b.infinite())))
                .andNot(given)
                .named("is_undefined");
        return new Exceptions(
                given.or(undefined),
                a.signalling().or(b.signalling().and(divides)).or(undefined),
                a.infinite().or(b.zero().and(divides)),
                a.zero().or(b.infinite().and(divides)));
    }

    private Normalised magnitude(IeeeOperand a, IeeeOperand b, Wire root) {
        circuit.comment("Normalise subnormal operands");
        Normal x = circuit.part("pre-normaliser", () -> normal("a", a));
        Normal divisor = circuit.part("pre-normaliser", () -> normal("b", b));
        circuit.comment(
                "Scale the first operand for a result in [1, 2). An odd exponent leaves its factor of 2 under the root");
        Exponent of = x.exponent();
        Wire odd = of.bits().bit(0).xor(Wire.of((of.offset() & 1) == 1)).named("exponent_is_odd");
        Dividend dividend = circuit.part(
                "pre-normaliser", () -> Dividend.of(x.significand(), divisor.significand(), root, odd, comparator));
        circuit.comment("Subtract the exponents, or halve one");
        Exponent top = circuit.part(
                "exponent-adder",
                () -> Exponent.select(
                        root, halved(of), of.minus(divisor.exponent(), dividend.doubled(), exponents), exponents));
        // The remainder stands in for the last guard bit.
        Recurrence.Digits digits = recurrence.compute(dividend.bits(), divisor.significand(), root, target.kept() - 1);
        Bus bits = circuit.name("quotient", digits.bits());
        return normaliser.normalise(
                Sum.of(Bus.join(Wire.ONE, bits.low(bits.width() - 1), digits.inexact())), top.plus(-1));
    }

    private Normal normal(String name, IeeeOperand operand) {
        if (target.flush()) {
            return new Normal(Bus.join(Wire.ONE, operand.fraction()), operand.exponent());
        }
        Bus zeros = detector.leadingZeros(Bus.join(operand.normal(), operand.fraction()))
                .named(name + "_leading_zeros");
        return new Normal(
                Bus.join(Wire.ONE, up.left(operand.fraction(), zeros, Wire.ZERO).named(name + "_normalised")),
                operand.exponent()
                        .minus(new Exponent(zeros, 0, 0, operand.type().fraction()), exponents));
    }

    /** Rounded down. */
    private Exponent halved(Exponent exponent) {
        Bus bits = exponent.bits();
        Bus half = bits.shiftRight(1, Wire.ZERO);
        return new Exponent(
                (exponent.offset() & 1) == 1 ? new WrappingAdder(exponents).plus(half, bits.low(1)) : half,
                Math.floorDiv(exponent.offset(), 2),
                Math.floorDiv(exponent.least(), 2),
                Math.floorDiv(exponent.most(), 2));
    }
}
