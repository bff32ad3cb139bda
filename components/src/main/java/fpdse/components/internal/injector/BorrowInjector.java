package fpdse.components.internal.injector;

import fpdse.components.injector.Injector;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Tie;
import fpdse.plugin.Component;
import java.util.Set;

/**
 * Not in the paper. An aligned difference goes down when the larger operand is odd. Unlike {@code parity}, that does not look at
 * the result, so results that come back as operands do not lean toward even ones.
 */
@Component(
        name = "borrow",
        summary =
                "As full, and an aligned difference goes down when the larger operand is odd: unbiased, commutative, and nearly free of drift",
        needs = "ordering=comparator")
public final class BorrowInjector implements Injector {
    @Override
    public Wire borrow(Addition addition) {
        return addition.alignedSubtract().and(addition.left().bit(0));
    }

    @Override
    public Sum inject(Bus sum, Addition addition) {
        Wire evenOut = addition.alignedAdd().andNot(sum.bit(LAST)).named("tie_down_add");
        Wire nearDown = addition.nearSubtract().and(sum.bit(LAST)).named("tie_down_subtract");
        // The borrow has left ones down to the implicit bit. More of them make the difference only just less than it
        // was.
        Wire borrowed = borrow(addition);
        return new Sum(
                sum.with(LAST + 1, sum.bit(LAST + 1).andNot(evenOut))
                        .with(GUARD, sum.bit(GUARD).andNot(nearDown).or(borrowed)),
                nearDown.or(borrowed));
    }

    @Override
    public Set<Tie> ties() {
        return Set.of(Tie.ALIGNED_ADD, Tie.NEAR_SUBTRACT, Tie.LARGER_ODD);
    }
}
