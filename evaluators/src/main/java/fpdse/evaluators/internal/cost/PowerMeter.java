package fpdse.evaluators.internal.cost;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import com.google.common.math.IntMath;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.pipeline.ClockedDevice;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.pipeline.Realisation;
import fpdse.evaluators.internal.sim.Chunk;
import fpdse.evaluators.internal.sim.RunningSumDevice;
import fpdse.evaluators.internal.sim.Stimulus;
import fpdse.number.Contract;
import fpdse.plugin.Scenario;
import fpdse.plugin.Setup;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Simulates mapped cells with their delays on each of a space's workloads. */
final class PowerMeter {
    private record Shared(Scenario scenario, Object sharedBy) {}

    private final double frequencyMhz;
    private final int samples;
    private final Map<Scenario, List<Transitions.Pick>> picks = new LinkedHashMap<>();
    private final Cache<Shared, List<List<Stimulus>>> transitions;

    PowerMeter(Setup setup) {
        frequencyMhz = setup.frequencyMhz();
        samples = setup.powerSamples();
        setup.scenarios().forEach(scenario -> picks.put(scenario, Transitions.pick(scenario, setup.powerSamples())));
        transitions = CacheBuilder.newBuilder()
                .maximumSize(1 + (1 << 18) / setup.powerSamples())
                .build();
    }

    Map<Scenario, Power> powers(Contract contract, Realisation built) {
        MappedNetlist netlist = built.mapped().netlist();
        Timing timing = built.mapped().timing();
        GlitchSimulator simulator = new GlitchSimulator(netlist, timing);
        return Maps.toMap(
                picks.keySet(),
                scenario ->
                        Power.of(netlist, timing, simulator.activity(cycles(scenario, contract, built)), frequencyMhz));
    }

    /** Pairs of consecutive cycles, with the state of the registers in each. */
    private List<List<Stimulus>> cycles(Scenario scenario, Contract contract, Realisation built) {
        Pipeline pipeline = built.pipeline();
        if (pipeline.loop().iterates()) {
            LoopCycles loop = new LoopCycles(pipeline, built.logic());
            return transitions(scenario, contract).stream()
                    .flatMap(pack -> loop.ofIteration(pack).stream())
                    .toList();
        }
        if (pipeline.loop().accumulates()) {
            Stimulus sums = transitions
                    .asMap()
                    .computeIfAbsent(
                            new Shared(
                                    scenario,
                                    List.of(
                                            Chunk.operandsOf(contract.ports()),
                                            contract.ports().terms())),
                            key -> List.of(
                                    List.of(Transitions.sums(requireNonNull(picks.get(scenario)), contract.ports()))))
                    .get(0)
                    .get(0);
            return new LoopCycles(pipeline, built.logic())
                    .ofSum(
                            RunningSumDevice.cycles(pipeline.netlist(), sums),
                            IntMath.divide(samples, GlitchSimulator.LANES, RoundingMode.CEILING));
        }
        UnaryOperator<Stimulus> settle = built.logic().netlist().equals(pipeline.netlist())
                ? UnaryOperator.identity()
                : new ClockedDevice(pipeline, built.logic())::settle;
        return transitions(scenario, contract).stream()
                .map(pack -> pack.stream().map(settle).toList())
                .toList();
    }

    private List<List<Stimulus>> transitions(Scenario scenario, Contract contract) {
        return transitions
                .asMap()
                .computeIfAbsent(
                        new Shared(
                                scenario,
                                Chunk.runLength(scenario) > 1 || scenario.dotLength() > 0
                                        ? contract
                                        : Chunk.operandsOf(contract.ports())),
                        key -> Transitions.encode(requireNonNull(picks.get(scenario)), contract)
                                .packed());
    }
}
