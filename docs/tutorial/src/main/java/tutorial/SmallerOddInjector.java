package tutorial;

import fpdse.components.injector.Injector;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.plugin.Component;

/** A HUB adder truncates, so its ties all go up. This sends half of each kind down. */
@Component(
        name = "smaller-odd",
        summary = "An aligned difference goes down when the smaller operand is odd",
        needs = "ordering=comparator")
public final class SmallerOddInjector implements Injector {
    @Override
    public Wire borrow(Addition addition) {
        return addition.alignedSubtract().and(addition.right().bit(0));
    }

    @Override
    public Sum inject(Bus sum, Addition addition) {
        // An aligned addition drops its last bit. If that is 0 it is a tie, and the bit above is cleared.
        Wire addDown = addition.alignedAdd().andNot(sum.bit(LAST));
        // With exponents one apart, the guard bit's 1000... becomes 0111...
        Wire nearDown = addition.nearSubtract().and(sum.bit(LAST));
        // After a borrow, ones fill in below, so that the difference is only just less than it was.
        Wire borrowed = borrow(addition);
        Bus bits = sum.with(LAST + 1, sum.bit(LAST + 1).andNot(addDown))
                .with(GUARD, sum.bit(GUARD).andNot(nearDown).or(borrowed));
        return new Sum(bits, nearDown.or(borrowed));
    }
}
