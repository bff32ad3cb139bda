package fpdse.components.internal.tree;

import com.google.inject.Inject;
import fpdse.components.adder.Adder;
import fpdse.components.multiplier.Approximation;
import fpdse.components.multiplier.Multiplier;
import fpdse.components.squarer.Squarer;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.components.value.Sum;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.At;
import java.util.function.Consumer;

/** Turns partial products into a number: the tree, and the adder after it. */
public final class Summation {
    /** Gives a sum its hint, from the two rows that were added. */
    @FunctionalInterface
    public interface Hint {
        Hint NONE = (bits, x, y) -> Sum.of(bits);

        Sum of(Bus bits, Bus x, Bus y);
    }

    private final Tree tree;
    private final Adder adder;

    @Inject
    public Summation(Tree tree, @At("product") Adder adder) {
        this.tree = tree;
        this.adder = adder;
    }

    /** What {@code terms} puts on a heap of this width, as two rows. */
    public Tree.Rows rows(int width, Consumer<Heap> terms) {
        Heap heap = new Heap(width);
        terms.accept(heap);
        return tree.reduce(heap);
    }

    public Bus add(Tree.Rows rows, Wire carry) {
        return adder.add(rows.first(), rows.second(), carry).low(rows.first().width());
    }

    /** The sum of what {@code terms} puts on a heap of this width. */
    public Bus of(int width, Consumer<Heap> terms) {
        return add(rows(width, terms), Wire.ZERO);
    }

    /** The product of two factors, from a core's partial products. */
    private Sum product(Bus a, Bus b, Approximation approximation, Hint hint, Consumer<Heap> terms) {
        int width = a.width() + b.width();
        if (approximation.staysInRange()) {
            Tree.Rows rows = rows(width, terms);
            return hint.of(add(rows, Wire.ZERO), rows.first(), rows.second());
        }
        // Each clamp moves the product toward the true one, so it stays within its bound.
        Bus wide = of(Math.max(width, approximation.error().bitLength()) + 2, terms);
        Bus fitted = wide.low(width)
                .or(wide.slice(width, wide.width()).any())
                .and(wide.top().not());
        Wire small = a.top().and(b.top()).andNot(fitted.high(2).any());
        return Sum.of(
                fitted.and(small.not()).with(width - 2, fitted.bit(width - 2).or(small)));
    }

    public Sum multiply(Multiplier multiplier, Bus a, Bus b, Hint hint) {
        return product(
                a, b, multiplier.approximation(a.width(), b.width()), hint, heap -> multiplier.multiply(a, b, heap));
    }

    public Sum square(Squarer squarer, Bus x, Hint hint) {
        return product(x, x, squarer.approximation(x.width()), hint, heap -> squarer.square(x, heap));
    }
}
