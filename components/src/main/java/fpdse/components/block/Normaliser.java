package fpdse.components.block;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.detector.Detector;
import fpdse.components.internal.result.NormalisingShifter;
import fpdse.components.internal.result.Target;
import fpdse.components.shifter.Shifter;
import fpdse.netlist.Circuit;
import fpdse.plugin.At;

/** The components that normalise a sum. */
public final class Normaliser {
    private final Circuit circuit;
    private final Detector detector;
    private final Shifter shifter;
    private final Adder adder;

    @Inject
    Normaliser(Circuit circuit, Detector detector, @At("normalise") Shifter shifter, @At("adjust") Adder adder) {
        this.circuit = circuit;
        this.detector = detector;
        this.shifter = shifter;
        this.adder = adder;
    }

    public NormalisingShifter to(Target target) {
        return new NormalisingShifter(circuit, target, detector, shifter, shifter, adder);
    }
}
