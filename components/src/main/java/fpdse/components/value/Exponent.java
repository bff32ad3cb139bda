package fpdse.components.value;

import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.shifter.Shifts;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;

/**
 * A whole number in gates, whose range is known beforehand. Its value is its unsigned bits plus a constant. So biases cost no
 * gates until it is needed in two's complement, and every width follows from the ranges.
 *
 * @param bits unsigned
 * @param offset the constant that is added to them
 * @param least the lowest value that it can take
 * @param most the highest value that it can take
 */
public record Exponent(Bus bits, int offset, int least, int most) {
    /** The constant 0. Any other constant is this {@link #plus(int) plus} it. */
    public static final Exponent ZERO = new Exponent(Bus.constant(0, 1), 0, 0, 0);

    /** The value of an unsigned bus. */
    public static Exponent unsigned(Bus bits) {
        return new Exponent(bits, 0, 0, (1 << bits.width()) - 1);
    }

    /** Adds a constant, without gates. */
    public Exponent plus(int constant) {
        return new Exponent(bits, offset + constant, least + constant, most + constant);
    }

    /** The sum, wide enough never to wrap. */
    public Exponent plus(Exponent other, Adder adder) {
        if (other.least == other.most) {
            return plus(other.least);
        }
        int width = Math.max(bits.width(), other.bits.width());
        Bus sum = adder.add(bits.resize(width), other.bits.resize(width), Wire.ZERO)
                .named("exponent_sum");
        return new Exponent(sum, offset + other.offset, least + other.least, most + other.most).trimmed();
    }

    /** The difference, wide enough never to wrap. */
    public Exponent minus(Exponent other, Adder adder) {
        return minus(other, Wire.ZERO, adder);
    }

    /** The difference, and one less where {@code borrow} is set. */
    public Exponent minus(Exponent other, Wire borrow, Adder adder) {
        int mayBorrow = borrow.equals(Wire.ZERO) ? 0 : 1;
        if (other.least == other.most && mayBorrow == 0) {
            return plus(-other.least);
        }
        int width = Math.max(bits.width(), other.bits.width());
        Bus sum = adder.add(bits.resize(width), other.bits.resize(width).not(), borrow.not())
                .named("exponent_difference");
        return new Exponent(
                        sum, offset - other.offset - (1 << width), least - other.most - mayBorrow, most - other.least)
                .trimmed();
    }

    /** Twice the value, without gates. */
    public Exponent doubled() {
        return new Exponent(Bus.join(bits, Wire.ZERO), 2 * offset, 2 * least, 2 * most);
    }

    private Exponent trimmed() {
        return new Exponent(bits.resize(Shifts.bitsFor(most - offset)), offset, least, most);
    }

    /** The value modulo 2<sup>width</sup>. */
    public Bus value(int width, Adder adder) {
        return offset % (1 << width) == 0
                ? bits.resize(width)
                : new WrappingAdder(adder).plus(bits.resize(width), offset);
    }

    /** The value in two's complement, on at least {@code width} bits. */
    public Bus signed(int width, Adder adder) {
        return value(Math.max(width, signedWidth()), adder);
    }

    /** The bits that its range needs in two's complement. */
    public int signedWidth() {
        return WrappingAdder.widthFor(Math.max(0, most), Math.max(0, -least - 1));
    }

    /** Whether it equals a constant. */
    public Wire is(int value) {
        return value < least || value > most ? Wire.ZERO : bits.is(value - offset);
    }

    /** Whether it is no less than a constant. */
    public Wire atLeast(int value) {
        return value <= least || value > most ? Wire.of(value <= least) : Shifts.atLeast(bits, value - offset);
    }

    /** A row of multiplexers. The adder brings both to one offset first. */
    public static Exponent select(Wire choose, Exponent set, Exponent clear, Adder adder) {
        if (choose.equals(Wire.ZERO) || choose.equals(Wire.ONE)) {
            return choose.equals(Wire.ONE) ? set : clear;
        }
        int offset = Math.min(set.offset, clear.offset);
        int most = Math.max(set.most, clear.most);
        int width = Shifts.bitsFor(most - offset);
        Bus bits = choose.select(
                set.plus(-offset).value(width, adder), clear.plus(-offset).value(width, adder));
        return new Exponent(bits, offset, Math.min(set.least, clear.least), most);
    }
}
