package fpdse.evaluators.internal.cost;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import fpdse.evaluators.internal.liberty.Library;
import fpdse.evaluators.internal.mapping.Ties;
import fpdse.evaluators.internal.mapping.graph.Logic;
import fpdse.evaluators.internal.mapping.technology.Environment;
import fpdse.evaluators.internal.mapping.technology.Technology;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.mapping.timing.Unmapping;
import fpdse.evaluators.internal.pipeline.Pipeline;
import fpdse.evaluators.internal.pipeline.Realisation;
import fpdse.evaluators.internal.sim.DotPiece;
import fpdse.evaluators.internal.targets.Build;
import fpdse.evaluators.internal.verilog.CellModels;
import fpdse.evaluators.internal.verilog.MappedVerilog;
import fpdse.evaluators.internal.verilog.Sdc;
import fpdse.internal.catalog.LibraryEntry;
import fpdse.internal.space.TimingConditions;
import fpdse.internal.text.Numbers;
import fpdse.number.Contract;
import fpdse.plugin.Scenario;
import fpdse.plugin.Scores;
import fpdse.plugin.Setup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A design in standard cells, with its area and its power.
 *
 * @param flat the flat conditions, for a design that misses its clock under the defaults
 */
record CellBuild(Setup setup, Technology technology, Supplier<Environment> flat, PowerMeter meter, Realisation built)
        implements Build {
    /** Cells that were chosen under other conditions may be this much slower than those that would be chosen under the flat ones. */
    private static final double NEAR_MISS = 1.06;

    @Override
    public Pipeline pipeline() {
        return built.pipeline();
    }

    @Override
    public double delay() {
        return built.mapped().delay();
    }

    @Override
    public double[] stageDelays() {
        return built.stageDelays();
    }

    @Override
    public Map<String, Double> criticalPath() {
        return built.mapped().timing().criticalPath();
    }

    @Override
    public Logic asGates() {
        return Unmapping.of(built.mapped().netlist());
    }

    @Override
    public void score(Contract contract, Scores scores) {
        MappedNetlist netlist = built.mapped().netlist();
        Ties ties = Ties.of(netlist, technology.library());
        double area = netlist.area() + ties.area();
        Map<Scenario, Power> powers = ImmutableMap.copyOf(
                Maps.transformValues(meter.powers(contract, built), cells -> cells.plus(ties, netlist)));
        Power power = Collections.max(powers.values(), Comparator.comparingDouble(Power::total));
        double areaPerTerm = 0;
        double energyPerTerm = 0;
        for (Map.Entry<Scenario, Power> each : powers.entrySet()) {
            double terms = DotPiece.realTerms(each.getKey(), contract.ports());
            areaPerTerm = Math.max(areaPerTerm, area / terms);
            energyPerTerm = Math.max(energyPerTerm, energy(each.getValue()) / terms);
        }
        double[] areas = new double[netlist.parts().size()];
        netlist.instances()
                .forEach(instance -> areas[instance.part()] += instance.cell().area());
        ties.all().forEach(tie -> areas[tie.part()] += tie.cell().area());

        scores.put("area_um2", area);
        scores.put("power_mw", power.total());
        scores.put("energy_pj", energy(power));
        scores.put("cells", netlist.instances().size() + ties.all().size());
        scores.put("registers", built.logic().registers());
        scores.put("area_per_term_um2", areaPerTerm);
        scores.put("energy_per_term_pj", energyPerTerm);
        scores.detail("area_um2", Power.named(netlist, areas));
        scores.detail("power_mw", power.byPart());
        scores.detail(
                "power_by_kind_mw",
                ImmutableMap.of(
                        "switching", power.switching(), "internal", power.internal(), "leakage", power.leakage()));

        boolean missesClock = setup.clockMhz().stream().anyMatch(clock -> delay() > 1000 / clock);
        if (!missesClock && delay() > 1000 / setup.frequencyMhz()) {
            scores.warn("the unit is too slow for " + Numbers.print(setup.frequencyMhz())
                    + " MHz, the rate at which its power is reported. Lower frequency_mhz, or ask for clock_mhz");
        }
        if (built.mapped().violations() > 0) {
            scores.warn(
                    "some nets break the library's max_transition, max_capacitance or max_fanout, and none of its cells mends that");
        }
    }

    private double energy(Power power) {
        return power.total() * pipeline().interval() * 1000 / setup.frequencyMhz();
    }

    @Override
    public String adviceOnMissing(double period) {
        return (technology.hasFlipFlops() ? "" : ". The library has no flip-flop to build more from")
                + blameOnDefaults(period);
    }

    /** Names the keys for the flat conditions, if the same cells would meet the period under those, or nearly. */
    private String blameOnDefaults(double period) {
        TimingConditions conditions = TimingConditions.of(setup);
        double delay = new Timing(built.mapped().netlist().in(flat.get())).delay();
        Map<String, Object> keys = new LinkedHashMap<>(conditions.orFlat().keys());
        keys.keySet().removeAll(conditions.keys().keySet());
        return keys.isEmpty() || delay > NEAR_MISS * period
                ? ""
                : ". That counts the default wires and ports. With \""
                        + Joiner.on("\", \"").withKeyValueSeparator(": ").join(keys) + "\" these cells take "
                        + Numbers.print(delay, 4) + " ns";
    }

    @Override
    public String mappedVerilog(String module) {
        return new MappedVerilog(built, technology.library()).module(module);
    }

    @Override
    public String cellModels() {
        MappedNetlist netlist = built.mapped().netlist();
        return CellModels.of(netlist, Ties.of(netlist, technology.library()));
    }

    @Override
    public Map<String, String> toolFiles(String module) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                module + ".sdc",
                Sdc.of(technology, new MappedVerilog(built, technology.library()), setup.frequencyMhz()));
        // A library that comes inside fpdse or a plug-in is no file that a timer could read.
        if (setup.library().size() == 1 && setup.library().get(0) instanceof LibraryEntry builtIn) {
            try (InputStream in = Library.open(builtIn)) {
                files.put("cells.lib", new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return files;
    }
}
