package fpdse.components.tree;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A sum that is not yet added up: bits in columns, those of column i weighing 2<sup>i</sup>. It is taken modulo 2<sup>width</sup>. */
public final class Heap {
    private final List<List<Wire>> columns = new ArrayList<>();
    private BigInteger constant = BigInteger.ZERO;

    public Heap(int width) {
        for (int column = 0; column < width; column++) {
            columns.add(new ArrayList<>());
        }
    }

    public int width() {
        return columns.size();
    }

    public void add(int column, Wire bit) {
        if (bit.equals(Wire.ONE)) {
            constant = constant.add(BigInteger.ONE.shiftLeft(column));
        } else if (!bit.equals(Wire.ZERO) && column < width()) {
            columns.get(column).add(bit);
        }
    }

    /** Adds an unsigned row whose bit 0 is in this column. */
    public void add(int column, Bus row) {
        for (int i = 0; i < row.width(); i++) {
            add(column + i, row.bit(i));
        }
    }

    /** Takes a bit away, as a row's sign bit does. All the sign extensions come to one constant. */
    public void subtract(int column, Wire bit) {
        add(column, bit.not());
        constant = constant.subtract(BigInteger.ONE.shiftLeft(column));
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
