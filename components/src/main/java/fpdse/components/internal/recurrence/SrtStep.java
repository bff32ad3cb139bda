package fpdse.components.internal.recurrence;

import com.google.common.primitives.Ints;
import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Loop;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One step of an {@link SrtRecurrence}. Its state is the remainder's sums and carries, then Q with a whole bit, and then QM without one.
 * A remainder has only the whole bits that an estimate needs once it is shifted.
 */
final class SrtStep implements Loop.Step {
    private final SelectionTable table;
    private final Circuit circuit;
    private final Adder adder;
    private final Bus divisor;
    private final Wire root;
    private final int digitBits;

    /** The fraction bits of the result, and of a remainder; and all the bits of a remainder. */
    private final int resultBits;

    private final int fraction;
    private final int width;

    SrtStep(SelectionTable table, Circuit circuit, Adder adder, Bus divisor, Wire root, int steps) {
        this.table = table;
        this.circuit = circuit;
        this.adder = adder;
        this.divisor = divisor;
        this.root = root;
        digitBits = Integer.numberOfTrailingZeros(table.radix());
        resultBits = steps * digitBits;
        fraction = Ints.max(divisor.width() + 2, table.fractionBits() + digitBits, takesRoots() ? resultBits + 1 : 0);
        width = SelectionTable.WHOLE_BITS - digitBits + fraction;
    }

    private boolean takesRoots() {
        return !root.equals(Wire.ZERO);
    }

    /** A bus with this many fraction bits, lined up with a remainder. */
    private Bus aligned(Bus value, int itsFraction) {
        return Fixed.placed(value, fraction - itsFraction, width);
    }

    private Bus halfDivisor() {
        return aligned(divisor, divisor.width());
    }

    /**
     * A root starts from Q = 1, and so w = (x / 4 - 1) / 2. A quotient starts from 0 or from 1, whichever the operands' first fraction
     * bits show to be within 2/3 of it. That spares radix 4 a step.
     */
    List<Bus> first(Bus x) {
        circuit.comment("Start the recurrence");
        int given = divisor.width() - 1;
        Wire fromOne =
                x.bit(given - 1).or(divisor.bit(given - 1).not()).andNot(root).named("quotient_starts_at_one");
        Bus ofRoot = aligned(x, given + 3).or(Bus.constant(-1, width).shiftLeft(fraction - 1, Wire.ZERO));
        Bus sums = root.select(ofRoot, aligned(x, given + 2).with(0, fromOne));
        Bus whole = Fixed.placed(Bus.join(fromOne.or(root)), takesRoots() ? resultBits : 0, resultBits + 1);
        return List.of(
                sums.named("first_sums"),
                halfDivisor().not().and(fromOne).named("first_carries"),
                whole,
                Bus.constant(0, resultBits));
    }

    @Override
    public List<Bus> next(List<Bus> state, Bus position) {
        Bus sums = state.get(0).named("sums");
        Bus carries = state.get(1).named("carries");
        Bus result = state.get(2).named("q");
        Bus lower = state.get(3).named("qm");
        circuit.comment("Choose a digit from the top of the remainder");
        int estimateBits = SelectionTable.WHOLE_BITS + table.fractionBits();
        Bus estimate = adder.add(sums.high(estimateBits), carries.high(estimateBits), Wire.ZERO)
                .low(estimateBits)
                .named("estimate");
        Bus toSubtract = takesRoots()
                ? root.select(aligned(result, resultBits), halfDivisor()).named("factor")
                : halfDivisor();
        Bus toAdd = takesRoots()
                ? root.select(aligned(lower, resultBits), halfDivisor()).named("factor_below")
                : halfDivisor();
        SrtDigit digit = SrtDigit.select(table, estimate, row(toSubtract, position), adder);
        // Step j has its digit's last bit here.
        Bus unit = Bus.of(
                resultBits,
                bit -> bit % digitBits == 0 ? position.bit(position.width() - 1 - bit / digitBits) : Wire.ZERO);
        circuit.comment("Take the digit's multiple from the remainder");
        List<Bus> remainder = subtract(
                sums.shiftLeft(digitBits, Wire.ZERO),
                carries.shiftLeft(digitBits, Wire.ZERO),
                digit,
                toSubtract,
                toAdd,
                takesRoots() ? aligned(unit.and(root), resultBits + 1) : Bus.constant(0, width));
        circuit.comment("Append the digit, on the fly");
        Bus kept = digit.isAtLeast(0).select(result, lower.resize(result.width()));
        Bus keptLower = digit.isAtLeast(1).select(result.low(resultBits), lower);
        return List.of(
                remainder.get(0),
                remainder.get(1),
                append(kept, digit.plus(0, digitBits), unit).named("next_q"),
                append(keptLower, digit.plus(-1, digitBits), unit).named("next_qm"));
    }

