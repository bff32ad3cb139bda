package fpdse.components.internal.recurrence;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.Circuit;
import fpdse.netlist.Loop;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One step of an {@link SrtRecurrence}. A remainder has only the whole bits that an estimate needs once it is shifted. The state is:
 *
 * <pre>
 * sums, carries   add up to the remainder, less one unit of their last place. That makes its test for 0 cheap
 * q, qm           the bits of Q and of QM below the one of weight 1/2
 * one             set while a root's Q is still 1
 * </pre>
 */
final class SrtStep implements Loop.Step {
    private final SelectionTable table;
    private final Circuit circuit;
    private final Adder adder;
    private final Bus divisor;
    private final Wire root;
    private final int digitBits;

    /** The bits that the steps add to the result; the fraction bits of a remainder; and all the bits of a remainder. */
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
        fraction = Ints.max(
                divisor.width(),
                table.fractionBits() + digitBits,
                takesRoots() ? Math.max(divisor.width() + 1, resultBits + 2) : 0);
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

    /** Q starts from 1/2 or from 1. Then w = x / 2 - Q divisor in a division, and x / 2 - Q² in a root. */
    List<Bus> first(Bus x) {
        circuit.comment("Start the recurrence");
        // Radix 2 reaches any result from 1/2.
        Wire fromOne = table.radix() == 2
                ? Wire.ZERO
                : root.select(x.bit(divisor.width()), quotientIsLarge(x)).named("starts_at_one");
        Bus square = aligned(Bus.join(fromOne, Wire.ZERO, fromOne.not()), 2);
        Bus product = halfDivisor()
                .and(fromOne.or(root).not())
                .or(halfDivisor().shiftLeft(1, Wire.ZERO).and(fromOne.andNot(root)));
        return List.of(
                aligned(x, divisor.width() + 1).named("first_sums"),
                product.or(square.and(root)).not().named("first_carries"),
                Bus.constant(0, resultBits),
                Bus.constant(0, resultBits),
                Bus.join(fromOne.and(root)));
    }

    /**
     * Set only if x / divisor is above 4/3, and clear only if it is below 5/3. Radix 4 can then reach the quotient from where it starts.
     * The quarters of x and the eighths of the divisor are enough to tell.
     */
    private Wire quotientIsLarge(Bus x) {
        Bus quarters = Fixed.placed(x, 2 - divisor.width(), 4);
        Bus eighths = Fixed.placed(divisor, 4 - divisor.width(), 3);
        Bus least = SrtDigit.lookUp(
                eighths, 0, row -> Bus.constant(IntMath.divide(2 * (8 + row + 1), 3, RoundingMode.CEILING), 4));
        return adder.carry(quarters, least.named("least_large").not(), Wire.ONE);
    }

    @Override
    public List<Bus> next(List<Bus> state, Bus position) {
        Bus sums = state.get(0).named("sums");
        Bus carries = state.get(1).named("carries");
        Bus result = state.get(2).named("q");
        Bus lower = state.get(3).named("qm");
        Wire one = takesRoots() && table.radix() > 2 ? state.get(4).top().named("q_is_one") : Wire.ZERO;
        circuit.comment("Choose a digit from the top of the remainder");
        int estimateBits = SelectionTable.WHOLE_BITS + table.fractionBits();
        Bus estimate = adder.add(sums.high(estimateBits), carries.high(estimateBits), Wire.ZERO)
                .low(estimateBits)
                .named("estimate");
        Bus ofResult = aligned(Bus.join(one, one.not(), result), resultBits + 1);
        Bus ofLower = aligned(Bus.join(Wire.ONE, lower), resultBits + 1);
        Bus row = root.select(rowOf(ofResult).or(one), rowOf(halfDivisor())).named("row");
        SrtDigit digit = SrtDigit.select(table, estimate, row, adder);
        // Step j has its digit's last bit here.
        Bus unit = Bus.of(
                resultBits,
                bit -> bit % digitBits == 0 ? position.bit(position.width() - 1 - bit / digitBits) : Wire.ZERO);
        circuit.comment("Take the digit's multiple from the remainder");
        Wire keeps = digit.isAtLeast(0);
        Bus factor = ofResult.and(keeps.and(root))
                .or(ofLower.and(root.andNot(keeps)))
                .or(halfDivisor().and(root.not()))
                .or(tail(digit, aligned(unit.and(root), resultBits + 2)))
                .named("factor");
        List<Bus> remainder =
                subtract(sums.shiftLeft(digitBits, Wire.ONE), carries.shiftLeft(digitBits, Wire.ZERO), digit, factor);
        circuit.comment("Append the digit, on the fly");
        return List.of(
                remainder.get(0),
                remainder.get(1),
                append(keeps.select(result, lower), digit.plus(0, digitBits), unit)
                        .named("next_q"),
                append(digit.isAtLeast(1).select(result, lower), digit.plus(-1, digitBits), unit)
                        .named("next_qm"),
                Bus.join(one.and(keeps)));
    }

    private Bus rowOf(Bus factor) {
        return factor.slice(fraction - 1 - table.indexBits(), fraction - 1);
    }

    /** A root needs its digits in their places. A quotient's can be shifted in, which takes no gates. */
    private Bus append(Bus value, Bus digit, Bus unit) {
        return takesRoots()
                ? value.or(Bus.of(value.width(), bit -> bit < resultBits ? unit.bit(bit - bit % digitBits) : Wire.ZERO)
                        .and(Bus.of(value.width(), bit -> digit.bit(bit % digitBits))))
                : Bus.join(value, digit).low(value.width());
    }

    /**
     * What a root appends to Q or to QM. For s > 0 it takes s (Q + s e) away. For s &lt; 0 it adds |s| (Q - |s| e), which is
     * |s| (QM + (2r - |s|) e). Neither sum carries.
     *
     * @param e has at most one bit set
     */
    private Bus tail(SrtDigit digit, Bus e) {
        Bus times = digit.plus(0, digitBits + 1);
        return IntStream.range(0, times.width())
                .mapToObj(bit -> e.shiftLeft(bit, Wire.ZERO).and(times.bit(bit)))
                .reduce(Bus::or)
                .orElseThrow();
    }

    /** Takes the digit times the factor from a remainder in two rows. */
    private List<Bus> subtract(Bus sums, Bus carries, SrtDigit digit, Bus factor) {
        // Unrolled, the early steps of a root have nothing to add to the low columns.
        int idle = (int) IntStream.range(0, width - 1)
                .takeWhile(bit -> factor.bit(bit).equals(Wire.ZERO))
                .count();
        Bus term = IntStream.rangeClosed(1, digit.largest())
                .mapToObj(size -> factor.shiftLeft(size - 1, Wire.ZERO)
                        .high(width - idle)
                        .and(digit.is(size).or(digit.is(-size))))
                .reduce(Bus::or)
                .orElseThrow()
                .xor(digit.isAtLeast(1))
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
}
