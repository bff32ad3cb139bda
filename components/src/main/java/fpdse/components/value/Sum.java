package fpdse.components.value;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.function.UnaryOperator;

/**
 * A sum, with its {@link fpdse.components.increment.Incrementer#hint hint} for the increment that rounds it.
 *
 * @param bits the sum
 * @param ones the hint: each of its bits equals the sum's wherever the sum's bit below is set
 */
public record Sum(Bus bits, Bus ones) {
    /** With no hint but the sum itself. */
    public static Sum of(Bus bits) {
        return new Sum(bits, bits);
    }

    /** That of the sum, and of the hint. */
    public int width() {
        return bits.width();
    }

    /** Rewires or shifts both alike. */
    public Sum map(UnaryOperator<Bus> move) {
        Bus moved = move.apply(bits);
        return new Sum(moved, isPlain() ? moved : move.apply(ones));
    }

    /** The top {@code count} bits of both. */
    public Sum high(int count) {
        return map(bus -> bus.high(count));
    }

    /** With zeros below, to at least this width. */
    public Sum padded(int width) {
        return map(bus -> Bus.join(bus, Bus.constant(0, Math.max(0, width - bus.width()))));
    }

    @SuppressWarnings("ReferenceEquality") // It only saves asking for the same gates twice.
    private boolean isPlain() {
        return bits == ones;
    }

    /** A row of multiplexers between two sums of one width. */
    public static Sum select(Wire choose, Sum set, Sum clear) {
        Bus bits = choose.select(set.bits, clear.bits);
        return new Sum(bits, set.isPlain() && clear.isPlain() ? bits : choose.select(set.ones, clear.ones));
    }
}
