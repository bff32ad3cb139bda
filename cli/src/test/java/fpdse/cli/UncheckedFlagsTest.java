package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.verify.TestPlan;
import fpdse.fixtures.Designs;
import fpdse.internal.assembly.Assembly;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Request;
import fpdse.number.Result;
import fpdse.number.Rounding;
import fpdse.number.Signature;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A unit is held only to the flags that its contract checks, even if that contract is exact. */
class UncheckedFlagsTest {
    private static final Assembly UNIT = Designs.build("ieee-multiplier", 3, 2, "rounding: rne");

    /** The unit's own results, but it expects the opposite of its inexact flag. */
    private record WrongAboutInexact(int checkedFlags) implements Contract {
        @Override
        public Signature signature() {
            return UNIT.contract().signature();
        }

        @Override
        public Allowed allowed(Request request) {
            Allowed own = UNIT.contract().allowed(request);
            return new Allowed(own.word(), own.low(), own.high(), own.flags() ^ Result.INEXACT, checkedFlags);
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public double errorBound(Rounding mode) {
            return UNIT.contract().errorBound(mode);
        }
    }

    private static Optional<String> fault(int checkedFlags) {
        return TestPlan.of(UNIT, TestPlan.Effort.QUICK)
                .check(new WrongAboutInexact(checkedFlags), new Simulator(UNIT.netlist()));
    }

    @Test
    void anUncheckedFlagMayBeAnything() {
        assertEquals(Optional.empty(), fault(0));
        assertEquals(Optional.empty(), fault(~Result.INEXACT));
    }

    @Test
    void aCheckedFlagMustBeRight() {
        assertTrue(fault(Result.INEXACT).orElseThrow().contains("raised flags"));
        assertTrue(fault(-1).orElseThrow().contains("raised flags"));
    }
}
