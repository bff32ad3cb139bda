package tutorial;

import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** Takes the amount's low bits first. They are the first to come out of a ripple subtractor. */
@Component(name = "small-first", summary = "A barrel shifter that takes the smallest step first")
public final class SmallFirstShifter implements Shifter {
    @Override
    public Bus right(Bus value, Bus amount, Wire fill) {
        Bus shifted = value;
        for (int stage = 0; stage < amount.width(); stage++) {
            Bus moved = shifted.shiftRight(1 << stage, fill);
            shifted = amount.bit(stage).select(moved, shifted);
        }
        return shifted;
    }
}
