package fpdse.evaluators.internal.synthesis;

import com.google.inject.Inject;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.Metric;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;

/** A second opinion, from tools that share nothing with our mapper and our timing. */
@Component(name = "synthesis", summary = "Area and delay from Yosys and OpenSTA, at seconds a design")
@Metric(
        name = "synth_area",
        column = "synth_area_um2",
        unit = "µm²",
        summary = "The area of Yosys's own mapping, buffered and sized by ABC")
@Metric(
        name = "synth_delay",
        column = "synth_delay_ns",
        unit = "ns",
        summary = "That mapping's critical path in OpenSTA, under the exported SDC")
public final class SynthesisEvaluator implements Evaluator {
    private final Setup setup;
    private final Flow flow;

    @Inject
    SynthesisEvaluator(Setup setup) {
        this.setup = setup;
        flow = new Flow(setup.library(), TimingConditions.of(setup), setup.toolTimeout());
    }

    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        Implementation asked = Implementation.of(candidate, setup);
        Flow.Figures figures = flow.synthesise(Realiser.pipeline(flow.technology(), candidate.netlist(), asked), asked);
        scores.put("synth_area_um2", figures.area());
        scores.put("synth_delay_ns", figures.delay());
    }
}
