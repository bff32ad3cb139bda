package fpdse.components.internal.recurrence;

import com.google.common.math.IntMath;
import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.recurrence.Recurrence;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Loop;
import fpdse.netlist.Wire;
import fpdse.plugin.At;
import fpdse.plugin.Component;
import java.math.RoundingMode;
import java.util.List;

/**
 * SRT division and roots. The remainder w stays in carry-save form, and a {@link SelectionTable} chooses each signed digit s from its
 * top bits. On-the-fly conversion keeps the result Q and QM, which is Q less one unit, so no carry runs until the end.
 *
 * <pre>
 * division:  d = divisor / 2,  Q tends to x / (2 divisor),  w' = r w - s d
 * root:                        Q tends to √(2x) / 2,        w' = r w - s (Q + s e),  with e half the new digit's unit
 * </pre>
 *
 * Q lies in [1/2, 1), so its first bit takes no step.
 */
public abstract class SrtRecurrence implements Recurrence {
    /** Digits from -1 to 1. */
    @Component(name = "srt2", summary = "SRT in radix 2: one bit in each step, with a carry-save remainder")
    public static final class Radix2 extends SrtRecurrence {
        private static final SelectionTable TABLE = SelectionTable.derive(2);

        @Inject
        Radix2(Circuit circuit, @At("remainder") Adder remainder, @At("estimate") Adder estimate) {
            super(TABLE, circuit, remainder, estimate);
        }
    }

    /** Digits from -2 to 2. */
    @Component(name = "srt4", summary = "SRT in radix 4: two bits in each step, with a carry-save remainder")
    public static final class Radix4 extends SrtRecurrence {
        private static final SelectionTable TABLE = SelectionTable.derive(4);

        @Inject
        Radix4(Circuit circuit, @At("remainder") Adder remainder, @At("estimate") Adder estimate) {
            super(TABLE, circuit, remainder, estimate);
        }
    }

    private final SelectionTable table;
    private final Circuit circuit;
    private final Adder remainders;
    private final Adder estimates;

    private SrtRecurrence(SelectionTable table, Circuit circuit, Adder remainders, Adder estimates) {
        this.table = table;
        this.circuit = circuit;
        this.remainders = remainders;
        this.estimates = estimates;
    }

    @Override
    public final Digits compute(Bus x, Bus divisor, Wire root, int bits) {
        int digitBits = Integer.numberOfTrailingZeros(table.radix());
        int steps = Loop.steps(circuit, IntMath.divide(bits - 1, digitBits, RoundingMode.CEILING));
        SrtStep step = new SrtStep(table, circuit, estimates, divisor, root, steps);
        List<Bus> last = Loop.iterate(circuit, steps, step.first(x), step);
        circuit.comment("Take one unit off the result if the last remainder is negative");
        Bus sums = last.get(0);
        Bus carries = last.get(1);
        int low = sums.width() - 1;
        Wire negative = remainders
                .carry(sums.low(low), carries.low(low), Wire.ONE)
                .xor(sums.top().xor(carries.top()))
                .named("remainder_is_negative");
        // The two rows add up to one unit less than the remainder. They add up to -1 just when they differ in every
        // column.
        Wire inexact = sums.xor(carries).all().not().named("has_remainder");
        return new Digits(Bus.join(Wire.ONE, negative.select(last.get(3), last.get(2))), inexact);
    }
}
