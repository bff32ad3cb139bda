package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;

/** An immutable row of wires. Bit 0 is the least significant. */
public final class Bus implements Signal {
    private final Wire[] bits;

    private Bus(Wire[] bits) {
        this.bits = bits;
    }

    /** The bus whose bit {@code i} is {@code bit.apply(i)}, asked for from bit 0 upwards. */
    public static Bus of(int width, IntFunction<Wire> bit) {
        Wire[] bits = new Wire[width];
        for (int i = 0; i < width; i++) {
            bits[i] = requireNonNull(bit.apply(i));
        }
        return new Bus(bits);
    }

    /** The low bits of a two's complement number. */
    public static Bus constant(long value, int width) {
        return of(width, i -> Wire.of(((value >> Math.min(i, 63)) & 1) != 0));
    }

    public static Bus repeat(Wire wire, int width) {
        return of(width, i -> wire);
    }

    /** Concatenates as Verilog does: the most significant part first. */
    public static Bus join(Signal... parts) {
        List<Wire> bits = new ArrayList<>();
        for (int i = parts.length - 1; i >= 0; i--) {
            if (parts[i] instanceof Bus bus) {
                Collections.addAll(bits, bus.bits);
            } else {
                bits.add((Wire) parts[i]);
            }
        }
        return of(bits.size(), bits::get);
    }

    public int width() {
        return bits.length;
    }

    public Wire bit(int index) {
        return bits[index];
    }

    /** The most significant bit. */
    public Wire top() {
        return bits[bits.length - 1];
    }

    /** Bits {@code from} up to but not including {@code to}. */
    public Bus slice(int from, int to) {
        Objects.checkFromToIndex(from, to, bits.length);
        return new Bus(Arrays.copyOfRange(bits, from, to));
    }

    public Bus low(int count) {
        return slice(0, count);
    }

    public Bus high(int count) {
        return slice(bits.length - count, bits.length);
    }

    /** Drops high bits, or adds zeros above. */
    public Bus resize(int width) {
        return of(width, i -> i < bits.length ? bits[i] : Wire.ZERO);
    }

    public Bus with(int index, Wire wire) {
        Wire[] copy = bits.clone();
        copy[index] = wire;
        return new Bus(copy);
    }

    public Bus reversed() {
        return of(bits.length, i -> bits[bits.length - 1 - i]);
    }

    /** Rewires without gates; the width stays. */
    public Bus shiftRight(int distance, Wire fill) {
        return of(bits.length, i -> distance < bits.length - i ? bits[i + distance] : fill);
    }

    /** Rewires without gates; the width stays. */
    public Bus shiftLeft(int distance, Wire fill) {
        return of(bits.length, i -> i >= distance ? bits[i - distance] : fill);
    }

    public Bus not() {
        return of(bits.length, i -> bits[i].not());
    }

    public Bus and(Wire wire) {
        return of(bits.length, i -> bits[i].and(wire));
    }

    public Bus and(Bus other) {
        return zip(other, Wire::and);
    }

    public Bus or(Wire wire) {
        return of(bits.length, i -> bits[i].or(wire));
    }

    public Bus or(Bus other) {
        return zip(other, Wire::or);
    }

    public Bus xor(Wire wire) {
        return of(bits.length, i -> bits[i].xor(wire));
    }

    public Bus xor(Bus other) {
        return zip(other, Wire::xor);
    }

    /** Whether any bit is set, by a balanced tree. */
    public Wire any() {
        return bits.length == 0 ? Wire.ZERO : any(0, bits.length);
    }

    private Wire any(int from, int to) {
        if (to - from == 1) {
            return bits[from];
        }
        // Splitting at powers of two from the top lets overlapping reductions share their subtrees.
        int middle = to - Integer.highestOneBit(to - from - 1);
        return any(from, middle).or(any(middle, to));
    }

    public Wire all() {
        return not().any().not();
    }

    /** Whether the bus, read as unsigned, holds this value. Comparisons with many values share a decoder. */
    public Wire is(long value) {
        if (value < 0 || (bits.length < 63 && value >> bits.length != 0)) {
            return Wire.ZERO;
        }
        return xor(constant(value, bits.length)).any().not();
    }

    Bus zip(Bus other, BinaryOperator<Wire> gate) {
        checkArgument(width() == other.width(), "bus widths differ: %s and %s", width(), other.width());
        return of(bits.length, i -> gate.apply(bits[i], other.bits[i]));
    }
}
