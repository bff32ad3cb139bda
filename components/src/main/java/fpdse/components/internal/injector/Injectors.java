package fpdse.components.internal.injector;

import fpdse.components.injector.Injector;
import fpdse.netlist.Bus;
import fpdse.netlist.Wire;
import fpdse.number.Tie;
import fpdse.plugin.Component;
import java.util.Set;

/** The injectors of Villalba, Hormigo and González-Navarro, and {@code parity}: each a selection from three small circuits. */
public abstract class Injectors implements Injector {
    /** Architecture A. */
    @Component(name = "truncate", summary = "None: every tie goes up (the paper's A)")
    public static final class Truncate extends Injectors {
        public Truncate() {
            super(Set.of());
        }
    }

    /** Architecture A+. */
    @Component(name = "aligned-add", summary = "Clears the last bit on a tie in an aligned addition (the paper's A+)")
    public static final class AlignedAdd extends Injectors {
        public AlignedAdd() {
            super(Set.of(Tie.ALIGNED_ADD));
        }
    }

    /** Architecture A'++. */
    @Component(name = "subtract", summary = "Feeds 0111... on odd differences when d = 1 (with lzod, the paper's A'++)")
    public static final class Subtract extends Injectors {
        public Subtract() {
            super(Set.of(Tie.NEAR_SUBTRACT));
        }
    }

    /** Architecture A++. */
    @Component(name = "full", summary = "Both aligned-add and subtract (with lzod, the paper's A++)")
    public static final class Full extends Injectors {
        public Full() {
            super(Set.of(Tie.ALIGNED_ADD, Tie.NEAR_SUBTRACT));
        }
    }

    /** Not in the paper. */
    @Component(
            name = "parity",
            summary = "As full, and odd aligned differences go down too: unbiased in any operand order",
            needs = "ordering=comparator")
    public static final class Parity extends Injectors {
        public Parity() {
            super(Set.of(Tie.ALIGNED_ADD, Tie.NEAR_SUBTRACT, Tie.ALIGNED_SUBTRACT));
        }
    }

    private final Set<Tie> rules;

    private Injectors(Set<Tie> rules) {
        this.rules = rules;
    }

    @Override
    public final Set<Tie> ties() {
        return rules;
    }

    @Override
    public final Sum inject(Bus sum, Addition cases) {
        Wire odd = sum.bit(LAST);
        // An aligned addition always overflows, and drops the last bit. If that is 0, it is a tie.
        Wire evenOut = has(Tie.ALIGNED_ADD).and(cases.alignedAdd()).andNot(odd);
        // With d = 1 the guard is 1. Making it 0111... takes a tie down, and leaves any other result as it is.
        Wire nearDown = has(Tie.NEAR_SUBTRACT).and(cases.nearSubtract()).and(odd);
        // An odd aligned difference goes down without a borrow, unless that would clear its leading bit.
        Wire alignedDown = has(Tie.ALIGNED_SUBTRACT)
                .and(cases.alignedSubtract())
                .and(odd)
                .and(sum.slice(LAST + 1, sum.width()).any());
        Bus bits = sum.with(LAST + 1, sum.bit(LAST + 1).andNot(evenOut))
                .with(LAST, odd.andNot(alignedDown))
                .with(IMPLICIT, sum.bit(IMPLICIT).or(alignedDown))
                .with(GUARD, sum.bit(GUARD).andNot(nearDown).or(alignedDown));
        return new Sum(bits, nearDown.or(alignedDown));
    }

    private Wire has(Tie rule) {
        return Wire.of(rules.contains(rule));
    }
}
