package fpdse.evaluators.internal.sim;

import java.util.Arrays;

/**
 * Turns values into bit planes and back. With {@code words} longs to a plane, value {@code v} is bit {@code v / words} of
 * word {@code v % words}. That makes each step of the transposition a loop along whole rows, which the JIT vectorises.
 */
public final class Planes {
    private static final long[] MASKS = {
        0x5555555555555555L,
        0x3333333333333333L,
        0x0F0F0F0F0F0F0F0FL,
        0x00FF00FF00FF00FFL,
        0x0000FFFF0000FFFFL,
        0x00000000FFFFFFFFL
    };

    /**
     * The length of a row to work in: a block's words, and six more. With its header of two, the array then fills whole cache lines,
     * so rows that are allocated together are aligned alike, and a SIMD loop that aligns one has aligned them all.
     */
    static final int ROW_LENGTH = words(Vectors.BLOCK) + 6;

    private static final ThreadLocal<long[][]> SCRATCH = ThreadLocal.withInitial(() -> new long[64][ROW_LENGTH]);

    private Planes() {}

    /** The planes of {@code count} values, each less than 2<sup>width</sup>. */
    public static long[][] pack(long[] values, int count, int width) {
        long[][] rows = SCRATCH.get();
        int levels = levels(width);
        for (int row = 0; row < 1 << levels; row++) {
            gather(values, count, row, levels, rows[row], rows);
        }
        transpose(rows, 0, levels, words(count));
        long[][] planes = new long[width][];
        Arrays.setAll(planes, bit -> Arrays.copyOf(rows[bit], words(count)));
        return planes;
    }

    /** The reverse of {@link #pack}. */
    public static long[] unpack(long[][] planes, int count) {
        long[] values = new long[count];
        unpack(planes, count, values);
        return values;
    }

    /** Into the start of an array that the caller uses again. A new one for each block costs nearly as much as the unpacking. */
    public static void unpack(long[][] planes, int count, long[] values) {
        long[][] rows = SCRATCH.get();
        for (int bit = 0; bit < planes.length; bit++) {
            System.arraycopy(planes[bit], 0, rows[bit], 0, words(count));
        }
        int levels = levels(planes.length);
        for (int row = planes.length; row < 1 << levels; row++) {
            Arrays.fill(rows[row], 0, words(count), 0);
        }
        transpose(rows, 0, levels, words(count));
        for (int row = 0; row < 1 << levels; row++) {
            scatter(rows[row], row, levels, values, count, rows);
        }
    }

    public static int words(int count) {
        return (count + 63) / 64;
    }

    /**
     * Fills {@code target} with the values of rows {@code row}, {@code row} + 2<sup>level</sup>, and so on, side by side in fields of
     * 2<sup>level</sup> bits. Each level borrows one of the last scratch rows, which a value that narrow leaves free.
     */
    private static void gather(long[] values, int count, int row, int level, long[] target, long[][] scratch) {
        int words = words(count);
        if (level == MASKS.length) {
            int length = Math.max(0, Math.min(words, count - row * words));
            System.arraycopy(values, Math.min(row * words, count), target, 0, length);
            Arrays.fill(target, length, words, 0);
            return;
        }
        long[] high = scratch[Long.SIZE - 1 - level];
        gather(values, count, row, level + 1, target, scratch);
        gather(values, count, row + (1 << level), level + 1, high, scratch);
        fold(target, high, 1 << level, words);
    }

    /** The reverse of {@link #gather}. It uses the source up. */
    private static void scatter(long[] source, int row, int level, long[] values, int count, long[][] scratch) {
        int words = words(count);
        if (row * words >= count) {
            return;
        }
        if (level == MASKS.length) {
            System.arraycopy(source, 0, values, row * words, Math.min(words, count - row * words));
            return;
        }
        long[] high = scratch[Long.SIZE - 1 - level];
        unfold(source, high, 1 << level, MASKS[level], words);
        scatter(source, row, level + 1, values, count, scratch);
        scatter(high, row + (1 << level), level + 1, values, count, scratch);
    }

    private static int levels(int width) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(width - 1);
    }

    /** Transposes the 2<sup>levels</sup> rows from {@code first} on. It finishes one half before the other, while that is in the cache. */
    private static void transpose(long[][] rows, int first, int levels, int words) {
        if (levels == 0) {
            return;
        }
        int half = 1 << (levels - 1);
        transpose(rows, first, levels - 1, words);
        transpose(rows, first + half, levels - 1, words);
        for (int row = first; row < first + half; row++) {
            exchange(rows[row], rows[row + half], half, MASKS[levels - 1], words);
        }
    }

    private static void exchange(long[] low, long[] high, int distance, long mask, int words) {
        for (int i = 0; i < words; i++) {
            long x = low[i];
            long y = high[i];
            long moved = ((x >>> distance) ^ y) & mask;
            low[i] = x ^ (moved << distance);
            high[i] = y ^ moved;
        }
    }

    private static void fold(long[] low, long[] high, int distance, int words) {
        for (int i = 0; i < words; i++) {
            low[i] |= high[i] << distance;
        }
    }

    private static void unfold(long[] low, long[] high, int distance, long mask, int words) {
        for (int i = 0; i < words; i++) {
            long x = low[i];
            high[i] = (x >>> distance) & mask;
            low[i] = x & mask;
        }
    }
}
