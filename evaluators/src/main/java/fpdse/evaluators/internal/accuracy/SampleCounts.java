package fpdse.evaluators.internal.accuracy;

import fpdse.number.Exact;

/** What is known of some samples before any netlist has run. */
final class SampleCounts {
    long samples;
    long ties;
    long alignedAdd;
    long alignedSubtract;
    long nearSubtract;
    long underflows;
    long saturations;

    /** Samples without a real result. */
    long undefined;

    /** Operands other than 0, and those of them that the unit sees as 0. */
    long operands;

    long lostOperands;

    void countOperand(Exact real, Exact encoded) {
        operands += real.signum() != 0 ? 1 : 0;
        lostOperands += real.signum() != 0 && encoded.signum() == 0 ? 1 : 0;
    }

    void absorb(SampleCounts other) {
        samples += other.samples;
        ties += other.ties;
        alignedAdd += other.alignedAdd;
        alignedSubtract += other.alignedSubtract;
        nearSubtract += other.nearSubtract;
        underflows += other.underflows;
        saturations += other.saturations;
        undefined += other.undefined;
        operands += other.operands;
        lostOperands += other.lostOperands;
    }

    double share(long count) {
        return (double) count / samples;
    }

    double lostShare() {
        return operands == 0 ? 0 : (double) lostOperands / operands;
    }
}
