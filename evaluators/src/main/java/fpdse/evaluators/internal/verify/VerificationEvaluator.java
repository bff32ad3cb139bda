package fpdse.evaluators.internal.verify;

import fpdse.evaluators.internal.sim.Device;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.Scores;

/** A search puts its front before this. A space that names it has every design checked so. */
@Component(
        name = "verification",
        summary = "The thorough check of a netlist against its contract, which every front gets anyway")
public final class VerificationEvaluator implements Evaluator {
    private final Checker checker = new Checker(TestPlan.Effort.THOROUGH);

    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        checker.check(candidate, Device.of(candidate.netlist())).ifPresent(scores::faulty);
    }
}
