package fpdse.evaluators.internal.cost;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.inject.Inject;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.Ties;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.pipeline.ClockedDevice;
import fpdse.evaluators.internal.pipeline.Realisation;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.DotPiece;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.internal.space.Implementation;
import fpdse.internal.space.TimingConditions;
import fpdse.internal.text.Numbers;
import fpdse.number.Contract;
import fpdse.number.Signature;
import fpdse.plugin.Candidate;
import fpdse.plugin.Component;
import fpdse.plugin.Evaluator;
import fpdse.plugin.InputException;
import fpdse.plugin.Metric;
import fpdse.plugin.Scenario;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Maps a netlist onto the library, times it, and simulates it with delays on each workload. */
@Component(name = "cost", summary = "Area, delay and power, from mapping the netlist onto the cell library")
@Metric(name = "area", column = "area_um2", unit = "µm²", usual = true, summary = "The sum of the cells' areas")
@Metric(
        name = "delay",
        column = "delay_ns",
        unit = "ns",
        usual = true,
        summary = "The critical path by static timing, which with stages is the least clock period")
@Metric(
        name = "power",
        column = "power_mw",
        unit = "mW",
        usual = true,
        summary = "Switching, internal and leakage power on the workload, glitches included")
@Metric(name = "energy", column = "energy_pj", unit = "pJ", summary = "The energy of one operation")
@Metric(column = "cells", summary = "The number of cells")
@Metric(name = "latency", column = "latency_ns", unit = "ns", summary = "The stages times the clock period")
@Metric(name = "stages", column = "stages", summary = "The pipeline's stages, as built")
@Metric(name = "registers", column = "registers", summary = "The number of flip-flops")
@Metric(
        name = "area_per_term",
        column = "area_per_term_um2",
        unit = "µm²",
        summary = "The area over the real terms in an operation; zeros that fill a short piece do not count")
@Metric(
        name = "energy_per_term",
        column = "energy_per_term_pj",
        unit = "pJ",
        summary = "The energy of one operation over the real terms in it")
public final class CostEvaluator implements Evaluator {
    /** Cells that were chosen under other conditions may be this much slower than those that would be chosen under the flat ones. */
    private static final double NEAR_MISS = 1.06;

    private record Shared(Scenario scenario, Object sharedBy) {}

    private final Setup setup;
    private final TimingConditions conditions;
    private final Technology technology;
    private final Supplier<Environment> flat;
    private final double frequencyMhz;
    private final Map<Scenario, List<Transitions.Pick>> picks = new LinkedHashMap<>();
    private final Cache<Shared, List<List<Stimulus>>> transitions;

    @Inject
    CostEvaluator(Setup setup) {
        this.setup = setup;
        conditions = TimingConditions.of(setup);
        Library library = Library.read(setup.library());
        library.warnings().forEach(setup::warn);
        if (!library.hasAreas()) {
            if (setup.needs("area")) {
                throw new InputException(
                        library.place() + ": every cell's area is 0, so area cannot be an objective or a constraint");
            }
            setup.warn(library.place() + ": every cell's area is 0, so the areas mean nothing");
        }
        technology = new Technology(library, conditions);
        flat = Suppliers.memoize(() -> new Technology(library, conditions.orFlat()).environment());
        if (setup.asksForRegisters()) {
            technology.requireFlipFlops();
        }
        frequencyMhz = setup.frequencyMhz();
        setup.scenarios().forEach(scenario -> picks.put(scenario, Transitions.pick(scenario, setup.powerSamples())));
        transitions = CacheBuilder.newBuilder()
                .maximumSize(1 + (1 << 18) / setup.powerSamples())
                .build();
    }

