package fpdse.components.internal.ordering;

import fpdse.number.HubArithmetic;
import fpdse.plugin.Component;
import fpdse.plugin.Slot;
import java.util.Set;

/** Either rules a negative difference out beforehand, or inverts it afterwards. */
@Slot(name = "ordering", summary = "How a HUB adder deals with a difference that could be negative")
public interface Ordering {
    /** Whether the larger magnitude always goes left. If not, the sum may be negative. */
    boolean compares();

    /** The ties that go down for that reason alone. */
    default Set<HubArithmetic.TieRule> rules() {
        return compares() ? Set.of() : Set.of(HubArithmetic.TieRule.NEGATIVE_DIFFERENCE);
    }

    /** The paper's architectures A and A+. */
    @Component(name = "comparator", summary = "The larger magnitude goes left, so the sum is never negative")
    final class ByComparator implements Ordering {
        @Override
        public boolean compares() {
            return true;
        }
    }

    /** The paper's architecture A++. */
    @Component(name = "lzod", summary = "No comparator: a leading zero-one detector and an output inverter")
    final class ByDetector implements Ordering {
        @Override
        public boolean compares() {
            return false;
        }
    }
}
