package fpdse.components.internal.recurrence;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Chooses an SRT digit from an estimate of the shifted remainder y. One table serves division and roots, as in Harris, Stine,
 * Ercegovac, Nannarelli, Parry and Turek, "Unified Digit Selection for Radix-4 Recurrence Division and Square Root".
 *
 * <p>With digits up to a in radix r, and ρ = a / (r - 1), the remainder stays bounded under the digit k just when y lies from L to U:
 *
 * <pre>
 * L = S (k - ρ) + (k - ρ)² e        U = S (k + ρ) + (k + ρ)² e
 * </pre>
 *
 * In a division, S is the divisor in [1/2, 1) and e = 0. In step j of a root, S is the root so far and e = r^-(j + 1) / 4. An estimate
 * from a carry-save remainder is short of y by less than two of its units.
 *
 * @param fractionBits those of an estimate, which also has {@link #WHOLE_BITS}
 * @param indexBits the bits of S after its first, which choose a row. S = 1 takes the last
 * @param thresholds by row, the least estimate for each digit from 1 - a up to a, in units of its last bit
 */
record SelectionTable(int radix, int fractionBits, int indexBits, List<List<Integer>> thresholds) {
    /** With its sign. */
    static final int WHOLE_BITS = 3;

    /** Later steps lie between this one and a division. Up to it, doubles hold every bound exactly. */
    private static final int LAST_STEP = 20;

    /** A value of S and of e. At an end of the root's range the remainder has a known sign, and else 0 stands here. */
    private record Corner(double s, double e, int sign) {}

    /** The table with the fewest bits that converges. */
    static SelectionTable derive(int radix) {
        for (int bits = 1; bits <= 10; bits++) {
            for (int index = 0; index < bits; index++) {

                Optional<SelectionTable> table = new SelectionTable(radix, bits - index, index, List.of()).filled();
                if (table.isPresent()) {
                    checkState(table.get().badCells().isEmpty(), "the table for radix %s does not converge", radix);
                    return table.get();
                }
            }
        }
        throw new IllegalArgumentException("no table was found for radix " + radix);
    }

    int largestDigit() {
        return radix / 2;
    }

    int threshold(int row, int digit) {
        return thresholds.get(row).get(digit + largestDigit() - 1);
    }

    private Optional<SelectionTable> filled() {
        List<List<Integer>> rows = IntStream.range(0, 1 << indexBits)
                .mapToObj(row -> IntStream.rangeClosed(1 - largestDigit(), largestDigit())
                        .flatMap(digit -> roundest(row, digit).stream())
                        .boxed()
                        .toList())
                .toList();
        return rows.stream().allMatch(row -> row.size() == 2 * largestDigit())
                ? Optional.of(new SelectionTable(radix, fractionBits, indexBits, rows))
                : Optional.empty();
    }

    /** Of the thresholds that will do, the one whose comparison reads the fewest bits. */
    private OptionalInt roundest(int row, int digit) {
        List<Corner> corners = corners(row).stream()
                .filter(corner -> corner.sign == 0 || (corner.sign > 0) == (digit > 0))
                .toList();
        return estimates()
                .filter(least -> corners.stream()
                        .allMatch(corner ->
                                isAboveLower(least, digit, corner) && isBelowUpper(least - 1, digit - 1, corner)))
                .boxed()
                .max(Comparator.comparingInt(Integer::numberOfTrailingZeros))
                .stream()
                .mapToInt(least -> least)
                .findFirst();
    }

    private IntStream estimates() {
        return IntStream.range(-(1 << (WHOLE_BITS - 1 + fractionBits)), 1 << (WHOLE_BITS - 1 + fractionBits));
    }

    /** The bounds are linear in S, so the ends of a row stand for all of it. */
    private List<Corner> corners(int row) {
        double low = 0.5 + Math.scalb((double) row, -1 - indexBits);
        double high = low + Math.scalb(1.0, -1 - indexBits);
        List<Corner> corners = new ArrayList<>(List.of(new Corner(low, 0, 0), new Corner(high, 0, 0)));
        for (int step = 0; step <= LAST_STEP; step++) {
            double unit = 0.5 / Math.pow(radix, step);
            double first = Math.ceil(low / unit) * unit;
            double e = unit / radix / 2;
            DoubleStream.of(first, first + unit, Math.ceil(high / unit - 1) * unit)
                    .filter(s -> s >= low && s < high)
                    .forEach(s -> corners.add(new Corner(s, e, s == 0.5 ? 1 : 0)));
            if (high == 1) {
                corners.add(new Corner(1, e, -1));
            }
        }
        return corners;
    }

    /** L for the side -1 and U for the side 1, in units of an estimate and times (r - 1)², which makes them exact. */
    private double bound(int digit, int side, Corner corner) {
        double reach = (radix - 1) * digit + side * largestDigit();
        return Math.scalb((radix - 1) * corner.s * reach + reach * reach * corner.e, fractionBits);
    }

    private double scaled(int estimate) {
        return (double) estimate * (radix - 1) * (radix - 1);
    }

    /** With ρ = 1, a remainder right on the bound would be a whole unit of the result, which the test for 0 would miss. */
    private boolean isAboveLower(int estimate, int digit, Corner corner) {
        return largestDigit() == radix - 1
                ? scaled(estimate) > bound(digit, -1, corner)
                : scaled(estimate) >= bound(digit, -1, corner);
    }

    private boolean isBelowUpper(int estimate, int digit, Corner corner) {
        return scaled(estimate + 2) <= bound(digit, 1, corner);
    }

    int digit(int row, int estimate) {
        return (int) thresholds.get(row).stream()
                        .filter(least -> estimate >= least)
                        .count()
                - largestDigit();
    }

    /** Each cell whose digit would let some remainder in it out of its bounds. */
    List<String> badCells() {
        return IntStream.range(0, thresholds.size())
                .boxed()
                .flatMap(row -> {
                    List<Corner> corners = corners(row);
                    return estimates()
                            .filter(estimate -> !corners.stream()
                                    .allMatch(corner -> converges(estimate, digit(row, estimate), corner)))
                            .mapToObj(estimate -> "row " + row + ", estimate " + estimate);
                })
                .toList();
    }

    /** The outer bounds of the outer digits are those of the remainder itself. */
    private boolean converges(int estimate, int digit, Corner corner) {
        boolean reachable = corner.sign == 0 || (corner.sign > 0 ? estimate + 2 > 0 : estimate < 0);
        boolean aboveLower = digit == -largestDigit()
                || isAboveLower(estimate, digit, corner)
                || (corner.sign > 0 && bound(digit, -1, corner) < 0);
        boolean belowUpper = digit == largestDigit()
                || isBelowUpper(estimate, digit, corner)
                || (corner.sign < 0 && bound(digit, 1, corner) >= 0);
        return !reachable || (aboveLower && belowUpper);
    }
}
