package fpdse.benchmarks;

import com.google.common.collect.Lists;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.cost.Power;
import fpdse.evaluators.internal.cost.Transitions;
import fpdse.evaluators.internal.mapping.timing.MappedNetlist;
import fpdse.evaluators.internal.mapping.timing.Timing;
import fpdse.evaluators.internal.pipeline.Realisation;
import fpdse.evaluators.internal.pipeline.Realiser;
import fpdse.evaluators.internal.synthesis.Flow;
import fpdse.evaluators.internal.verilog.MappedVerilog;
import fpdse.evaluators.internal.verilog.Sdc;
import fpdse.fixtures.Designs;
import fpdse.fixtures.PowerReport;
import fpdse.internal.assembly.Assembly;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.space.Design;
import fpdse.internal.space.Implementation;
import fpdse.internal.tool.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Our figures against those of Yosys, OpenSTA and Icarus, on a few designs of each unit. Each argument is a library. */
final class Agreement {
    private static final double ACTIVITY = 0.2;
    private static final double FREQUENCY_MHZ = 20;

    /** The gaps are ours over theirs, less one. */
    private record Finding(Design design, Map<String, Double> gaps, Flow.Figures ours, Flow.Figures synthesised) {}

    private Agreement() {}

    /** So many designs of each unit in each format. Several in one format give pairs that differ in structure alone. */
    static List<Design> designs(int binary16, int binary32) {
        List<Design> designs = new ArrayList<>();
        for (String unit : Designs.UNITS) {
            String yaml =
                    Harness.CATALOG
                            .keysOf(List.of(Harness.CATALOG.unit(unit)), Harness.CATALOG.target("cells"))
                            .stream()
                            .filter(key -> !key.contains("@"))
                            .map(key -> key + ": all")
                            .collect(Collectors.joining(", ", "unit: " + unit + "\ncomponents: {", "}\nformat: "));
            if (Harness.CATALOG.unit(unit).offers().dotProduct()) {
                designs.addAll(
                        Harness.sample(Harness.space(yaml + "e4m3\nresult_format: binary16"), binary16 + binary32));
                continue;
            }
            designs.addAll(Harness.sample(Harness.space(yaml + "binary16"), binary16));
            // Both formats are drawn in the same order, so the first few would repeat those above.
            designs.addAll(Harness.sample(Harness.space(yaml + "binary32"), binary16 + binary32).stream()
                    .skip(binary16)
                    .toList());
        }
        return designs;
    }

    /** Two of each scalar unit, in binary16. Timed Icarus needs minutes for a larger design. */
    private static List<Design> small() {
        return designs(2, 0).stream()
                .filter(design -> !Harness.CATALOG.unit(design.unit()).offers().dotProduct())
                .toList();
    }

    /** With synthesis, Yosys also maps each design in its own way, which takes ten times as long. */
    static void run(List<String> libraries, boolean synthesis) {
        for (String library : libraries.isEmpty() ? List.of(Harness.OSU018) : libraries) {
            Flow flow = Harness.flow(library, Duration.ofMinutes(5));
            List<Finding> findings = (synthesis ? designs(3, 1) : small())
                    .parallelStream()
                            .map(design -> measure(flow, design, synthesis))
                            .toList();
            TextTable table = new TextTable();
            table.row(Path.of(library).getFileName() + ", " + findings.size() + " designs", "median", "least", "most");
            for (String what : findings.get(0).gaps().keySet()) {
                double[] gaps = findings.stream()
                        .mapToDouble(finding -> finding.gaps().get(what))
                        .sorted()
                        .toArray();
                table.row(
                        what,
                        Harness.percent(Harness.median(DoubleStream.of(gaps))),
                        Harness.percent(gaps[0]),
                        Harness.percent(gaps[gaps.length - 1]));
            }
            if (synthesis) {
                addOrders(findings, table);
            }
            Harness.print(table);
        }
    }

