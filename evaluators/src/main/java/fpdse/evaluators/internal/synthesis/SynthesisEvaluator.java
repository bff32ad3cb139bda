package fpdse.evaluators.internal.synthesis;

import com.google.inject.Inject;
import fpdse.evaluators.internal.fpga.Fpga;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.evaluators.internal.targets.Build;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.InputException;
import fpdse.plugin.Metric;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A second opinion, from tools that share nothing with our mapper and our timing. */
@Component(name = "synthesis", summary = "Area and delay from Yosys, and from OpenSTA or nextpnr, at seconds a design")
@Metric(
        name = "synth_area",
        column = "synth_area_um2",
        hardware = "cells",
        unit = "µm²",
        summary = "The area of Yosys's own mapping, buffered and sized by ABC")
@Metric(
        name = "synth_luts",
        column = "synth_luts",
        hardware = "luts",
        summary = "The LUTs that Yosys finds in the mapped netlist")
@Metric(
        name = "synth_dsps",
        column = "synth_dsps",
        hardware = "luts",
        summary = "The DSP blocks that Yosys finds in the mapped netlist")
@Metric(
        name = "synth_delay",
        column = "synth_delay_ns",
        unit = "ns",
        summary =
                "That mapping's critical path in OpenSTA, under the exported SDC; on an iCE40, the period that nextpnr routes")
public final class SynthesisEvaluator implements Evaluator {
    private final Setup setup;
    private final BiConsumer<Candidate, Scores> confirm;

    @Inject
    SynthesisEvaluator(Setup setup) {
        this.setup = setup;
        Optional<Fpga> fpga = Fpga.of(setup);
        if (fpga.isPresent()) {
            if (setup.needs("synth_delay") && fpga.get().router().isEmpty()) {
                throw new InputException(
                        "synth_delay needs a router, and fpdse knows none for " + setup.target() + ". Use delay");
            }
            FpgaFlow flow = new FpgaFlow(fpga.get(), setup.toolTimeout());
            confirm = (candidate, scores) -> route(fpga.get(), flow, candidate, scores);
        } else {
            Flow flow = new Flow(setup.library(), TimingConditions.of(setup), setup.toolTimeout());
            confirm = (candidate, scores) -> synthesise(flow, candidate, scores);
        }
    }

    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        confirm.accept(candidate, scores);
    }

    private void synthesise(Flow flow, Candidate candidate, Scores scores) {
        Implementation asked = Implementation.of(candidate, setup);
        Flow.Figures figures =
                flow.synthesise(Realiser.pipeline(flow.technology(), candidate.hardware(), asked), asked);
        scores.put("synth_area_um2", figures.area());
        scores.put("synth_delay_ns", figures.delay());
    }

    /** On an FPGA it is our own primitives that a user places and routes, so those are what the tools get. */
    private void route(Fpga fpga, FpgaFlow flow, Candidate candidate, Scores scores) {
        Build built = fpga.build(candidate.hardware(), Implementation.of(candidate, setup));
        String verilog = built.mappedVerilog(Flow.TOP);
        FpgaFlow.Counts counts = flow.count(verilog);
        scores.put("synth_luts", counts.luts());
        scores.put("synth_dsps", counts.dsps());
        flow.route(verilog, built.pipeline(), 1).ifPresent(period -> scores.put("synth_delay_ns", period));
    }
}