    @Override
    public void evaluate(Candidate candidate, Scores scores) {
        Implementation asked = Implementation.of(candidate, setup);
        Realisation built = Realiser.realise(technology, candidate.netlist(), asked);
        MappedNetlist netlist = built.mapped().netlist();
        Ties ties = Ties.of(netlist, technology.library());
        double area = netlist.area() + ties.area();
        Map<Scenario, Power> powers =
                Maps.transformValues(powers(candidate.contract(), built), cells -> cells.plus(ties, netlist));
        Power power = Collections.max(powers.values(), Comparator.comparingDouble(Power::total));
        double energy = power.total() * 1000 / frequencyMhz;
        double delay = built.mapped().delay();
        int stages = built.pipeline().stages();
        double areaPerTerm = 0;
        double energyPerTerm = 0;
        for (Map.Entry<Scenario, Power> each : powers.entrySet()) {
            double terms = realTerms(each.getKey(), candidate.contract().signature());
            areaPerTerm = Math.max(areaPerTerm, area / terms);
            energyPerTerm = Math.max(energyPerTerm, each.getValue().total() * 1000 / frequencyMhz / terms);
        }
        double[] areas = new double[netlist.parts().size()];
        netlist.instances()
                .forEach(instance -> areas[instance.part()] += instance.cell().area());
        ties.all().forEach(tie -> areas[tie.part()] += tie.cell().area());
        judge(asked, built, scores);
        scores.put("area_um2", area);
        scores.put("delay_ns", delay);
        scores.put("power_mw", power.total());
        scores.put("energy_pj", energy);
        scores.put("cells", netlist.instances().size() + ties.all().size());
        scores.put("latency_ns", stages * (asked.clockMhz() > 0 ? Math.max(delay, 1000 / asked.clockMhz()) : delay));
        scores.put("stages", stages);
        scores.put("registers", built.logic().registers());
        scores.put("area_per_term_um2", areaPerTerm);
        scores.put("energy_per_term_pj", energyPerTerm);
        scores.detail("area_um2", Power.named(netlist, areas));
        scores.detail("power_mw", power.byPart());
        scores.detail(
                "power_by_kind_mw",
                ImmutableMap.of(
                        "switching", power.switching(), "internal", power.internal(), "leakage", power.leakage()));
        scores.detail("critical_path_ns", built.mapped().timing().criticalPath());
        if (stages > 1) {
            Map<String, Double> byStage = new LinkedHashMap<>();
            Arrays.stream(built.stageDelays()).forEach(time -> byStage.put("stage " + (byStage.size() + 1), time));
            scores.detail("stage_delay_ns", byStage);
        }
    }

    private void judge(Implementation asked, Realisation built, Scores scores) {
        double delay = built.mapped().delay();
        int stages = built.pipeline().stages();
        if (asked.clockMhz() > 0 && delay > 1000 / asked.clockMhz()) {
            scores.infeasible(
                    "misses the clock of " + Numbers.print(asked.clockMhz()) + " MHz: the best period reached is "
                            + Numbers.print(delay, 4) + " ns (" + Numbers.print(1000 / delay, 4) + " MHz), with "
                            + stages + (stages == 1 ? " stage" : " stages")
                            + (technology.hasFlipFlops() ? "" : ". The library has no flip-flop to build more from")
                            + blameOnDefaults(built, 1000 / asked.clockMhz()));
        } else if (delay > 1000 / frequencyMhz) {
            scores.warn("the unit is too slow for " + Numbers.print(frequencyMhz)
                    + " MHz, the rate at which its power is reported. Lower frequency_mhz, or ask for clock_mhz");
        }
        if (built.mapped().violations() > 0) {
            scores.warn(
                    "some nets break the library's max_transition, max_capacitance or max_fanout, and none of its cells mends that");
        }
    }

    /** The mean number of the workload's products in one operation. Zeros fill the unit's other terms. */
    private static double realTerms(Scenario scenario, Signature signature) {
        int length = scenario.dotLength();
        return length == 0
                ? 1
                : (double) length / DotPiece.of(length, signature).size();
    }

    private Map<Scenario, Power> powers(Contract contract, Realisation built) {
        MappedNetlist netlist = built.mapped().netlist();
        Timing timing = built.mapped().timing();
        GlitchSimulator simulator = new GlitchSimulator(netlist, timing);
        UnaryOperator<Stimulus> settle =
                built.logic().netlist().equals(built.pipeline().netlist())
                        ? UnaryOperator.identity()
                        : new ClockedDevice(built.pipeline(), built.logic())::settle;
        return Maps.toMap(picks.keySet(), scenario -> {
            List<List<Stimulus>> packs = transitions(scenario, contract).stream()
                    .map(pack -> pack.stream().map(settle).toList())
                    .toList();
            return Power.of(netlist, timing, simulator.activity(packs), frequencyMhz);
        });
    }

    private List<List<Stimulus>> transitions(Scenario scenario, Contract contract) {
        return transitions
                .asMap()
                .computeIfAbsent(
                        new Shared(
                                scenario,
                                Chunk.runLength(scenario) > 1 || scenario.dotLength() > 0
                                        ? contract
                                        : Chunk.operandsOf(contract.signature())),
                        key -> Transitions.encode(requireNonNull(picks.get(scenario)), contract)
                                .packed());
    }

    /** Names the keys for the flat conditions, if the same cells would meet the period under those, or nearly. */
    private String blameOnDefaults(Realisation built, double period) {
        double delay = new Timing(built.mapped().netlist().in(flat.get())).delay();
        Map<String, Object> keys = new LinkedHashMap<>(conditions.orFlat().keys());
        keys.keySet().removeAll(conditions.keys().keySet());
        return keys.isEmpty() || delay > NEAR_MISS * period
                ? ""
                : ". That counts the default wires and ports. With \""
                        + Joiner.on("\", \"").withKeyValueSeparator(": ").join(keys) + "\" these cells take "
                        + Numbers.print(delay, 4) + " ns";
    }
}
