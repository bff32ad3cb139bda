package fpdse.components.internal.ieee;

import fpdse.components.adder.Adder;
import fpdse.components.internal.adder.WrappingAdder;
import fpdse.components.internal.result.Target;
import fpdse.components.internal.shifter.Shifts;
import fpdse.components.internal.tree.Summation;
import fpdse.components.shifter.Shifter;
import fpdse.components.tree.Heap;
import fpdse.components.tree.Tree;
import fpdse.components.value.Exponent;
import fpdse.components.value.IeeeOperand;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.function.Consumer;

/**
 * The window in which an addend joins a product, or a sum of products. The addend starts at home and is shifted down.
 *
 * <pre>
 * | sign | the addend's home | gap | product | below | sticky |
 * </pre>
 *
 * The gap is as wide as the rounder's guard, so that a product under it is no more than sticky. The bits below leave room for
 * a whole result under a product with leading zeros, so that subnormal factors need no pre-normaliser.
 */
public record AddendWindow(int home, int gap, int product, int below) {
    /**
     * The addend in its place.
     *
     * @param bits with a sign bit. They are inverted to subtract, which leaves the sum one short
     * @param top the exponent of the window's top bit
     */
    public record Aligned(Bus bits, Wire sticky, Exponent top) {}

    /**
     * The window for a product that is {@code product} bits wide.
     *
     * @param leading the lowest place that the leading bit of a product other than 0 can have, where the result is normal */
    public static AddendWindow of(Target target, int product, int leading) {
        int home = target.type().fraction() + 1;
        return new AddendWindow(home, target.guard(), product, Math.max(1, home + target.guard() - leading));
    }

    public int width() {
        return home + gap + product + below;
    }

    /**
     * Shifts the addend to its place.
     *
     * @param last the exponent of the product's last bit
     * @param atHome keeps the addend at home, as it must be where the product is 0
     */
    public Aligned align(
            IeeeOperand c, Bus significand, Wire subtract, Exponent last, Wire atHome, Shifter shifter, Adder adder) {
        Exponent byProduct = last.plus(home + gap + product - 1);
        // Both get the addend's bias first, so that the difference needs no constant added after it.
        int least = Math.min(byProduct.least(), c.exponent().offset());
        int bias = c.exponent().offset();
        int width = Math.max(
                byProduct.plus(-bias).signedWidth(),
                WrappingAdder.widthFor(c.exponent().most() - bias, c.exponent().most() - least));
        Bus top = byProduct.plus(-bias).value(width, adder).named("top_by_product");
        Bus distance = new WrappingAdder(adder).minus(top, c.exponent().bits()).named("distance");
        Wire addendLeads = distance.top().or(atHome).named("addend_leads");
        Bus start = Bus.join(significand, Bus.constant(0, width() - home));
        Bus amount = Shifts.saturate(distance, width(), Wire.ZERO)
                .and(addendLeads.not())
                .named("addend_shift");
        return new Aligned(
                shifter.right(start, amount, Wire.ZERO)
                        .named("addend_shifted")
                        .resize(width() + 1)
                        .xor(subtract)
                        .named("aligned"),
                Shifts.dropsOnes(start, amount),
                new Exponent(
                        addendLeads
                                .select(c.exponent().bits().resize(width - 1), top.low(width - 1))
                                .named("window_exponent"),
                        bias,
                        c.exponent().least(),
                        Math.max(c.exponent().most(), byProduct.most())));
    }

    /** Adds the product's terms and the addend in one tree. The rows include the bits below, which need no adding. */
    public Tree.Rows rows(Aligned aligned, Summation summation, Consumer<Heap> terms) {
        Tree.Rows rows = summation.rows(
                width() + 1 - below,
                terms.andThen(heap -> heap.add(0, aligned.bits().high(heap.width()))));
        return new Tree.Rows(
                Bus.join(rows.first(), aligned.bits().low(below)), Bus.join(rows.second(), Bus.constant(0, below)));
    }

    /** The sum of those rows, with its sign on top. */
    public Bus total(Tree.Rows rows, Summation summation) {
        int width = width() + 1 - below;
        return Bus.join(
                summation
                        .add(
                                new Tree.Rows(
                                        rows.first().high(width), rows.second().high(width)),
                                Wire.ZERO)
                        .named("upper_sum"),
                rows.first().low(below));
    }

    /**
     * A subtraction is one short so far, and so is the complement of a negative total. The two cancel. Either is right as it
     * stands if sticky bits were dropped.
     */
    public Bus magnitude(Bus total, Wire oneShort, Wire sticky, Adder incrementer) {
        return new WrappingAdder(incrementer)
                .plus(
                        total.low(width()).xor(total.top()).named("inverted_if_negative"),
                        Bus.join(oneShort.andNot(sticky).named("one_short")))
                .named("magnitude");
    }
}
