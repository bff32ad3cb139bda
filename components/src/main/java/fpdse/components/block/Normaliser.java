package fpdse.components.block;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.result.NormalisingShifter;
import fpdse.components.internal.result.Target;
import fpdse.components.shifter.Shifter;
import fpdse.components.value.Exponent;
import fpdse.components.value.Normalised;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Wire;
import fpdse.number.FloatType;
import fpdse.plugin.At;

/**
 * Turns a magnitude of any width into what the {@link BackEnd} rounds. It counts the leading zeros and shifts them out, shifts a
 * subnormal result down, and gathers the bits that rounding does not need into a sticky bit. It brings the slots {@code detector},
 * {@code shifter@normalise} and {@code adder@adjust}, and those of the back end.
 */
public final class Normaliser {
    private final NormalisingShifter shifter;

    @Inject
    Normaliser(
            Circuit circuit,
            Detector detector,
            @At("normalise") Shifter shifter,
            @At("adjust") Adder adder,
            Target target) {
        this(new NormalisingShifter(circuit, target, detector, shifter, shifter, adder));
    }

    private Normaliser(NormalisingShifter shifter) {
        this.shifter = shifter;
    }

    /** The same components, for a result in another format than the unit's. */
    public Normaliser to(FloatType type) {
        return new Normaliser(shifter.to(type));
    }

    /**
     * Normalises a magnitude. A magnitude of 0 gives a zero.
     *
     * @param magnitude unsigned, and at least two bits wide
     * @param sticky whether anything lies below it. It must then hold the result's significand and {@link
     *     fpdse.components.rounding.Rounder#guardBits guard bits} from its leading bit on, since zeros are shifted in
     * @param top the exponent of its top bit, set or not, without a bias
     */
    public Normalised normalise(Bus magnitude, Wire sticky, Exponent top) {
        return normalise(Sum.of(magnitude), sticky, top, magnitude, false);
    }

    /**
     * Normalises a magnitude whose leading bit is known sooner than it is, as from an {@link
     * fpdse.components.anticipation.Anticipator}.
     *
     * @param marks its highest set bit is as far from its top as the magnitude's is. Fewer marks make a shorter shifter
     * @param early whether that bit may also be one place too high
     */
    public Normalised normalise(Sum magnitude, Wire sticky, Exponent top, Bus marks, boolean early) {
        return shifter.byMarks(magnitude, sticky, top, marks, early);
    }
}
