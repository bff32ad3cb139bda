package fpdse.components.internal.squarer;

import com.google.inject.Inject;
import fpdse.components.internal.adder.CarryChainAdder;
import fpdse.components.internal.multiplier.DspTiling;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.HardBlock;
import fpdse.plugin.Component;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;

/**
 * With x = h·2<sup>k</sup> + l, where h is as wide as a block's narrow port, x² = 2<sup>k+1</sup>·h·(h·2<sup>k-1</sup> + l) + l². So the
 * cross product is formed once, and only an increment comes before it. A square of 24 bits takes one block, where a product takes two.
 */
@Component(name = "dsp", summary = "An FPGA's DSP blocks: about half of those of a multiplier", hardware = "dsps")
@Parameter(name = "strip", summary = DspTiling.STRIP, min = 0, max = 8, fallback = "2")
public final class DspSquarer implements Squarer {
    /** What is left of the operand is squared in LUTs if it is no wider than this. */
    private static final int LUT_BITS = 8;

    private final DspTiling tiling;

    @Inject
    DspSquarer(Parameters parameters) {
        tiling = new DspTiling(parameters.integer("strip"));
    }

    @Override
    public void square(Bus x, Heap heap) {
        if (x.width() <= HardBlock.WIDTH_B) {
            tiling.multiply(x, x, heap, 0);
            return;
        }
        Bus high = x.high(HardBlock.WIDTH_B);
        Bus low = x.low(x.width() - high.width());
        Bus raised = CarryChainAdder.sum(high, Bus.constant(0, high.width()), low.top());
        tiling.multiply(Bus.join(raised, low.low(low.width() - 1)), high, heap, low.width() + 1);
        if (low.width() <= LUT_BITS) {
            new FoldedSquarer().square(low, heap);
        } else {
            square(low, heap);
        }
    }
}
