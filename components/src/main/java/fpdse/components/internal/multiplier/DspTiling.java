package fpdse.components.internal.multiplier;

import com.google.common.math.IntMath;
import fpdse.components.tree.Heap;
import fpdse.netlist.Bus;
import fpdse.netlist.HardBlock;
import fpdse.netlist.Wire;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a product into tiles of 24 × 17 bits. The tiles of one piece of the wider factor form a cascade, in which each block adds
 * the upper part of the one before. A few bits that would need a row of blocks to themselves become rows of AND gates instead, and
 * the first block of a cascade adds one of those. So HUB's 25 × 25 takes two blocks and no LUT.
 *
 * @param strip the most bits of a factor that are left over in that way
 */
public record DspTiling(int strip) {
    public static final String STRIP = "The most bits of a factor that are multiplied in LUTs, to save a row of blocks";

    /** A number whose bit 0 is in this column. */
    private record Row(int column, Bus bits) {}

    /** Adds a × b to a heap, from this column up. */
    public void multiply(Bus a, Bus b, Heap heap, int column) {
        boolean turn = blocks(b.width(), a.width()) < blocks(a.width(), b.width());
        tile(turn ? b : a, turn ? a : b).forEach(row -> heap.add(column + row.column(), row.bits()));
    }

    private int blocks(int wide, int narrow) {
        return IntMath.divide(wide - leftOver(wide, HardBlock.WIDTH_A), HardBlock.WIDTH_A, RoundingMode.CEILING)
                * IntMath.divide(narrow - leftOver(narrow, HardBlock.WIDTH_B), HardBlock.WIDTH_B, RoundingMode.CEILING);
    }

    private int leftOver(int width, int tile) {
        return width > tile && width % tile <= strip ? width % tile : 0;
    }

    private List<Row> tile(Bus a, Bus b) {
        int lowA = leftOver(a.width(), HardBlock.WIDTH_A);
        int lowB = leftOver(b.width(), HardBlock.WIDTH_B);
        Bus highB = b.slice(lowB, b.width());
        Deque<Row> waiting = new ArrayDeque<>();
        IntStream.range(0, lowA).forEach(bit -> waiting.add(new Row(bit, b.and(a.bit(bit)))));
        IntStream.range(0, lowB)
                .forEach(bit ->
                        waiting.add(new Row(lowA + bit, a.slice(lowA, a.width()).and(b.bit(bit)))));
        List<Row> rows = new ArrayList<>();
        for (int from = lowA; from < a.width(); from += HardBlock.WIDTH_A) {
            Bus addend = waiting.isEmpty() ? Bus.constant(0, 1) : take(waiting.remove(), from + lowB, rows);
            rows.add(new Row(
                    from + lowB, cascade(a.slice(from, Math.min(a.width(), from + HardBlock.WIDTH_A)), highB, addend)));
        }
        rows.addAll(waiting);
        return rows;
    }

    /** The part of a row that a block in this column can add. The rest goes to the list. */
    private static Bus take(Row row, int column, List<Row> rest) {
        Bus whole = Bus.join(row.bits(), Bus.constant(0, row.column()));
        int end = Math.min(whole.width(), column + HardBlock.WIDTH_C);
        if (end <= column) {
            rest.add(row);
            return Bus.constant(0, 1);
        }
        rest.add(new Row(0, whole.low(column)));
        rest.add(new Row(end, whole.slice(end, whole.width())));
        return whole.slice(column, end);
    }

    /** Returns a × b + addend. Each result is cut to the bits that its largest value has, since no gate shows the others to be 0. */
    private static Bus cascade(Bus a, Bus b, Bus addend) {
        Bus finished = Bus.constant(0, 0);
        Bus carried = addend;
        long most = largest(addend);
        for (int from = 0; ; from += HardBlock.WIDTH_B) {
            Bus piece = b.slice(from, Math.min(b.width(), from + HardBlock.WIDTH_B));
            most += largest(a) * largest(piece);
            Bus sum = HardBlock.multiplyAdd(a, piece, carried).low(Long.SIZE - Long.numberOfLeadingZeros(most));
            if (from + piece.width() == b.width()) {
                return Bus.join(sum, finished);
            }
            sum = sum.resize(Math.max(sum.width(), HardBlock.WIDTH_B));
            finished = Bus.join(sum.low(HardBlock.WIDTH_B), finished);
            carried = sum.slice(HardBlock.WIDTH_B, sum.width());
            most >>= HardBlock.WIDTH_B;
        }
    }

    private static long largest(Bus bits) {
        return IntStream.range(0, bits.width())
                .filter(bit -> !bits.bit(bit).equals(Wire.ZERO))
                .mapToLong(bit -> 1L << bit)
                .sum();
    }
}
