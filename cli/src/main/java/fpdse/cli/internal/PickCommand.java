package fpdse.cli.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import fpdse.cli.internal.text.Shell;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.Editions;
import fpdse.internal.run.Manifest;
import fpdse.internal.run.StoredRun;
import fpdse.internal.space.SpaceWriter;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Chooses one design of a run. */
@Command(
        name = "pick",
        description = "Print a run's best feasible design under some conditions, as a design file.",
        footerHeading = "%nExample:%n",
        footer = "  fpdse pick runs/hub-adder --minimize area --where 'bias<=0.01' --where 'delay<=8' > best.yaml")
final class PickCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "RUN", description = "A run folder.")
    private Path folder;

    @Option(
            names = {"--minimize", "--minimise"},
            required = true,
            split = ",",
            paramLabel = "METRIC",
            description =
                    "A metric or a width to minimise. Further metrics break ties, and after them the run's objectives.")
    private List<String> minimise = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description = "Such as 'delay<=8', 'fraction>=10' or 'injector=parity'. May be repeated.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--json",
            description = "Print JSON, whose keys are the CSV's columns, with the design file under \"design_file\".")
    private boolean json;

    @Override
    public Integer call() {
        try (StoredRun run = StoredRun.open(folder)) {
            Catalog catalog = Catalog.load(List.of());
            Manifest manifest = Editions.pin(run.manifest(), catalog);
            if (manifest.isOutdatedBy(catalog)) {
                main.warn("this version computes figures differently than fpdse " + run.writtenBy() + ", which stored "
                        + folder + ". Search with --resume to score its designs anew");
            }
            run.successor()
                    .ifPresent(
                            later -> main.warn("picking from " + folder + ", though " + later + " holds a later run"));
            List<String> goals = minimise.stream()
                    .map(name -> WhereClause.column(name, manifest, catalog))
                    .toList();
            List<WhereClause> conditions = where.stream()
                    .map(text -> WhereClause.parse(text, manifest, catalog, column -> valuesOf(run, column)))
                    .toList();
            Comparator<Evaluation> order = Comparator.<Evaluation>comparingInt(
                            found -> broken(conditions, found).size())
                    .thenComparingDouble(found -> conditions.stream()
                            .filter(condition -> !condition.test().test(found))
                            .mapToDouble(condition -> condition.distance().applyAsDouble(found))
                            .sum());
            for (String column : Iterables.concat(goals, manifest.objectives())) {
                order = order.thenComparingDouble(found -> WhereClause.value(found, column));
            }
            Optional<Evaluation> best = best(run, goals.get(0), order);
            if (best.isEmpty() || !broken(conditions, best.get()).isEmpty()) {
                main.err.println(folder + ": "
                        + best.map(found -> "no feasible design meets all the conditions. The nearest is "
                                        + found.design().id() + ". It breaks "
                                        + Names.list(broken(conditions, found)))
                                .orElse("no feasible design has " + goals.get(0)));
                return Main.NO_FEASIBLE_DESIGN;
            }
            List<String> doubts = conditions.stream()
                    .flatMap(condition -> best
                            .get()
                            .doubt(condition.column(), condition.most(), "--where " + Shell.quote(condition.text()))
                            .stream())
                    .toList();
            Iterables.concat(best.get().warnings(), doubts).forEach(main::warn);
            if (json) {
                ObjectNode root = JsonOutput.design(best.get(), manifest);
                JsonOutput.putTarget(root, manifest.target());
                doubts.forEach(root.withArrayProperty("warnings")::add);
                main.out.println(root.put(
                                "design_file",
                                SpaceWriter.designFile(
                                        manifest.space(), best.get().design()))
                        .toPrettyString());
            } else {
                print(best.get(), manifest);
            }
            return Main.DONE;
        }
    }

    private static Set<String> valuesOf(StoredRun run, String column) {
        Set<String> values = new TreeSet<>();
        run.forEach(found -> values.add(found.design().cell(column)));
        values.remove("");
        return values;
    }

    private static List<String> broken(List<WhereClause> conditions, Evaluation found) {
        return conditions.stream()
                .filter(condition -> !condition.test().test(found))
                .map(condition -> condition.text() + " with "
                        + Optional.ofNullable(found.figures().get(condition.column()))
                                .map(Numbers::print)
                                .orElse(Names.quote(found.design().cell(condition.column()))))
                .toList();
    }

    private static Optional<Evaluation> best(StoredRun run, String goal, Comparator<Evaluation> order) {
        AtomicReference<Optional<Evaluation>> best = new AtomicReference<>(Optional.empty());
        run.forEach(found -> {
            if (found.status() == Status.OK && !Double.isNaN(WhereClause.value(found, goal))) {
                best.updateAndGet(known ->
                        known.filter(other -> order.compare(other, found) <= 0).or(() -> Optional.of(found)));
            }
        });
        return requireNonNull(best.get());
    }

    private void print(Evaluation found, Manifest manifest) {
        manifest.metrics().stream()
                .filter(metric -> !metric.name().isEmpty() && found.figures().containsKey(metric.column()))
                .forEach(metric ->
                        main.out.println("# " + metric.column() + ": " + Numbers.print(found.figure(metric.column()))));
        main.out.print(SpaceWriter.designFile(manifest.space(), found.design()));
    }
}
