package fpdse.evaluators.internal.verify;

import fpdse.evaluators.internal.sim.Simulator;
import fpdse.evaluators.internal.sim.Vectors;
import fpdse.number.Allowed;
import fpdse.number.Contract;
import fpdse.number.Result;
import fpdse.plugin.Candidate;
import java.util.List;
import java.util.function.IntFunction;

/** The results that are right for some vectors. */
@FunctionalInterface
public interface Expectation {
    IntFunction<Allowed> on(Vectors vectors);

    static Expectation of(Contract contract) {
        return vectors -> index -> vectors.allowed(contract, index);
    }

    /** A design's contract. One that is scored as it is has none to speak of, and what is made from it is held to its own gates. */
    static Expectation of(Candidate candidate) {
        if (candidate.contract().measuredAgainst().isEmpty()) {
            return of(candidate.contract());
        }
        Simulator gates = new Simulator(candidate.netlist());
        return vectors -> {
            List<Result> results = gates.answers(vectors);
            return index -> Allowed.only(results.get(index));
        };
    }
}
