package fpdse.components.internal.recurrence;

import fpdse.components.adder.Adder;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.function.IntFunction;

/**
 * A signed digit, as the comparisons of an estimate with its thresholds.
 *
 * @param atLeast for each digit from 1 - a up to a, whether this one is no less
 */
record SrtDigit(Bus atLeast) {
    /** Looks the thresholds of a row up, and compares a signed estimate with them. */
    static SrtDigit select(SelectionTable table, Bus estimate, Bus row, Adder adder) {
        // With their signs inverted, both compare as unsigned numbers.
        Bus offset = estimate.with(estimate.width() - 1, estimate.top().not());
        int largest = table.largestDigit();
        return new SrtDigit(Bus.of(2 * largest, index -> {
                    Bus threshold = lookUp(
                            row,
                            0,
                            at -> Bus.constant(
                                    table.threshold(at, index + 1 - largest) + (1L << (estimate.width() - 1)),
                                    estimate.width()));
                    return adder.carry(offset, threshold.named("threshold").not(), Wire.ONE);
                })
                .named("digit_at_least"));
    }

    /** A table of constants, as a tree of multiplexers. */
    static Bus lookUp(Bus index, int base, IntFunction<Bus> entries) {
        if (index.width() == 0) {
            return entries.apply(base);
        }
        Bus rest = index.low(index.width() - 1);
        return index.top().select(lookUp(rest, base + (1 << rest.width()), entries), lookUp(rest, base, entries));
    }

    int largest() {
        return atLeast.width() / 2;
    }

    Wire isAtLeast(int digit) {
        return digit <= -largest() || digit > largest() ? Wire.of(digit < 0) : atLeast.bit(digit + largest() - 1);
    }

    Wire is(int digit) {
        return isAtLeast(digit).andNot(isAtLeast(digit + 1));
    }

    /** The low bits of the digit plus a constant, in two's complement. */
    Bus plus(int constant, int width) {
        return Bus.of(
                width,
                bit -> Bus.of(
                                2 * largest() + 1,
                                index -> (((index - largest() + constant) >> bit) & 1) == 1
                                        ? is(index - largest())
                                        : Wire.ZERO)
                        .any());
    }
}