    private Bus row(Bus factor, Bus position) {
        Bus bits = factor.slice(fraction - 1 - table.indexBits(), fraction - 1).or(factor.bit(fraction));
        return position.bit(0)
                .and(root)
                .select(Bus.constant(table.firstRow(), bits.width()), bits)
                .named("row");
    }

    /** A root needs its digits in their places. A quotient's can be shifted in, which takes no gates. */
    private Bus append(Bus value, Bus digit, Bus unit) {
        return takesRoots()
                ? value.or(Bus.of(value.width(), bit -> bit < resultBits ? unit.bit(bit - bit % digitBits) : Wire.ZERO)
                        .and(Bus.of(value.width(), bit -> digit.bit(bit % digitBits))))
                : Bus.join(value, digit).low(value.width());
    }

    /** For s > 0 it takes s (Q + s e) away. For s &lt; 0 it adds |s| (Q - |s| e), which is |s| (QM + (2r - |s|) e). Neither sum carries. */
    private List<Bus> subtract(Bus sums, Bus carries, SrtDigit digit, Bus toSubtract, Bus toAdd, Bus e) {
        Map<Integer, Bus> multiples = new TreeMap<>();
        for (int size = 1; size <= digit.largest(); size++) {
            multiples.put(size, toSubtract.or(times(e, size)).shiftLeft(size - 1, Wire.ZERO));
            multiples.put(-size, toAdd.or(times(e, 2 * table.radix() - size)).shiftLeft(size - 1, Wire.ZERO));
        }
        // Unrolled, the early steps of a root have nothing to add to the low columns.
        int idle = (int) IntStream.range(0, width - 1)
                .takeWhile(bit -> multiples.values().stream()
                        .allMatch(multiple -> multiple.bit(bit).equals(Wire.ZERO)))
                .count();
        Bus term = multiples.entrySet().stream()
                .map(each -> (each.getKey() > 0 ? each.getValue().not() : each.getValue())
                        .high(width - idle)
                        .and(digit.is(each.getKey())))
                .reduce(Bus::or)
                .orElseThrow()
                .named("multiple");
        Bus x = sums.high(term.width());
        Bus y = carries.high(term.width());
        Bus sum = WordForm.describe(
                Bus.of(term.width(), bit -> x.bit(bit).xor(y.bit(bit), term.bit(bit))),
                words -> x.xor(y).xor(term));
        Bus carry = WordForm.describe(
                Bus.of(term.width(), bit -> x.bit(bit).majority(y.bit(bit), term.bit(bit))),
                words -> x.and(y).or(x.or(y).and(term)));
        return List.of(
                Bus.join(sum.named("next_sums"), sums.low(idle)),
                Bus.join(carry.named("next_carries").shiftLeft(1, digit.isAtLeast(1)), carries.low(idle)));
    }

    /** A bus with at most one bit set, times a small constant. */
    private static Bus times(Bus oneHot, int factor) {
        return BitSet.valueOf(new long[] {factor}).stream()
                .mapToObj(bit -> oneHot.shiftLeft(bit, Wire.ZERO))
                .reduce(Bus::or)
                .orElseThrow();
    }
}
