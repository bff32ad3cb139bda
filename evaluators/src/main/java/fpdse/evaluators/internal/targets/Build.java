package fpdse.evaluators.internal.targets;

import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.number.Contract;
import fpdse.plugin.Scores;
import java.util.Map;

/** A design as a {@link Target} has built it. Times are in ns. */
public interface Build {
    Pipeline pipeline();

    /** The critical path, which with stages is the least clock period. */
    double delay();

    double[] stageDelays();

    /** The time that the critical path spends in each part. */
    Map<String, Double> criticalPath();

    /** Gates that compute what its cells do, with the ports of {@link Pipeline#logic}. */
    Logic asGates();

    /** Puts down the figures and warnings that only this kind of target has. */
    void score(Contract contract, Scores scores);

    /** What a user should know of a period that it misses, as sentences that each begin with ". ". It may be empty. */
    String adviceOnMissing(double period);

    /** The Verilog module of its cells. */
    String mappedVerilog(String module);

    /** Verilog models of those cells, for simulation. */
    String cellModels();

    /** Its constraints, and whatever else the target's tools read, by file name. */
    Map<String, String> toolFiles(String module);
}
