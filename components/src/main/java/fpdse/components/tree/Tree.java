package fpdse.components.tree;

import static com.google.common.base.Preconditions.checkArgument;

import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Slot;
import java.util.List;

/** Adds up a heap in carry-save form. */
@Slot(name = "tree", summary = "How partial products are reduced to two rows", recordedBy = RecordedTree.class)
public interface Tree {
    /**
     * Two rows as wide as the heap, with the same sum modulo 2<sup>width</sup>.
     *
     * @param first one row
     * @param second the other
     */
    record Rows(Bus first, Bus second) {
        /** From columns of at most two bits. */
        public static Rows of(List<List<Wire>> columns) {
            checkArgument(columns.stream().allMatch(column -> column.size() <= 2), "a column has more than two bits");
            return new Rows(row(columns, 0), row(columns, 1));
        }

        private static Bus row(List<List<Wire>> columns, int index) {
            return Bus.of(
                    columns.size(),
                    i -> index < columns.get(i).size() ? columns.get(i).get(index) : Wire.ZERO);
        }
    }

    /** Reduces the heap to two rows, which the unit then adds. */
    Rows reduce(Heap heap);
}
