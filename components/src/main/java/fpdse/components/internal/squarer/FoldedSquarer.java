package fpdse.components.internal.squarer;

import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** Each cross product comes twice, so it is formed once and moved up a column. */
@Component(name = "folded", summary = "Equal partial products merged: about half of a multiplier's bits")
public final class FoldedSquarer implements Squarer {
    @Override
    public void square(Bus x, Heap heap) {
        for (int i = 0; i < x.width(); i++) {
            // A bit and its product with the bit below share a column, and their sum needs no adder.
            Wire below = i == 0 ? Wire.ZERO : x.bit(i - 1);
            heap.add(2 * i, Bus.join(below, below.not()).and(x.bit(i)));
            heap.add(i + 1, x.low(Math.max(0, i - 1)).and(x.bit(i)));
        }
    }
}
