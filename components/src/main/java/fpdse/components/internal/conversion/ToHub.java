package fpdse.components.internal.conversion;

import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.hub.HubPacker;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exceptions;
import fpdse.components.value.Exponent;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.Format;

/** Normalises and truncates to a HUB format, which then declares the output. */
record ToHub(Circuit circuit, Format format, Detector detector, Shifter shifter, Adder exponents, Adder decrementer) {
    /** A tie loses nothing by truncation, and so comes out half an ULP too large. One ULP less makes it as much too small. */
    void convert(Source source, boolean oddTiesDown) {
        circuit.comment("Normalise. Truncation then rounds");
        Bus given = source.magnitude();
        Bus zeros = source.leadingZeros()
                ? circuit.part("normaliser", () -> detector.leadingZeros(given).named("leading_zeros"))
                : Bus.constant(0, 1);
        Bus shifted = circuit.part(
                "normaliser",
                () -> shifter.left(given.low(given.width() - 1), zeros, Wire.ZERO)
                        .named("normalised"));
        Bus padded = Bus.join(shifted, Bus.constant(0, Math.max(0, format.fraction() - shifted.width())));
        Bus fraction = padded.high(format.fraction());
        Exponent biased = circuit.part(
                        "exponent-adder",
                        () -> source.top()
                                .minus(
                                        new Exponent(zeros, 0, 0, source.leadingZeros() ? given.width() - 1 : 0),
                                        exponents))
                .plus(1 << (format.exponent() - 1));
        Bus exponent = circuit.part(
                "exponent-adder",
                () -> biased.signed(
                                Math.max(format.exponent() + 2, biased.plus(-1).signedWidth()), exponents)
                        .named("exponent"));
        Bus truncated = Bus.join(exponent, fraction);
        Bus magnitude = !oddTiesDown
                ? truncated
                : circuit.part("rounder", () -> {
                    Wire down = source.odd()
                            .or(fraction.bit(0))
                            .andNot(padded.low(padded.width() - fraction.width())
                                    .any())
                            .named("tie_goes_down");
                    return new WrappingAdder(decrementer)
                            .minus(truncated, Bus.join(down))
                            .named("rounded");
                });
        Exceptions special = source.special();
        new HubPacker(format, circuit)
                .pack(
                        source.sign().andNot(special.nan()),
                        magnitude.high(exponent.width()),
                        magnitude.low(format.fraction()),
                        special.zero(),
                        special.infinite().or(special.nan()));
    }
}
