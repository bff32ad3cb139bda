package fpdse.components.internal.adder;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.util.ArrayList;
import java.util.List;

/** A ripple of carries in an FPGA's own chain, where a bit takes a small part of a LUT's time. */
@Component(name = "carry-chain", summary = "An FPGA's own carry chain", hardware = "carry-chains")
@Parameter(
        name = "group",
        summary = "The bits of a comparison that share one link of the chain; 3 fill a LUT of six inputs",
        min = 1,
        max = 3,
        fallback = "1")
public final class CarryChainAdder implements Adder {
    private final int group;

    @Inject
    CarryChainAdder(Parameters parameters) {
        group = parameters.integer("group");
    }

    /** Returns a + b + carryIn, one bit wider than the operands. */
    public static Bus sum(Bus a, Bus b, Wire carryIn) {
        List<Wire> sum = new ArrayList<>();
        Wire carry = carryIn;
        for (int i = 0; i < a.width(); i++) {
            Bus both = HardBlock.addBit(a.bit(i), b.bit(i), carry);
            sum.add(both.bit(0));
            carry = both.top();
        }
        sum.add(carry);
        return Bus.of(sum.size(), sum::get);
    }

    @Override
    public Bus add(Bus a, Bus b, Wire carryIn) {
        return sum(a, b, carryIn);
    }

    /** A group's carry is the majority of three: its carry from a 0, its carry from a 1, and the carry that comes in. */
    @Override
    public Wire carry(Bus a, Bus b, Wire carryIn) {
        if (group == 1) {
            return add(a, b, carryIn).top();
        }
        Wire carry = carryIn;
        for (int from = 0; from < a.width(); from += group) {
            Wire fromZero = Wire.ZERO;
            Wire fromOne = Wire.ONE;
            for (int i = from; i < Math.min(a.width(), from + group); i++) {
                fromZero = a.bit(i).majority(b.bit(i), fromZero);
                fromOne = a.bit(i).majority(b.bit(i), fromOne);
            }
            carry = HardBlock.addBit(fromZero, fromOne, carry).top();
        }
        return carry;
    }
}
