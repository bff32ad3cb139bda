package fpdse.components.tree;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.netlist.WordForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A sum that is not yet added up: bits in columns, those of column i weighing 2<sup>i</sup>. It is taken modulo 2<sup>width</sup>. */
public final class Heap {
    private final List<List<Wire>> columns = new ArrayList<>();
    private BigInteger constant = BigInteger.ZERO;

    /** The same sum as the RTL shows it: whole words, and the bits that came one at a time, each with its column. */
    private final List<Function<WordForm, Bus>> words = new ArrayList<>();

    private final List<Map.Entry<Integer, Wire>> singles = new ArrayList<>();
    private boolean withinWord;

    /** An empty heap of this many columns. */
    public Heap(int width) {
        for (int column = 0; column < width; column++) {
            columns.add(new ArrayList<>());
        }
    }

    /** The number of columns. */
    public int width() {
        return columns.size();
    }

    /** Adds one bit. One beyond the last column is dropped. */
    public void add(int column, Wire bit) {
        if (!withinWord) {
            singles.add(Map.entry(column, bit));
        }
        if (bit.equals(Wire.ONE)) {
            constant = constant.add(BigInteger.ONE.shiftLeft(column));
        } else if (!bit.equals(Wire.ZERO) && column < width()) {
            columns.get(column).add(bit);
        }
    }

    /** Adds an unsigned row whose bit 0 is in this column. */
    public void add(int column, Bus row) {
        addAs(form -> Bus.join(row, Bus.constant(0, column)), () -> {
            for (int i = 0; i < row.width(); i++) {
                add(column + i, row.bit(i));
            }
        });
    }

    /** Runs code that adds to this heap. The RTL shows what it adds as one unsigned word, from column 0. */
    public void addAs(Function<WordForm, Bus> word, Runnable adding) {
        boolean nested = withinWord;
        if (!nested) {
            words.add(word);
        }
        withinWord = true;
        adding.run();
        withinWord = nested;
    }

    /** Describes the whole sum, as wide as the heap. */
    public Bus sum(WordForm form) {
        List<Bus> terms =
                new ArrayList<>(words.stream().map(word -> word.apply(form)).toList());
        int firstSingle = terms.size();
        int[] heights = new int[width()];
        for (Map.Entry<Integer, Wire> single : singles) {
            if (single.getKey() < width()) {
                int row = firstSingle + heights[single.getKey()]++;
                if (row == terms.size()) {
                    terms.add(Bus.constant(0, width()));
                }
                terms.set(row, terms.get(row).with(single.getKey(), single.getValue()));
            }
        }
        return form.sum(width(), terms);
    }

    /** Takes a bit away, as a row's sign bit does. All the sign extensions come to one constant. */
    public void subtract(int column, Wire bit) {
        add(column, bit.not());
        addAs(
                form -> Bus.of(width(), i -> Wire.of(i >= column)),
                () -> constant = constant.subtract(BigInteger.ONE.shiftLeft(column)));
    }

    /** A copy that the caller may change. Each column has its share of the constant first, and then its bits in the order of adding. */
    public List<List<Wire>> columns() {
        List<List<Wire>> copy = new ArrayList<>();
        for (int column = 0; column < width(); column++) {
            copy.add(new ArrayList<>(constant.testBit(column) ? List.of(Wire.ONE) : List.of()));
            copy.get(column).addAll(columns.get(column));
        }
        return copy;
    }
}
