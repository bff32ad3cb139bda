package fpdse.components.internal.multiplier;

import com.google.common.math.IntMath;
import com.google.inject.Inject;
import fpdse.components.internal.adder.CarryChainAdder;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;
import fpdse.plugin.Parameter;
import fpdse.plugin.Parameters;
import java.math.RoundingMode;
import java.util.List;

/**
 * Adds one row after another, each on a carry chain of its own, so that one LUT both forms a row's bit and adds it. Plain rows suit
 * LUTs of four inputs, and Booth's rows those of six. It is far smaller than a tree, and slower.
 */
@Component(
        name = "carry-rows",
        summary = "Rows that are added one after another on an FPGA's carry chains",
        hardware = "carry-chains")
@Parameter(
        name = "rows",
        summary = "One for each bit of a factor, or Booth's for each two",
        kind = Parameter.Kind.TEXT,
        fallback = "plain",
        choices = {"plain", "booth"})
@Parameter(
        name = "runs",
        summary = "The runs of rows that are added side by side, and then by the tree",
        min = 1,
        max = 8,
        fallback = "1")
public final class CarryRowMultiplier implements Multiplier {
    private final boolean booth;
    private final int runs;

    @Inject
    CarryRowMultiplier(Parameters parameters) {
        booth = parameters.text("rows").equals("booth");
        runs = parameters.integer("runs");
    }

    @Override
    public void multiply(Bus a, Bus b, Heap heap) {
        List<BoothDigit> digits = booth ? BoothDigit.of(b) : List.of();
        int rows = booth ? digits.size() : b.width();
        int each = IntMath.divide(rows, runs, RoundingMode.CEILING);
        for (int from = 0; from < rows; from += each) {
            int to = Math.min(rows, from + each);
            if (booth) {
                Bus signed = boothRun(a, digits.subList(from, to));
                heap.add(2 * from, signed.low(signed.width() - 1));
                // The whole product is never negative.
                if (each < rows) {
                    heap.subtract(2 * from + signed.width() - 1, signed.top());
                }
            } else {
                heap.add(from, plainRun(a, b.slice(from, to)));
            }
        }
    }

    /** Each chain adds a, whatever its bit of b. The LUT of each sum then passes the sum or the row before. */
    private static Bus plainRun(Bus a, Bus b) {
        Bus total = a.and(b.bit(0)).resize(a.width() + 1);
        for (int row = 1; row < b.width(); row++) {
            Bus upper = total.high(a.width());
            total = Bus.join(
                    b.bit(row).select(CarryChainAdder.sum(upper, a, Wire.ZERO), upper.resize(a.width() + 1)),
                    total.low(row));
        }
        return total;
    }

    /** The sum of these digits' multiples of a, in two's complement. */
    private static Bus boothRun(Bus a, List<BoothDigit> digits) {
        Bus wide = a.resize(a.width() + 2);
        Bus finished = Bus.constant(0, 0);
        Bus upper = Bus.constant(0, wide.width());
        for (BoothDigit digit : digits) {
            Bus multiple = wide.and(digit.one())
                    .or(wide.shiftLeft(1, Wire.ZERO).and(digit.two()))
                    .xor(digit.inverts());
            // A running sum stays below 8a/3, so one more bit holds it.
            Bus sum = CarryChainAdder.sum(
                            Bus.join(upper.top(), upper), Bus.join(multiple.top(), multiple), digit.inverts())
                    .low(wide.width() + 1);
            finished = Bus.join(sum.low(2), finished);
            upper = Bus.join(sum.top(), sum.slice(2, sum.width()));
        }
        return Bus.join(upper.low(upper.width() - 1), finished);
    }
}
