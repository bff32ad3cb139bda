package fpdse.components.internal.squarer;

import fpdse.components.internal.multiplier.AndArray;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.plugin.Component;

/** The baseline. */
@Component(name = "multiplier", summary = "The plain partial products of a and a: the baseline")
public final class PlainSquarer implements Squarer {
    @Override
    public void square(Bus x, Heap heap) {
        new AndArray().multiply(x, x, heap);
    }
}