    private static void addOrders(List<Finding> findings, TextTable table) {
        BiPredicate<Design, Design> alike =
                (a, b) -> a.unit().equals(b.unit()) && a.format().equals(b.format());
        table.row("same order by area", order(findings, Flow.Figures::area, (a, b) -> true));
        table.row("  within one unit and format", order(findings, Flow.Figures::area, alike));
        table.row("same order by delay", order(findings, Flow.Figures::delay, (a, b) -> true));
        table.row("  within one unit and format", order(findings, Flow.Figures::delay, alike));
    }

    /** Of the pairs that synthesis sets more than 10% apart. */
    private static String order(
            List<Finding> findings, ToDoubleFunction<Flow.Figures> figure, BiPredicate<Design, Design> counted) {
        List<Boolean> same = Lists.cartesianProduct(findings, findings).stream()
                .filter(pair -> counted.test(pair.get(0).design(), pair.get(1).design())
                        && figure.applyAsDouble(pair.get(0).synthesised())
                                > 1.1 * figure.applyAsDouble(pair.get(1).synthesised()))
                .map(pair -> figure.applyAsDouble(pair.get(0).ours())
                        > figure.applyAsDouble(pair.get(1).ours()))
                .toList();
        int agreed = Collections.frequency(same, true);
        return Harness.percent((double) agreed / same.size()) + " (" + agreed + "/" + same.size() + ")";
    }

    private static Finding measure(Flow flow, Design design, boolean synthesis) {
        Assembly unit = Assembly.of(Harness.CATALOG, design);
        Realisation built = Realiser.realise(flow.technology(), unit.netlist(), Implementation.DEFAULT);
        MappedVerilog verilog = new MappedVerilog(built, flow.technology().library());
        MappedNetlist mapped = built.mapped().netlist();
        Timing timing = new Timing(mapped);
        Map<String, Double> gaps = new LinkedHashMap<>();
        try (Scratch scratch = flow.open(verilog.module(Flow.TOP))) {
            String sdc = Sdc.of(flow.technology(), verilog, FREQUENCY_MHZ);
            gaps.put("area / Yosys stat", (mapped.area() + verilog.ties().area()) / flow.area(scratch));
            gaps.put("delay / OpenSTA", timing.delay() / flow.delay(scratch, sdc));
            PowerReport theirs = PowerReport.parse(flow.analyse(scratch, sdc, PowerReport.commands(ACTIVITY)));
            Power power = Power.of(
                            mapped,
                            timing,
                            DoubleStream.generate(() -> ACTIVITY)
                                    .limit(mapped.nets())
                                    .toArray(),
                            FREQUENCY_MHZ)
                    .plus(verilog.ties(), mapped);
            gaps.put("power / OpenSTA as printed", power.total() / theirs.printedTotal());
            gaps.put("power / OpenSTA corrected", power.total() / theirs.total());
            gaps.put("  switching", power.switching() / theirs.switching());
            gaps.put("  internal", power.internal() / theirs.internal());
            gaps.put("  leakage", power.leakage() / theirs.leakage());
        }
        Transitions steps = Transitions.of(
                new SpaceSetup(Harness.space("unit: " + design.unit()))
                        .scenarios()
                        .get(0),
                unit.contract(),
                256);
        gaps.put("transitions / Icarus", TimedIcarus.ratio(mapped, timing, steps));
        Flow.Figures ours = new Flow.Figures(mapped.area(), timing.delay());
        Flow.Figures synthesised = synthesis ? flow.synthesise(built.pipeline(), Implementation.DEFAULT) : ours;
        if (synthesis) {
            gaps.put("area / own synthesis", mapped.area() / synthesised.area());
            gaps.put("delay / own synthesis", timing.delay() / synthesised.delay());
        }
        gaps.replaceAll((what, ratio) -> ratio - 1);
        return new Finding(design, gaps, ours, synthesised);
    }
}
