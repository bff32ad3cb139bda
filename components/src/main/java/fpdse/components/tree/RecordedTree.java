package fpdse.components.tree;

import fpdse.netlist.Bus;
import fpdse.netlist.WordForm;

/** In the RTL, any tree gives the whole sum as its first row, and 0 as its second. The adder after it then has nothing to do. */
record RecordedTree(Tree choice) implements Tree {
    @Override
    public Rows reduce(Heap heap) {
        Rows rows = choice.reduce(heap);
        Bus both = WordForm.describe(
                Bus.join(rows.second(), rows.first()), words -> heap.sum(words).resize(2 * heap.width()));
        return new Rows(both.low(heap.width()), both.high(heap.width()));
    }
}
