package fpdse.evaluators.internal.cost;

import com.google.inject.Inject;
import fpdse.evaluators.internal.sim.DotPiece;
import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.targets.Target;
import fpdse.internal.space.Implementation;
import fpdse.internal.text.Numbers;
import fpdse.number.Ports;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.Metric;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Builds a netlist on the space's target, and reports what that takes. */
@Component(
        name = "cost",
        summary = "Area, delay and power, or LUTs and DSP blocks, from mapping the netlist onto the target")
@Metric(
        name = "area",
        column = "area_um2",
        hardware = "cells",
        unit = "µm²",
        usual = true,
        summary = "The sum of the cells' areas")
@Metric(
        name = "luts",
        column = "luts",
        hardware = "luts",
        usual = true,
        summary = "The number of LUTs, with none that holds two functions")
@Metric(name = "dsps", column = "dsps", hardware = "luts", usual = true, summary = "The number of DSP blocks")
@Metric(
        name = "delay",
        column = "delay_ns",
        unit = "ns",
        usual = true,
        summary = "The critical path by static timing, which with stages is the least clock period")
@Metric(
        name = "power",
        column = "power_mw",
        hardware = "cells",
        unit = "mW",
        usual = true,
        summary = "Switching, internal and leakage power on the workload, glitches included")
@Metric(name = "energy", column = "energy_pj", hardware = "cells", unit = "pJ", summary = "The energy of one operation")
@Metric(column = "cells", hardware = "cells", summary = "The number of cells")
@Metric(
        name = "latency",
        column = "latency_ns",
        unit = "ns",
        summary = "The cycles that an operation takes, times the clock period")
@Metric(name = "stages", column = "stages", summary = "The pipeline's stages, as built")
@Metric(name = "registers", column = "registers", summary = "The number of flip-flops")
@Metric(
        name = "area_per_term",
        column = "area_per_term_um2",
        hardware = "cells",
        unit = "µm²",
        summary = "The area over the real terms in an operation; zeros that fill a short piece do not count")
@Metric(
        name = "energy_per_term",
        column = "energy_per_term_pj",
        hardware = "cells",
        unit = "pJ",
        summary = "The energy of one operation over the real terms in it")
@Metric(
        name = "interval",
        column = "interval_cycles",
        unit = "cycles",
        summary = "The cycles from one operation to the next: 1 unless the unit iterates")
@Metric(
        name = "time_per_term",
        column = "time_per_term_ns",
        unit = "ns",
        summary =
                "What one term adds to the time of a single long sum: the period of an accumulator, or else the latency, over the terms")
public final class CostEvaluator implements Evaluator {
    private final Setup setup;
    private final Target target;

    @Inject
    CostEvaluator(Setup setup) {
        this.setup = setup;
        target = Targets.of(setup);
    }

    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        Implementation asked = Implementation.of(candidate, setup);
        Build built = target.build(candidate.hardware(), asked);
        double delay = built.delay();
        int stages = built.pipeline().stages();
        double period = asked.clockMhz() > 0 ? 1000 / asked.clockMhz() : delay;
        if (delay > period) {
            scores.infeasible(
                    "misses the clock of " + Numbers.print(asked.clockMhz()) + " MHz: the best period reached is "
                            + Numbers.print(delay, 4) + " ns (" + Numbers.print(1000 / delay, 4) + " MHz), with "
                            + stages + (stages == 1 ? " stage" : " stages") + built.adviceOnMissing(period));
        }
        built.score(candidate.contract(), scores);
        scores.put("delay_ns", delay);
        scores.put("latency_ns", (built.pipeline().edges() + 1) * Math.max(delay, period));
        scores.put("interval_cycles", built.pipeline().interval());
        Ports ports = candidate.contract().ports();
        setup.scenarios().stream()
                .filter(scenario -> scenario.dotLength() > 0)
                .mapToDouble(scenario -> DotPiece.realTerms(scenario, ports))
                .min()
                .ifPresent(terms -> scores.put(
                        "time_per_term_ns",
                        (ports.accumulates() ? 1 : built.pipeline().edges() + 1) * Math.max(delay, period) / terms));
        scores.put("stages", stages);
        scores.detail("critical_path_ns", built.criticalPath());
        if (stages > 1) {
            Map<String, Double> byStage = new LinkedHashMap<>();
            Arrays.stream(built.stageDelays()).forEach(time -> byStage.put("stage " + (byStage.size() + 1), time));
            scores.detail("stage_delay_ns", byStage);
        }
    }
}
