package fpdse.components.internal.tree;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.At;
import java.util.function.Consumer;

/** Turns partial products into a number: the tree, and the adder after it. */
public final class Summation {
    private final Tree tree;
    private final Adder adder;

    @Inject
    Summation(Tree tree, @At("product") Adder adder) {
        this.tree = tree;
        this.adder = adder;
    }

    /** The sum of what {@code terms} puts on a heap of this width. */
    public Bus of(int width, Consumer<Heap> terms) {
        Heap heap = new Heap(width);
        terms.accept(heap);
        Tree.Rows rows = tree.reduce(heap);
        return adder.add(rows.first(), rows.second(), Wire.ZERO).low(width);
    }
}
