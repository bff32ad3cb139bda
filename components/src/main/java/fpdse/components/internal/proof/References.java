package fpdse.components.internal.proof;

import com.google.common.math.IntMath;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The word operations, as plainly as AND, OR and XOR gates can say them. They share no code with any component. */
final class References {
    private References() {}

    /** Returns a + b + carryIn, one bit wider than the operands. */
    static Bus add(Bus a, Bus b, Wire carryIn) {
        List<Wire> sum = new ArrayList<>();
        Wire carry = carryIn;
        for (int bit = 0; bit < a.width(); bit++) {
            Wire half = a.bit(bit).xor(b.bit(bit));
            sum.add(half.xor(carry));
            carry = a.bit(bit).and(b.bit(bit)).or(half.and(carry));
        }
        sum.add(carry);
        return Bus.of(sum.size(), sum::get);
    }

    /** The sum of unsigned rows, modulo 2<sup>width</sup>. */
    static Bus sum(List<Bus> rows, int width) {
        Bus sum = Bus.constant(0, width);
        for (Bus row : rows) {
            sum = add(sum, row.resize(width), Wire.ZERO).low(width);
        }
        return sum;
    }

    /** Returns a × b, modulo 2<sup>width</sup>. */
    static Bus multiply(Bus a, Bus b, int width) {
        return sum(
                IntStream.range(0, b.width())
                        .mapToObj(row -> a.and(b.bit(row)).resize(width).shiftLeft(row, Wire.ZERO))
                        .toList(),
                width);
    }

    static Bus shiftRight(Bus value, Bus amount, Wire fill) {
        Bus shifted = value;
        for (int bit = 0; bit < amount.width(); bit++) {
            shifted = choose(amount.bit(bit), shifted.shiftRight(1 << Math.min(bit, Integer.SIZE - 2), fill), shifted);
        }
        return shifted;
    }

    static Bus shiftLeft(Bus value, Bus amount, Wire fill) {
        return shiftRight(value.reversed(), amount, fill).reversed();
    }

    /** The zeros above the highest set bit, on just enough wires to count to one less than the width. */
    static Bus leadingZeros(Bus value) {
        Bus count = Bus.constant(0, IntMath.log2(value.width(), RoundingMode.CEILING));
        for (int bit = 0; bit < value.width(); bit++) {
            count = choose(value.bit(bit), Bus.constant(value.width() - 1 - bit, count.width()), count);
        }
        return count;
    }

    /** Whether two numbers of one width are more than {@code distance} apart, modulo 2<sup>width</sup>. */
    static Wire apart(Bus x, Bus y, BigInteger distance) {
        int width = x.width();
        if (distance.bitLength() >= width) {
            return Wire.ZERO;
        }
        Bus offset = sum(List.of(add(x, y.not(), Wire.ONE), constant(distance, width)), width);
        return add(offset, constant(distance.shiftLeft(1), width).not(), Wire.ZERO)
                .top();
    }

    private static Bus constant(BigInteger value, int width) {
        return Bus.of(width, bit -> Wire.of(value.testBit(bit)));
    }

    private static Bus choose(Wire select, Bus whenSet, Bus whenClear) {
        return whenSet.and(select).or(whenClear.and(select.not()));
    }
}
