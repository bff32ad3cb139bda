package fpdse.cli.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import fpdse.cli.internal.text.TextTable;
import fpdse.evaluators.internal.accuracy.SumRange;
import fpdse.internal.assembly.DesignEvaluator;
import fpdse.internal.assembly.SpaceSetup;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.search.Search;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.MeasurementConditions;
import fpdse.internal.space.Space;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Validates a space, its library and its workloads, and evaluates nothing. */
@Command(
        name = "check",
        description = "Validate a space; count its legal designs and what was ruled out.",
        footerHeading = "%nExample:%n",
        footer = "  fpdse check spaces/hub-adder.yaml")
final class CheckCommand implements Runnable {
    /** Most sums lie some bits below the largest, and the cuts of many products add up. */
    private static final int SPARE_BITS = 7;

    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "SPACE", description = "The space file.")
    private Path file;

    @CommandLine.Option(
            names = "--json",
            description = "Print the counts, the target, the clock and the objectives as JSON.")
    private boolean json;

    @CommandLine.Mixin
    private TargetOptions target;

    @Override
    public void run() {
        Space space = main.space(file, target);
        DesignSpace designs = new DesignSpace(space);
        long planned = Search.planned(designs);
        SpaceSetup setup = new DesignEvaluator(space).setup();
        Map<String, Design> unused = ResolvedDesign.references(space);
        Iterables.concat(space.catalog().imports().notes(), setup.warnings()).forEach(main::warn);
        if (json) {
            printJson(designs, planned, setup);
        } else {
            print(designs, planned, setup);
        }
    }

    private void printJson(DesignSpace designs, long planned, SpaceSetup setup) {
        Space space = designs.space();
        ObjectNode root = JsonOutput.object().put("designs", designs.size()).put("evolves", designs.evolves());
        designs.ruledOut().forEach(root.putObject("ruled_out")::put);
        root.put("strategy", space.search().strategy().toString()).put("planned", planned);
        space.objectives().stream().map(MetricEntry::column).forEach(root.putArray("objectives")::add);
        if (accumulates(space)) {
            sumMsb(setup).ifPresent(msb -> root.put("msb", msb));
        }
        root.put("target", space.target().name());
        double clock = space.conditions().clockMhz();
        JsonOutput.put(root, "clock_mhz", clock > 0 ? clock : null);
        JsonOutput.put(root, "frequency_mhz", space.conditions().frequencyMhz());
        setup.descriptions().forEach(root.putArray("workloads")::add);
        Iterables.concat(space.notes(), setup.warnings()).forEach(root.putArray("warnings")::add);
        main.out.println(root.toPrettyString());
    }

    private static boolean accumulates(Space space) {
        return space.units().stream().anyMatch(unit -> unit.offers().accumulates());
    }

    private static OptionalInt sumMsb(SpaceSetup setup) {
        return setup.scenarios().stream()
                .flatMapToInt(scenario -> SumRange.msb(scenario, setup.space().types()).stream())
                .max();
    }

    private static String window(int msb, Space space) {
        int fraction = space.types().stream()
                .mapToInt(types -> types.result().format().fraction())
                .max()
                .orElseThrow();
        return "The running sums stay below 2^" + msb + ", so a fixed register needs \"msb: " + msb
                + "\" for these samples. Leave room for other data. For the accuracy of the result's format, search from \"lsb: "
                + (msb - fraction - SPARE_BITS) + "\" up.";
    }

    private static String clock(MeasurementConditions conditions) {
        return conditions.clockMhz() > 0
                ? "Every design must meet a clock of " + Numbers.print(conditions.clockMhz()) + " MHz ("
                        + Numbers.print(1000 / conditions.clockMhz(), 4) + " ns)."
                : "There is no clock to meet."
                        + (conditions.target().isFpga()
                                ? ""
                                : " Power is reported at " + Numbers.print(conditions.frequencyMhz()) + " MHz.");
    }

    private void print(DesignSpace designs, long planned, SpaceSetup setup) {
        Space space = designs.space();
        main.out.println(designs.size() + " legal design" + (designs.size() == 1 ? "" : "s")
                + (designs.evolves() ? ", before counting the structures that evolve within them" : ""));
        if (!designs.ruledOut().isEmpty()) {
            main.out.println("Ruled out:");
            TextTable table = new TextTable();
            designs.ruledOut().forEach((rule, count) -> table.row("", count, rule));
            table.print(main.out);
        }
        setup.descriptions().forEach(main.out::println);
        if (accumulates(space)) {
            OptionalInt msb = sumMsb(setup);
            main.out.println(
                    msb.isEmpty()
                            ? "Every sum is 0 once the operands are encoded, so these samples say nothing of a register's range."
                            : window(msb.getAsInt(), space));
        }
        if (space.target().isFpga()) {
            main.out.println(
                    "The target is " + space.target() + ": " + space.target().summary() + ".");
        }
        main.out.println(clock(space.conditions()));
        main.out.println("The " + space.search().strategy() + " search will evaluate up to " + planned
                + ", and minimise "
                + Names.list(space.objectives().stream().map(MetricEntry::name).toList()) + ".");
    }
}
