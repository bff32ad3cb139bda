package fpdse.components.internal.shifter;

import fpdse.components.shifter.Shifter;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** Decodes some bits of the amount at a time, and picks among the shifted copies with AND and OR gates. */
public abstract class DecodedShifter implements Shifter {
    /** Two bits at a time. */
    @Component(name = "radix4", summary = "One row of decoded 4-way multiplexers for every two bits of the amount")
    public static final class Radix4 extends DecodedShifter {
        public Radix4() {
            super(2);
        }
    }

    /** All bits at once. */
    @Component(name = "one-hot", summary = "A fully decoded amount and one wide multiplexer for each bit")
    public static final class OneHot extends DecodedShifter {
        public OneHot() {
            super(16);
        }
    }

    private final int digitBits;

    private DecodedShifter(int digitBits) {
        this.digitBits = digitBits;
    }

    @Override
    public final Bus right(Bus value, Bus amount, Wire fill) {
        Bus shifted = value;
        for (int low = (amount.width() - 1) / digitBits * digitBits; low >= 0; low -= digitBits) {
            shifted = stage(shifted, amount.slice(low, Math.min(low + digitBits, amount.width())), 1 << low, fill);
        }
        return shifted;
    }

    private static Bus stage(Bus value, Bus digit, int step, Wire fill) {
        int width = value.width();
        Bus selects = Bus.of(Math.min(1 << digit.width(), (width + step - 1) / step), digit::is);
        return Bus.of(width, bit -> {
            int reach = Math.min(selects.width(), (width - bit + step - 1) / step);
            Wire moved = Bus.of(reach, count -> selects.bit(count).and(value.bit(bit + count * step)))
                    .any();
            return moved.or(fill.and(Shifts.atLeast(digit, reach)));
        });
    }
}
