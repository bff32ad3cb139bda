package fpdse.components.internal.squarer;

import fpdse.components.internal.multiplier.BoothDigit;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/**
 * Booth folding: x² = Σ 16<sup>i</sup> (8 |d| H + d²) over the radix-4 digits d, where H is what x holds above the digit,
 * inverted if the digit's top bit is set. No row needs a carry for its negation.
 */
@Component(
        name = "booth-folded",
        summary = "Radix-4 Booth folding: about a quarter of a multiplier's bits (the paper's)")
public final class BoothFoldedSquarer implements Squarer {
    @Override
    public void square(Bus x, Heap heap) {
        int low = 0;
        for (BoothDigit digit : BoothDigit.of(x)) {
            heap.add(2 * low, Bus.join(digit.two(), Wire.ZERO, digit.one()));
            digit.addMultiple(x.high(Math.max(0, x.width() - low - 2)), Wire.ZERO, heap, 2 * low + 3);
            low += 2;
        }
    }
}
