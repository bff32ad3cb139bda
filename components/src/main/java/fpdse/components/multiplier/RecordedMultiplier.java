package fpdse.components.multiplier;

import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import java.util.List;

/** In the RTL, an exact core is {@code *}, and an approximate one a module of its own. */
record RecordedMultiplier(Multiplier choice) implements Multiplier {
    @Override
    public void multiply(Bus a, Bus b, Heap heap) {
        heap.addAs(
                words -> approximation(a.width(), b.width()).isExact()
                        ? words.multiply(a, b)
                        : words.module("core", List.of(a, b), (inner, factors) -> {
                            Heap own = new Heap(heap.width());
                            choice.multiply(factors.get(0), factors.get(1), own);
                            return own.sum(inner);
                        }),
                () -> choice.multiply(a, b, heap));
    }

    @Override
    public Approximation approximation(int widthA, int widthB) {
        return choice.approximation(widthA, widthB);
    }
}
