package fpdse.cli.internal.report;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import fpdse.cli.internal.summary.AnswerTable;
import fpdse.cli.internal.summary.Highlights;
import fpdse.cli.internal.text.Shell;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.run.Column;
import fpdse.internal.run.Manifest;
import fpdse.internal.run.StoredRun;
import fpdse.internal.run.Warnings;
import fpdse.internal.search.Hypervolume;
import fpdse.internal.space.Design;
import fpdse.internal.space.Settings;
import fpdse.internal.study.Influence;
import fpdse.internal.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page for one run, or for several laid over each other. Each keeps its own front. */
public final class Report {
    public static final String FILE = "report.html";

    private static final int MAX_STEPS = 500;

    /** The folder and the plug-in flags are quoted for a shell. */
    private record Run(
            String label,
            String folder,
            String plugins,
            String summary,
            List<String> warnings,
            List<String> objectives,
            List<Hypervolume.Step> hypervolume,
            List<Effect> effects,
            String deciding,
            List<String> shortList,
            @Nullable AnswerTable answer) {}

    private record Described(List<String> choices, Map<String, Map<String, Double>> details) {}

    private final Map<String, Column> metrics = new LinkedHashMap<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final DesignTable table;
    private final List<Run> runs = new ArrayList<>();

    /** By row: the designs of the fronts and the references, the reason of each infeasible design, and the name of each reference. */
    private final Map<Integer, Described> described = new TreeMap<>();

    private final Map<Integer, String> reasons = new TreeMap<>();
    private final Map<Integer, String> references = new TreeMap<>();

    private Report(List<Path> folders) {
        Set<String> factors = new LinkedHashSet<>(List.of("run"));
        long capacity = 0;
        for (Path folder : folders) {
            try (StoredRun run = StoredRun.open(folder)) {
                Manifest manifest = run.manifest();
                manifest.metrics().forEach(metric -> metrics.putIfAbsent(metric.column(), metric));
                names.add(manifest.name());
                manifest.designColumns().stream()
                        .filter(column ->
                                !column.equals("id") && (!column.contains(".") || isUnitParameter(manifest, column)))
                        .forEach(factors::add);
                if (manifest.space().containsKey(Settings.STAGES)) {
                    factors.add(DesignTable.STAGES_ASKED);
                }
                capacity += run.size() + run.references().size();
            }
        }
        table = new DesignTable(factors, metrics.keySet(), Math.toIntExact(capacity));
    }

    /** A slot's parameters are part of its choice's label. */
    private static boolean isUnitParameter(Manifest manifest, String column) {
        return !manifest.designColumns().contains(column.substring(0, column.indexOf('.')));
    }

    /** Writes a run's own page, into its folder. */
    public static void write(Path folder, List<Path> jars) {
        write(List.of(folder), jars, folder.resolve(FILE));
    }

    /** The jars are those that the page's commands should name. */
    public static void write(List<Path> folders, List<Path> jars, Path file) {
        Report report = new Report(folders);

        for (Path folder : folders) {
            try (StoredRun run = StoredRun.open(folder)) {

                report.add(run, folder, jars);
            }
        }
        DesignTable table = report.table;
        Page.write(
                file,
                "report.html",
                ImmutableMap.of(
                        "program",
                        Shell.program(),
                        "title",
                        String.join(" and ", report.names),
                        "runs",
                        report.runs,
                        "metrics",
                        report.metrics.values(),
                        "ids",
                        table.ids,
                        "choices",
                        table.factors,
                        "described",
                        report.described,
                        "reasons",
                        report.reasons,
                        "references",
                        report.references,
                        "figures",
                        Maps.transformValues(table.figures, values -> Arrays.copyOf(values, table.ids.size()))),
                List.of("model.js", "scatter.js", "parallel.js", "table.js", "selected.js", "report.js"));
    }

    private void add(StoredRun run, Path folder, List<Path> jars) {
        List<Evaluation> front = run.front();
        Map<String, Evaluation> best =
                Maps.uniqueIndex(front, found -> found.design().id());
        Map<Status, Long> counts = new EnumMap<>(Status.class);
        Warnings warnings = new Warnings();
        best.values().forEach(warnings::addToFront);
        int first = table.ids.size();
        table.addRun(folder.toString());
        run.forEach(found -> {
            counts.merge(found.status(), 1L, Long::sum);
            warnings.add(found);
            if (found.status() == Status.OK) {
                int row = table.add(found);
                Optional.ofNullable(best.get(found.design().id()))
                        .ifPresent(whole -> described.put(row, describe(whole)));
            }
        });
        Manifest manifest = run.manifest();
        String summary = run.size() + " designs"
                + (manifest.target().equals(TargetEntry.CELLS) ? "" : " for " + manifest.target()) + " by "
                + manifest.search().strategy() + " search ("
                + Names.list(counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .toList()) + "), " + best.size()
                + " on the front of "
                + Names.list(manifest.objectives().stream()
                        .map(column -> manifest.metric(column).name())
                        .toList());
        List<Hypervolume.Step> steps = run.hypervolume();
        runs.add(new Run(
                folder.toString(),
                Shell.quote(folder),
                Shell.plugins(jars),
                summary,
                warnings.lines(),
                manifest.objectives(),
                Lists.partition(steps, 1 + steps.size() / MAX_STEPS).stream()
                        .map(group -> group.get(group.size() - 1))
                        .toList(),
                Effect.of(
                        table,
                        first,
                        metrics.values().stream()
                                .filter(metric -> !metric.name().isEmpty())
                                .map(Column::column)
                                .toList()),
                deciding(first, manifest.objectives().get(0)),
                front.isEmpty()
                        ? List.of()
                        : new Highlights(front, manifest.objectives())
                                .shortList().stream()
                                        .map(found -> found.design().id())
                                        .toList(),
                run.answer().map(answer -> AnswerTable.of(answer, manifest)).orElse(null)));
        // These come after the effects, which compare feasible designs alone.
        run.forEach(found -> {
            if (found.status() == Status.INFEASIBLE) {
                reasons.put(table.add(found), found.reason());
            }
        });
        run.references().forEach((name, found) -> {
            int row = table.add(found);
            references.put(row, name);
            described.put(row, describe(found));
        });
    }

    /** The choice that matters most to a figure, among the rows from {@code first} on. Empty if none does. */
    private String deciding(int first, String column) {
        int end = table.ids.size();
        if (first == end) {
            return "";
        }
        Influence influence = new Influence(Arrays.copyOfRange(requireNonNull(table.figures.get(column)), first, end));
        return influence
                .deciding(
                        Maps.transformValues(
                                table.factors, factor -> factor.codes().subList(first, end)),
                        1)
                .stream()
                .findFirst()
                .orElse("");
    }

    private static Described describe(Evaluation found) {
        Design design = found.design();
        return new Described(
                Stream.concat(
                                Stream.of("unit", "exponent", "fraction")
                                        .map(column -> column + ": " + design.cell(column)),
                                Stream.concat(
                                                design.settings().entrySet().stream(),
                                                design.distinctChoices().entrySet().stream())
                                        .map(choice -> choice.getKey() + ": " + choice.getValue()))
                        .toList(),
                found.details());
    }
}
