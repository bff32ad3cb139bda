package fpdse.components.internal.tree;

import fpdse.netlist.Wire;
import java.util.List;

/** The full and half adders that trees are made of. */
final class Counters {
    private Counters() {}

    /** Removes a column's first three bits, or two for a half adder. Appends their carry, and returns their sum. */
    static Wire take(List<Wire> column, boolean full, List<Wire> carries) {
        Wire a = column.remove(0);
        Wire b = column.remove(0);
        Wire c = full ? column.remove(0) : Wire.ZERO;
        carries.add(a.majority(b, c));
        return a.xor(b, c);
    }
}
