package fpdse.components.internal.multiplier;

import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.plugin.Component;

/** Long multiplication. */
@Component(name = "and-array", summary = "Plain partial products: one AND gate for each pair of bits")
public final class AndArray implements Multiplier {
    @Override
    public void multiply(Bus a, Bus b, Heap heap) {
        for (int row = 0; row < b.width(); row++) {
            heap.add(row, a.and(b.bit(row)));
        }
    }
}
