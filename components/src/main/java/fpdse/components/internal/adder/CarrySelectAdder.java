package fpdse.components.internal.adder;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;

/** Adds each block for both values of its carry, and lets the real carry choose. */
@Component(name = "carry-select", summary = "Ripple blocks computed for both carries, then selected")
@Parameter(name = "block", summary = "Bits in a block", fallback = "4", min = 1, max = 64)
public final class CarrySelectAdder implements Adder {
    private final Adder ripple = new RippleAdder();
    private final int block;

    @Inject
    CarrySelectAdder(Parameters parameters) {
        block = parameters.integer("block");
    }

    @Override
    public Bus add(Bus a, Bus b, Wire carryIn) {
        int first = Math.min(block, a.width());
        Bus total = ripple.add(a.low(first), b.low(first), carryIn);
        for (int from = first; from < a.width(); from += block) {
            int to = Math.min(from + block, a.width());
            Bus without = ripple.add(a.slice(from, to), b.slice(from, to), Wire.ZERO);
            Bus with = ripple.add(a.slice(from, to), b.slice(from, to), Wire.ONE);
            Wire carry = total.top();
            // A block that carries without a carry in also carries with one, so its carry needs no multiplexer.
            Wire carryOut = without.top().or(with.top().and(carry));
            total = Bus.join(carryOut, carry.select(with.low(to - from), without.low(to - from)), total.low(from));
        }
        return total;
    }
}
