package fpdse.components.internal.adder;

import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import java.util.ArrayList;
import java.util.List;

/** A chain of full adders. */
@Component(name = "ripple", summary = "A chain of full adders: the smallest and the slowest")
public final class RippleAdder implements Adder {
    @Override
    public Bus add(Bus a, Bus b, Wire carryIn) {
        List<Wire> sum = new ArrayList<>();
        Wire carry = carryIn;
        for (int i = 0; i < a.width(); i++) {
            sum.add(a.bit(i).xor(b.bit(i), carry));
            carry = a.bit(i).majority(b.bit(i), carry);
        }
        sum.add(carry);
        return Bus.of(sum.size(), sum::get);
    }
}
