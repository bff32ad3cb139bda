package tutorial;

import fpdse.netlist.Netlist;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.Metric;
import fpdse.plugin.Scores;
import java.util.Arrays;

/** Counts the gates on the longest path. */
@Component(name = "levels", summary = "Logic depth before mapping")
@Metric(name = "depth", column = "depth_gates", unit = "gates", summary = "The gates on the longest path")
public final class DepthEvaluator implements Evaluator {
    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        Netlist netlist = candidate.netlist();
        int[] depth = new int[netlist.size()];
        for (int node = 0; node < netlist.size(); node++) {
            for (int pin = 0; pin < netlist.gate(node).arity(); pin++) {
                depth[node] = Math.max(depth[node], 1 + depth[netlist.fanin(node, pin) / 2]);
            }
        }
        scores.put("depth_gates", Arrays.stream(depth).max().orElse(0));
    }
}
