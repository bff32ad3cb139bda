package fpdse.internal.hdl;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Adds operations to a module, all at one place in its file. Values are rows of literals, with the lowest bit first. */
record Expressions(RawModule module, String place) {
    static int[] not(int[] value) {
        return IntStream.of(value).map(literal -> literal ^ 1).toArray();
    }

    static int top(int[] value) {
        return value.length == 0 ? 0 : value[value.length - 1];
    }

    /** Cut or extended to a width. */
    static int[] fit(int[] value, int width, boolean signed) {
        int fill = signed ? top(value) : 0;
        return IntStream.range(0, width)
                .map(bit -> bit < value.length ? value[bit] : fill)
                .toArray();
    }

    static int[] constant(long value, int width) {
        return IntStream.range(0, width)
                .map(bit -> (int) (value >> Math.min(bit, 63)) & 1)
                .toArray();
    }

    private static int[] shiftedUp(int[] value, int distance, int width) {
        return fit(Ints.concat(new int[distance], value), width, false);
    }

    /** An operation that is as wide as its first operand. */
    int[] of(RawModule.Kind kind, int[]... operands) {
        return module.add(kind, operands[0].length, place, operands);
    }

    int flag(RawModule.Kind kind, int[]... operands) {
        return module.add(kind, 1, place, operands)[0];
    }

    int any(int... value) {
        return value.length > 1 ? flag(RawModule.Kind.ANY, value) : top(value);
    }

    int all(int... value) {
        return any(not(value)) ^ 1;
    }

    int parity(int[] value) {
        int half = value.length / 2;
        return half == 0
                ? top(value)
                : flag(RawModule.Kind.XOR, new int[] {parity(Arrays.copyOf(value, half))}, new int[] {
                    parity(Arrays.copyOfRange(value, half, value.length))
                });
    }

    int[] select(int select, int[] set, int[] clear) {
        return of(RawModule.Kind.MUX, set, clear, new int[] {select});
    }

    int[] masked(int[] value, int keep) {
        return of(RawModule.Kind.AND, value, fit(new int[] {keep}, value.length, true));
    }

    /** Of operands of one width. */
    int atLeast(int[] a, int[] b, boolean signed) {
        UnaryOperator<int[]> ordered = value -> IntStream.range(0, value.length)
                .map(bit -> value[bit] ^ (signed && bit == value.length - 1 ? 1 : 0))
                .toArray();
        return flag(RawModule.Kind.AT_LEAST, ordered.apply(a), ordered.apply(b));
    }

    int[] negateIf(int negate, int[] value) {
        int[] flips = fit(new int[] {negate}, value.length, true);
        return of(
                RawModule.Kind.SUM, of(RawModule.Kind.XOR, value, flips), fit(new int[] {negate}, value.length, false));
    }

    /** A signed factor is its unsigned self less its sign bit's double weight, which costs a row and not a wider array. */
    int[] product(int[] a, int[] b, boolean signed, int width) {
        int[] product = fit(module.add(RawModule.Kind.PRODUCT, a.length + b.length, place, a, b), width, false);
        if (!signed) {
            return product;
        }
        product = of(RawModule.Kind.DIFFERENCE, product, shiftedUp(masked(b, top(a)), a.length, width));
        product = of(RawModule.Kind.DIFFERENCE, product, shiftedUp(masked(a, top(b)), b.length, width));
        return of(RawModule.Kind.SUM, product, shiftedUp(new int[] {all(top(a), top(b))}, a.length + b.length, width));
    }

    /** The quotient and the remainder of unsigned operands, by a restoring array. A divisor of 0 gives a quotient of all ones. */
    List<int[]> division(int[] dividend, int[] divisor) {
        int[] quotient = new int[dividend.length];
        int[] remainder = new int[divisor.length];
        for (int bit = dividend.length - 1; bit >= 0; bit--) {
            int[] trial = Ints.concat(new int[] {dividend[bit]}, remainder);
            int[] difference = of(
                    RawModule.Kind.DIFFERENCE,
                    fit(trial, trial.length + 1, false),
                    fit(divisor, trial.length + 1, false));
            quotient[bit] = top(difference) ^ 1;
            remainder = select(
                    quotient[bit], Arrays.copyOf(difference, divisor.length), Arrays.copyOf(trial, divisor.length));
        }
        return List.of(quotient, remainder);
    }

    int[] shiftRight(int[] value, int[] amount, int fill) {
        return of(RawModule.Kind.SHIFT_RIGHT, value, amount, new int[] {fill});
    }

    /** Down, or up by a negative amount. */
    int[] shiftEitherWay(int[] value, int[] amount) {
        int[] up = of(RawModule.Kind.SHIFT_LEFT, value, of(RawModule.Kind.DIFFERENCE, new int[amount.length], amount));
        return select(top(amount), up, shiftRight(value, amount, 0));
    }

    /** The case whose select is set, or the default. At most one select is. */
    int[] oneOf(int[] selects, int[] cases, int[] otherwise) {
        int width = otherwise.length;
        List<int[]> rows = IntStream.range(0, selects.length)
                .mapToObj(
                        index -> masked(Arrays.copyOfRange(cases, index * width, (index + 1) * width), selects[index]))
                .toList();
        while (rows.size() > 1) {
            rows = Lists.partition(rows, 2).stream()
                    .map(pair -> pair.size() == 1 ? pair.get(0) : of(RawModule.Kind.OR, pair.get(0), pair.get(1)))
                    .toList();
        }
        return rows.isEmpty() ? otherwise : select(any(selects), rows.get(0), otherwise);
    }
}
