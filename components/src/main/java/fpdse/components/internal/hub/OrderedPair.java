package fpdse.components.internal.hub;

import fpdse.components.adder.Adder;
import fpdse.components.injector.Injector;
import fpdse.components.ordering.Ordering;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import java.util.function.Function;

/**
 * The operands of a HUB addition after the swap. The left one has the larger exponent, and is zero only if both are.
 *
 * @param subtract whether the effective operation is a subtraction; never when the right operand is zero
 * @param distance d, the difference of the exponents
 */
record OrderedPair(HubOperand left, HubOperand right, Wire subtract, Wire rightIsZero, Bus distance) {
    /**
     * Swaps.
     *
     * @param steer asks for a swap in an aligned subtraction, where there is no comparator
     * @param difference gives d from whether the operands are swapped
     */
    static OrderedPair of(
            HubOperand a,
            HubOperand b,
            Ordering ordering,
            Wire steer,
            Adder comparator,
            Function<Wire, Bus> difference) {
        Wire anyZero = a.isZero().or(b.isZero()).named("any_zero");
        Wire subtract = a.sign().xor(b.sign()).andNot(anyZero).named("subtract");
        Wire swap = ordering.swaps(
                        a.magnitude(),
                        b.magnitude(),
                        a.fraction().width(),
                        steer.and(subtract).or(a.isZero()),
                        comparator)
                .named("swap");
        return new OrderedPair(
                HubOperand.select(swap, b, a).named("larger"),
                HubOperand.select(swap, a, b).named("smaller"),
                subtract,
                anyZero,
                difference.apply(swap).named("distance"));
    }

    /** Whether d is 0 or 1. */
    Wire isClose() {
        return distance.slice(1, distance.width()).any().or(rightIsZero).not().named("exponents_close");
    }

    /** As an injector sees it. It is no source of ties unless enabled. */
    Injector.Addition addition(Wire enabled) {
        Wire close = isClose().and(enabled);
        Wire aligned = close.andNot(distance.bit(0)).named("exponents_equal");
        return addition(
                aligned.andNot(subtract),
                aligned.and(subtract),
                close.and(distance.bit(0)).and(subtract));
    }

    Injector.Addition addition(Wire alignedAdd, Wire alignedSubtract, Wire nearSubtract) {
        return new Injector.Addition(
                alignedAdd.named("aligned_add"),
                alignedSubtract.named("aligned_subtract"),
                nearSubtract.named("near_subtract"),
                left.fraction(),
                right.fraction());
    }
}
