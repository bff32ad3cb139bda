package fpdse.components.internal.proof;

import java.util.SplittableRandom;

/** Proves an adder, a shifter or a detector by SAT, from bit 0 up. Each bit that is proved helps with the next. */
final class SatProof {
    /** The budget for one bit. More decides stranger components, and waits longer for those that it cannot decide. */
    private static final int CONFLICTS = 200_000;

    private SatProof() {}

    static Verdict of(Miter miter) {
        Sat sat = new Sat(miter.cone(), CONFLICTS);
        for (int wrong : miter.cone().bus(Miter.WRONG)) {
            Sat.Answer answer = sat.canSet(wrong);
            if (answer == Sat.Answer.POSSIBLE) {
                return miter.refute(sat.input(new SplittableRandom(0)))
                        .orElseGet(
                                () -> new Verdict.Undecided("simulation did not confirm the operands that SAT found"));
            }
            if (answer == Sat.Answer.UNKNOWN) {
                return FaultSearch.decide(miter, "SAT ran out of its budget");
            }
        }
        return new Verdict.Proved();
    }
}
