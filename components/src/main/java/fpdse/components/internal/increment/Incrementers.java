package fpdse.components.internal.increment;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.increment.Incrementer;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import java.util.List;

/** The built-in incrementers. */
public final class Incrementers {
    private Incrementers() {}

    /** The smallest. */
    @Component(name = "serial", summary = "By an adder, once the sum and the decision are there")
    public static class Serial implements Incrementer {
        private final Adder adder;

        @Inject
        Serial(@At("round") Adder adder) {
            this.adder = adder;
        }

        @Override
        public final Bus increment(Bus magnitude, Bus ones, Wire up) {
            return adder.add(magnitude, Bus.join(up).resize(magnitude.width()), Wire.ZERO);
        }
    }

    /** Clearing a carry chain's sum takes a LUT for each bit. Before the chain, it fits into the LUTs of the last shift. */
    @Component(
            name = "clear-first",
            summary = "As serial, but an unwanted fraction is cleared before the adder, which saves a row of LUTs",
            hardware = "luts")
    public static final class ClearFirst extends Serial {
        @Inject
        ClearFirst(@At("round") Adder adder) {
            super(adder);
        }

        @Override
        public boolean clearsFirst() {
            return true;
        }
    }

    /** The decision passes two gates. */
    @Component(name = "select", summary = "The bits that would flip are found from the sum, beside the decision")
    public static class Select implements Incrementer {
        @Override
        public final Bus increment(Bus magnitude, Bus ones, Wire up) {
            Bus flips = Bus.join(runs(ones), Wire.ONE);
            Bus gates = magnitude.resize(flips.width()).xor(flips.and(up));
            return WordForm.describe(gates, words -> words.sum(gates.width(), List.of(magnitude, Bus.join(up))));
        }

        /** Bit i says whether bits 0 to i are all set, by Sklansky's tree. */
        private static Bus runs(Bus bits) {
            if (bits.width() == 1) {
                return bits;
            }
            int half = Integer.highestOneBit(bits.width() - 1);
            Bus lower = runs(bits.low(half));
            return Bus.join(runs(bits.slice(half, bits.width())).and(lower.top()), lower);
        }
    }

    /** A compound adder in the flagged form of Burgess, ARITH 1999: the sum, and the bits in which the sum plus one differs. */
    @Component(
            name = "compound",
            summary = "Merged with the final addition, which gives the sum and the sum plus one side by side")
    public static final class Compound extends Select {
        @Override
        public boolean merged() {
            return true;
        }
    }
}
