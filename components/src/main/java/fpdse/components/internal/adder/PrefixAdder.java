package fpdse.components.internal.adder;

import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/** An adder whose carries come from a prefix graph. */
abstract class PrefixAdder implements Adder {
    /** A legal graph. */
    abstract PrefixGraph graph(int width);

    @Override
    public final Bus add(Bus a, Bus b, Wire carryIn) {
        Bus half = a.xor(b);
        Bus carries = carries(a.and(b), half, carryIn);
        return Bus.join(carries.top(), half.xor(carries.shiftLeft(1, carryIn)));
    }

    @Override
    public final Wire carry(Bus a, Bus b, Wire carryIn) {
        // With no sum to share it with, the propagate signal can be an OR.
        return carries(a.and(b), a.or(b), carryIn).top();
    }

    private Bus carries(Bus generate, Bus propagate, Wire carryIn) {
        Wire first = generate.bit(0).or(propagate.bit(0).and(carryIn));
        return graph(generate.width()).carries(generate.with(0, first), propagate);
    }
}
