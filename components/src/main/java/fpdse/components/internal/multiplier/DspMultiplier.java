package fpdse.components.internal.multiplier;

import com.google.inject.Inject;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.plugin.Component;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;

/** See {@link DspTiling}. */
@Component(name = "dsp", summary = "Cascades of an FPGA's DSP blocks", hardware = "dsps")
@Parameter(name = "strip", summary = DspTiling.STRIP, min = 0, max = 8, fallback = "2")
public final class DspMultiplier implements Multiplier {
    private final DspTiling tiling;

    @Inject
    DspMultiplier(Parameters parameters) {
        tiling = new DspTiling(parameters.integer("strip"));
    }

    @Override
    public void multiply(Bus a, Bus b, Heap heap) {
        tiling.multiply(a, b, heap, 0);
    }
}
