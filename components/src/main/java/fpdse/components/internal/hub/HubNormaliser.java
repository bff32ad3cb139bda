package fpdse.components.internal.hub;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.anticipation.Anticipator;
import fpdse.components.detector.Detector;
import fpdse.components.injector.Injector;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Format;
import fpdse.plugin.At;

/** Shifts a sum up to its leading bit, and takes the shift off the exponent. */
final class HubNormaliser {
    /** The exponent is signed. The fraction is what truncation leaves. */
    record Normalised(Bus exponent, Bus fraction) {}

    /**
     * Where a sum's leading bit is.
     *
     * @param marks its highest set bit, counted from the top
     * @param early whether that may be one place too high
     */
    record Leading(Bus marks, boolean early) {}

    private final Format format;
    private final Circuit circuit;
    private final Detector detector;
    private final Shifter shifter;
    private final WrappingAdder exponents;
    private final Anticipator anticipator;

    @Inject
    HubNormaliser(
            Format format,
            Circuit circuit,
            Detector detector,
            @At("normalise") Shifter shifter,
            @At("adjust") Adder adder,
            Anticipator anticipator) {
        this.format = format;
        this.circuit = circuit;
        this.detector = detector;
        this.shifter = shifter;
        this.exponents = new WrappingAdder(adder);
        this.anticipator = anticipator;
    }

    /** From the rows that were added, each with a sign bit on top, or else from the finished sum's marks. */
    Leading leading(Bus x, Bus y, Bus marks) {
        return circuit.part("normaliser", () -> anticipator.predict(x, y))
                .map(predicted -> new Leading(predicted, true))
                .orElse(new Leading(marks, false));
    }

    /**
     * A negative sum is inverted, not negated. That falls short of its magnitude by less than any bit, so truncation gives the
     * right result, and takes a tie down. The detector need not wait for the injector, which never moves the leading bit.
     *
     * @param topExponent the signed exponent of the sum's top bit, wide enough for any shift to be taken off
     */
    Normalised normalise(Injector.Sum sum, Leading leading, Wire negative, Bus topExponent) {
        circuit.comment("Shift the leading zeros out. Truncation then rounds");
        return circuit.part("normaliser", () -> {
            Bus count = circuit.name("leading_zeros", detector.leadingZeros(leading.marks()));
            Bus shifted =
                    shifter.left(sum.bits(), count, sum.fill().named("fill")).named("shifted_up");
            Bus exponent = exponents.minus(topExponent, count);
            if (leading.early()) {
                Wire isShort = shifted.top().xor(negative).not().named("one_short");
                shifted = isShort.select(shifted.shiftLeft(1, sum.fill()), shifted)
                        .named("corrected");
                exponent = isShort.select(
                        exponents.plus(
                                topExponent, count.resize(topExponent.width()).not()),
                        exponent);
            }
            return new Normalised(
                    circuit.name("exponent", exponent),
                    circuit.name(
                            "fraction",
                            shifted.high(format.fraction() + 1)
                                    .low(format.fraction())
                                    .xor(negative)));
        });
    }
}
