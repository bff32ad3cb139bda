package fpdse.evaluators.internal.cost;

import fpdse.evaluators.internal.liberty.Truth;
import fpdse.evaluators.internal.sim.Kernels;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A function of up to four inputs as a few two-input steps, each of which is one vector loop. */
final class Formula {
    /** By truth table, and no hash map: truth tables collide in one. */
    private static final AtomicReferenceArray<@Nullable Formula> KNOWN = new AtomicReferenceArray<>(Truth.TRUE + 1);

    /** Rows 0 to 3 are the inputs, and each step writes the next one. Operands are literals over rows. */
    static final int MAX_ROWS = 32;

    private record Step(boolean xor, int left, int right) {}

    private final List<Step> steps = new ArrayList<>();
    private final int result;

    private Formula(int truth) {
        result = build(truth);
    }

    /** The function must not be constant. */
    static Formula of(int truth) {
        Formula formula = KNOWN.get(truth);
        if (formula == null) {
            formula = new Formula(truth);
            KNOWN.set(truth, formula);
        }
        return formula;
    }

    private int build(int truth) {
        int[] support = IntStream.range(0, Truth.MAX_INPUTS)
                .filter(input -> Truth.sensitivity(truth, input) != 0)
                .toArray();
        if (support.length == 1) {
            return 2 * support[0] + (truth & 1);
        }
        for (int input : support) {
            int high = Truth.cofactor(truth, input, true);
            int low = Truth.cofactor(truth, input, false);
            if (high == (low ^ Truth.TRUE)) {
                int rest = build(low);
                return step(true, 2 * input, rest & ~1) ^ (rest & 1);
            }
            if (low == 0 || low == Truth.TRUE) {
                return step(false, 2 * input, build(high) ^ (low & 1)) ^ (low & 1);
            }
            if (high == 0 || high == Truth.TRUE) {
                return step(false, 2 * input + 1, build(low) ^ (high & 1)) ^ (high & 1);
            }
        }
        int high = Truth.cofactor(truth, support[0], true);
        int low = Truth.cofactor(truth, support[0], false);
        // Where one cofactor lies within the other, it needs no gate of its own to switch it off.
        int whenHigh = (high & ~low) == 0 ? build(high) : step(false, 2 * support[0], build(high));
        int whenLow = (low & ~high) == 0 ? build(low) : step(false, 2 * support[0] + 1, build(low));
        return step(false, whenHigh ^ 1, whenLow ^ 1) ^ 1;
    }

    private int step(boolean xor, int left, int right) {
        steps.add(new Step(xor, left, right));
        return 2 * (Truth.MAX_INPUTS + steps.size() - 1);
    }

    /** Works on the first {@code length} words of each row, and returns the row that holds the function or its complement. */
    long[] apply(long[][] rows, int length) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            long[] out = rows[Truth.MAX_INPUTS + i];
            if (step.xor()) {
                Kernels.xor(out, rows[step.left() >> 1], rows[step.right() >> 1], length);
            } else {
                Kernels.and(
                        out,
                        rows[step.left() >> 1],
                        -(step.left() & 1),
                        rows[step.right() >> 1],
                        -(step.right() & 1),
                        length);
            }
        }
        return rows[result >> 1];
    }

    /** -1 if {@link #apply} gives the complement, and otherwise 0. */
    long mask() {
        return -(result & 1);
    }
}
