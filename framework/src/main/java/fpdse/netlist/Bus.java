package fpdse.netlist;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import fpdse.internal.words.Word;
import fpdse.internal.words.WordGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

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

    /** The same wire in every place. */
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

    /** The number of wires. */
    public int width() {
        return bits.length;
    }

    /** The wire in one place. */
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

    /** Its lowest bits. */
    public Bus low(int count) {
        return slice(0, count);
    }

    /** Its highest bits. */
    public Bus high(int count) {
        return slice(bits.length - count, bits.length);
    }

    /** Drops high bits, or adds zeros above. */
    public Bus resize(int width) {
        return of(width, i -> i < bits.length ? bits[i] : Wire.ZERO);
    }

    /** A copy with another wire in one place. */
    public Bus with(int index, Wire wire) {
        Wire[] copy = bits.clone();
        copy[index] = wire;
        return new Bus(copy);
    }

    /** The same wires, the highest first. */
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

    /** The complement of each bit, which takes no gate. */
    public Bus not() {
        return of(bits.length, i -> bits[i].not());
    }

    /** Each bit where the wire is set, and else 0. */
    public Bus and(Wire wire) {
        return and(repeat(wire, bits.length));
    }

    /** Bit by bit, with a bus of the same width. */
    public Bus and(Bus other) {
        return bitwise(Word.Kind.AND, other, Wire::and);
    }

    /** All ones where the wire is set, and else as it is. */
    public Bus or(Wire wire) {
        return or(repeat(wire, bits.length));
    }

    /** Bit by bit, with a bus of the same width. */
    public Bus or(Bus other) {
        return bitwise(Word.Kind.OR, other, Wire::or);
    }

    /** Inverted where the wire is set, and else as it is. */
    public Bus xor(Wire wire) {
        return xor(repeat(wire, bits.length));
    }

    /** Bit by bit, with a bus of the same width. */
    public Bus xor(Bus other) {
        return bitwise(Word.Kind.XOR, other, Wire::xor);
    }

    private Bus bitwise(Word.Kind kind, Bus other, BinaryOperator<Wire> gate) {
        return Recording.as(
                zip(other, gate), rules -> rules.bitwise(kind, Recording.literals(this), Recording.literals(other)));
    }

    /** Whether any bit is set, by a balanced tree. */
    public Wire any() {
        return bits.length == 0
                ? Wire.ZERO
                : Recording.as(any(0, bits.length), rules -> rules.reduce(Word.Kind.ANY, Recording.literals(this)));
    }

    private Wire any(int from, int to) {
        if (to - from == 1) {
            return bits[from];
        }
        // Splitting at powers of two from the top lets overlapping reductions share their subtrees.
        int middle = to - Integer.highestOneBit(to - from - 1);
        return any(from, middle).or(any(middle, to));
    }

    /** Whether every bit is set, by a balanced tree. */
    public Wire all() {
        return Recording.as(not().any().not(), rules -> rules.reduce(Word.Kind.ALL, Recording.literals(this)));
    }

    /** Whether the bus, read as unsigned, holds this value. Comparisons with many values share a decoder. */
    public Wire is(long value) {
        if (value < 0 || (bits.length < 63 && value >> bits.length != 0)) {
            return Wire.ZERO;
        }
        return Recording.as(
                xor(constant(value, bits.length)).any().not(), rules -> rules.equalTo(Recording.literals(this), value));
    }

    /**
     * The same wires, which the RTL calls by this name where the result is used. It changes no gate. A name has lower-case letters,
     * digits and _. Several buses may have one name, and are then numbered.
     */
    public Bus named(String name) {
        return Recording.as(this, rules -> rules.name(Circuit.checkedName(name), Recording.literals(this)));
    }

    @Nullable
    WordGraph words() {
        return Recording.of(bits);
    }

    Bus zip(Bus other, BinaryOperator<Wire> gate) {
        checkArgument(width() == other.width(), "bus widths differ: %s and %s", width(), other.width());
        return of(bits.length, i -> gate.apply(bits[i], other.bits[i]));
    }
}
