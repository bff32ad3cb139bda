package fpdse.components.internal.result;

import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exponent;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import fpdse.number.FloatType;
import java.util.List;

/**
 * Shifts a magnitude up to its leading bit, but no further than the lowest exponent allows. If even its top bit lies below
 * that exponent, it goes down instead, through a second shifter that is built only where that can happen.
 *
 * <p>Each method takes the exponent of the magnitude's top bit, without a bias.
 */
public record NormalisingShifter(
        Circuit circuit, Target target, Detector detector, Shifter up, Shifter down, Adder adder) {
    private static final String NORMALISE = "Shift the leading zeros out, as far as the exponent allows";

    public NormalisingShifter to(FloatType type) {
        return new NormalisingShifter(circuit, target.with(type), detector, up, down, adder);
    }

    public Normalised normalise(Sum magnitude, Wire sticky, Exponent top) {
        return byMarks(magnitude, sticky, top, magnitude.bits(), false);
    }

    /**
     * Shifts by the leading zeros of other marks than the magnitude itself.
     *
     * @param marks its highest set bit, counted from the top, is in the place of the magnitude's
     * @param early whether it may also be one place above that
     */
    public Normalised byMarks(Sum magnitude, Wire sticky, Exponent top, Bus marks, boolean early) {
        Exponent biased = target.biased(top);
        circuit.comment(NORMALISE);
        return circuit.part("normaliser", () -> {
            Bus stop = target.flush() ? Bus.constant(0, marks.width()) : stopMark(biased, marks.width());
            Bus count = detector.leadingZeros(marks.or(stop).named("marks")).named("leading_zeros");
            return shift(magnitude, sticky, biased, count, early ? hasRoomAfter(count, biased) : Wire.ZERO);
        });
    }

    /** One bit, in the place where the exponent would be 1. It stops the shift there without a comparison. */
    private static Bus stopMark(Exponent biased, int width) {
        return WordForm.describe(Bus.of(width, place -> biased.is(place + 1)).reversed(), words -> {
            // A negative distance wraps to one that shifts the mark out.
            int bits = Math.max(biased.plus(-1).signedWidth(), Shifts.bitsFor(width) + 1) + 1;
            Bus distance = words.sum(bits, List.of(biased.bits(), Bus.constant(biased.offset() - 1, bits)))
                    .named("room");
            return words.shiftRight(Bus.join(Wire.ONE, Bus.constant(0, width - 1)), distance, Wire.ZERO)
                    .named("subnormal_limit");
        });
    }

    /** For a magnitude whose leading zeros number {@code zeros}, or one more. */
    public Normalised byCount(Sum magnitude, Exponent top, Bus zeros) {
        Exponent biased = target.biased(top);
        circuit.comment(NORMALISE);
        return circuit.part("normaliser", () -> {
            Wire room = biased.minus(Exponent.unsigned(zeros), adder).atLeast(2).named("stays_normal");
            return shift(
                    magnitude,
                    Wire.ZERO,
                    biased,
                    room.select(zeros, biased.plus(-1).value(zeros.width(), adder)),
                    room);
        });
    }

    /** Whether the exponent is still above the lowest after a shift by {@code count}, which goes no further than that. */
    private Wire hasRoomAfter(Bus count, Exponent biased) {
        if (target.flush()) {
            return Wire.ONE;
        }
        int width = exponentWidth(biased, count);
        return biased.plus(-1)
                .value(width, adder)
                .xor(count.resize(width))
                .any()
                .named("stays_normal");
    }

    private int exponentWidth(Exponent biased, Bus count) {
        return Math.max(
                target.type().exponent() + 2,
                Math.max(
                        biased.signedWidth(), biased.plus(-(1 << count.width())).signedWidth()));
    }

    /**
     * Shifts up by {@code count}, or down where the top bit lies below the lowest exponent.
     *
     * @param mayCorrect whether to shift up one place more if the count proves one short
     */
    private Normalised shift(Sum given, Wire sticky, Exponent biased, Bus count, Wire mayCorrect) {
        int spare = mayCorrect.equals(Wire.ZERO) ? 0 : 1;
        Sum magnitude = given.padded(target.kept() + spare);
        Normalised normal = shiftUp(magnitude, sticky, biased, circuit.name("leading_zeros", count), mayCorrect);
        if (!target.mayDenormalise(biased)) {
            return normal;
        }
        // The complement of e - 2 is 1 - e, the shift that brings the top bit's exponent up to 1.
        Bus distance = biased.plus(-2).signed(2, adder).not().named("below_normal_by");
        Normalised unshifted = target.cut(normal.exponent(), magnitude, sticky);
        return Normalised.select(
                biased.atLeast(1).named("in_normal_range"), normal, denormalise(down, unshifted, distance));
    }

    private Normalised shiftUp(Sum magnitude, Wire sticky, Exponent biased, Bus count, Wire mayCorrect) {
        boolean corrects = !mayCorrect.equals(Wire.ZERO);
        int width = target.kept() + (corrects ? 1 : 0);
        Sum shifted = magnitude.map(
                bits -> up.left(bits, count, Wire.ZERO).named("shifted_up").high(width));
        Wire below = sticky.or(Shifts.leavesOnes(magnitude.bits(), count, magnitude.width() - width));
        WrappingAdder exponents = new WrappingAdder(adder);
        Bus top = biased.value(exponentWidth(biased, count), adder).named("top_exponent");
        Normalised counted = target.cut(exponents.minus(top, count), shifted, below);
        if (!corrects) {
            return counted;
        }
        // Adding the complement of the count takes off one more than the count.
        Bus lower = exponents.plus(top, count.resize(top.width()).not());
        Normalised corrected = new Normalised(lower, shifted.map(bits -> bits.low(target.kept())), below);
        return Normalised.select(mayCorrect.andNot(shifted.bits().top()).named("one_short"), corrected, counted);
    }

    /** Shifts down, and gathers what drops out. */
    static Normalised denormalise(Shifter down, Normalised value, Bus distance) {
        Bus bits = value.significand().bits();
        Bus amount = Shifts.saturate(distance, bits.width(), Wire.ZERO);
        return new Normalised(
                value.exponent(),
                value.significand()
                        .map(bus -> down.right(bus, amount, Wire.ZERO).named("shifted_down")),
                value.sticky().or(Shifts.dropsOnes(bits, amount)));
    }
}
