package fpdse.components.squarer;

import fpdse.components.multiplier.Approximation;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import java.util.List;

/** In the RTL, an exact core is {@code *}, and an approximate one a module of its own. */
record RecordedSquarer(Squarer choice) implements Squarer {
    @Override
    public void square(Bus x, Heap heap) {
        heap.addAs(
                words -> approximation(x.width()).isExact()
                        ? words.multiply(x, x)
                        : words.module("square_core", List.of(x), (inner, factor) -> {
                            Heap own = new Heap(heap.width());
                            choice.square(factor.get(0), own);
                            return own.sum(inner);
                        }),
                () -> choice.square(x, heap));
    }

    @Override
    public Approximation approximation(int width) {
        return choice.approximation(width);
    }
}
