package fpdse.components.internal.shifter;

import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** Shifts by each bit of the amount in turn, the largest first: that is the bit which a zero detector finds first. */
@Component(name = "barrel", summary = "One row of 2-way multiplexers for each bit of the amount")
public final class BarrelShifter implements Shifter {
    @Override
    public Bus right(Bus value, Bus amount, Wire fill) {
        Bus shifted = value;
        for (int stage = amount.width() - 1; stage >= 0; stage--) {
            shifted = amount.bit(stage).select(shifted.shiftRight(1 << stage, fill), shifted);
        }
        return shifted;
    }
}
