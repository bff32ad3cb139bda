package fpdse.components.internal.multiplier;

import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.plugin.Component;

/** Recodes b, so that there is one row for every two of its bits. */
@Component(name = "booth4", summary = "Radix-4 Booth recoding: half as many rows, each of them dearer")
public final class BoothMultiplier implements Multiplier {
    @Override
    public void multiply(Bus a, Bus b, Heap heap) {
        int column = 0;
        for (BoothDigit digit : BoothDigit.of(b)) {
            digit.addMultiple(a, digit.inverts(), heap, column);
            heap.add(column, digit.isNegative());
            column += 2;
        }
    }
}
