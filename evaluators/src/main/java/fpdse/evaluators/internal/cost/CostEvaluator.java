package fpdse.evaluators.internal.cost;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableMap;
import com.google.inject.Inject;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.MappedNetlist;
import fpdse.evaluators.internal.mapping.Technology;
import fpdse.evaluators.internal.sim.Chunk;
import fpdse.number.Arithmetic;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.Metric;
import fpdse.plugin.Scenario;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Maps a netlist onto the library, times it, and simulates it with delays on each workload. */
@Component(name = "cost", summary = "Area, delay and power, from mapping the netlist onto the cell library")
@Metric(name = "area", column = "area_um2", unit = "µm²", usual = true, summary = "The sum of the cells' areas")
@Metric(
        name = "delay",
        column = "delay_ns",
        unit = "ns",
        usual = true,
        summary = "The critical path, by static timing with loads and slews")
@Metric(
        name = "power",
        column = "power_mw",
        unit = "mW",
        usual = true,
        summary = "Switching, internal and leakage power on the workload, glitches included")
@Metric(name = "energy", column = "energy_pj", unit = "pJ", summary = "The energy of one operation")
@Metric(column = "cells", summary = "The number of cells")
public final class CostEvaluator implements Evaluator {
    private record Shared(Scenario scenario, Object sharedBy) {}

    private final Technology technology;
    private final double frequencyMhz;
    private final Map<Scenario, List<Transitions.Pick>> picks = new LinkedHashMap<>();
    private final Cache<Shared, Transitions> transitions;

    @Inject
    CostEvaluator(Setup setup) {
        technology = new Technology(Library.read(setup.library()));
        frequencyMhz = setup.frequencyMhz();
        setup.scenarios().forEach(scenario -> picks.put(scenario, Transitions.pick(scenario, setup.powerSamples())));
        transitions = CacheBuilder.newBuilder()
                .maximumSize(1 + (1 << 18) / setup.powerSamples())
                .build();
    }

    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        MappedNetlist netlist = technology.map(candidate.netlist());
        Timing timing = new Timing(netlist);
        GlitchSimulator simulator = new GlitchSimulator(netlist, timing);
        Power power = picks.keySet().stream()
                .map(scenario -> Power.of(
                        netlist,
                        timing,
                        simulator.activity(transitions(scenario, candidate.arithmetic())),
                        frequencyMhz))
                .max(Comparator.comparingDouble(Power::total))
                .orElseThrow();
        double[] areas = new double[netlist.parts().size()];
        netlist.instances()
                .forEach(instance -> areas[instance.part()] += instance.cell().area());
        scores.put("area_um2", netlist.area());
        scores.put("delay_ns", timing.delay());
        scores.put("power_mw", power.total());
        scores.put("energy_pj", power.total() * 1000 / frequencyMhz);
        scores.put("cells", netlist.instances().size());
        scores.detail("area_um2", Power.named(netlist, areas));
        scores.detail("power_mw", power.byPart());
        scores.detail(
                "power_by_kind_mw",
                ImmutableMap.of(
                        "switching", power.switching(), "internal", power.internal(), "leakage", power.leakage()));
    }

    private Transitions transitions(Scenario scenario, Arithmetic arithmetic) {
        return transitions
                .asMap()
                .computeIfAbsent(
                        new Shared(scenario, Chunk.sharedBy(scenario, arithmetic)),
                        key -> Transitions.encode(requireNonNull(picks.get(scenario)), arithmetic));
    }
}
