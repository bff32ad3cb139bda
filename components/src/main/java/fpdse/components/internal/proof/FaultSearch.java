package fpdse.components.internal.proof;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;

/** Looks for a wrong result by simulation, where no proof can be had. */
final class FaultSearch {
    /** Every input is tried up to this many bits. Each further bit doubles the wait. */
    private static final int EXHAUSTIVE_BITS = 26;

    /** Rounds of 64 random inputs. More of them leave fewer quiet gates for SAT. */
    private static final int RANDOM_ROUNDS = 1024;

    /** The most quiet gates that SAT is asked to toggle, and its budget for each. Both trade time for rarer faults. */
    private static final int QUIET_GATES = 256;

    private static final int CONFLICTS = 5_000;

    private final Miter miter;
    private final Cone cone;
    private final SplittableRandom random = new SplittableRandom(0);
    private final BitSet seenSet = new BitSet();
    private final BitSet seenClear = new BitSet();

    private FaultSearch(Miter miter) {
        this.miter = miter;
        cone = miter.cone();
    }

    static boolean triesEveryInput(Miter miter) {
        return miter.cone().leafCount() <= EXHAUSTIVE_BITS;
    }

    /** A counterexample, if one is found. */
    static Optional<Verdict> refute(Miter miter) {
        FaultSearch search = new FaultSearch(miter);
        return triesEveryInput(miter)
                ? search.everyInput()
                : search.randomInputs().or(search::quietGates);
    }

    /** The verdict on a part whose proof gave up for this reason. */
    static Verdict decide(Miter miter, String reason) {
        return refute(miter)
                .orElseGet(() -> triesEveryInput(miter) ? new Verdict.Proved() : new Verdict.Undecided(reason));
    }

    private Optional<Verdict> everyInput() {
        for (long round = 0; round < EveryInput.rounds(cone.leafCount()); round++) {
            long high = round;
            Optional<Verdict> found = miter.refute(leaf -> EveryInput.lanes(high, leaf));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Verdict> randomInputs() {
        for (int round = 0; round < RANDOM_ROUNDS; round++) {
            Optional<Verdict> found = attempt(leaf -> random.nextLong());
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** A rare fault has a gate that random inputs never toggle. The last gates come first, since they are nearest the result. */
    private Optional<Verdict> quietGates() {
        int asked = 0;
        for (int node = cone.netlist().size() - 1; node >= cone.firstGate() && asked < QUIET_GATES; node--) {
            if (seenSet.get(node) != seenClear.get(node) && !Specimen.isReference(cone.netlist(), node)) {
                asked++;
                Sat sat = new Sat(cone, CONFLICTS);
                if (sat.canSet(2 * node + (seenSet.get(node) ? 1 : 0)) == Sat.Answer.POSSIBLE) {
                    Optional<Verdict> found = attempt(sat.input(random));
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Verdict> attempt(IntToLongFunction leafValues) {
        Optional<Verdict> found = miter.refute(leafValues);
        int size = cone.netlist().size();
        for (int node = seenSet.nextClearBit(cone.firstGate()); node < size; node = seenSet.nextClearBit(node + 1)) {
            seenSet.set(node, miter.values(node) != 0);
        }
        for (int node = seenClear.nextClearBit(cone.firstGate());
                node < size;
                node = seenClear.nextClearBit(node + 1)) {
            seenClear.set(node, miter.values(node) != -1);
        }
        return found;
    }
}
