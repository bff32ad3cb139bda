package fpdse.cli.internal;

import fpdse.cli.internal.text.TextTable;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.SlotEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.space.Formats;
import fpdse.internal.space.WorkloadSpec;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.plugin.Parameter;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Prints the catalog. */
@Command(
        name = "components",
        description = "List the units, slots, choices, parameters, rules, workloads, metrics and targets.",
        footerHeading = "%nExample:%n",
        footer = "  fpdse components hub-adder")
final class ComponentsCommand implements Runnable {
    @ParentCommand
    private Main main;

    @CommandLine.Parameters(paramLabel = "UNIT", arity = "0..1", description = "Show only this unit and its slots.")
    private @Nullable String unit;

    @Override
    public void run() {
        Catalog catalog = main.catalog();
        List<Entry> units = unit == null
                ? List.copyOf(catalog.units().values())
                : List.of(
                        catalog.unit(Names.choose(unit, "unit", catalog.units().keySet())));
        TextTable table = section("Units");
        for (Entry entry : units) {
            table.row("", entry.name(), entry.summary());
            table.row(
                    "",
                    "",
                    "operations: " + Names.list(entry.operations()) + "; slots: "
                            + Names.list(catalog.keysOf(List.of(entry)).stream()
                                    .filter(key -> !key.contains("@"))
                                    .toList()));
        }
        table.print(main.out);
        List<String> keys = catalog.keysOf(units);
        for (SlotEntry slot : catalog.slots().values()) {
            if (unit == null || keys.contains(slot.name())) {
                List<String> places = keys.stream()
                        .filter(key -> key.startsWith(slot.name() + "@"))
                        .toList();
                entries(
                        "\n" + slot.name() + ": " + slot.summary()
                                + (places.isEmpty() ? "" : "\n  places: " + Names.list(places)),
                        slot.choices().values(),
                        slot.fallback(),
                        choice -> whereItExists(choice, slot, catalog),
                        keys);
            }
        }
        if (unit == null) {
            entries(
                    "\nWorkloads (each also takes " + Names.list(WorkloadSpec.KEYS.subList(1, WorkloadSpec.KEYS.size()))
                            + ")",
                    catalog.workloads().values(),
                    catalog.workloads().values().iterator().next(),
                    workload -> Optional.empty(),
                    keys);
            catalog.evaluators().values().forEach(evaluator -> metrics(evaluator, catalog));
            targets(catalog);
            main.out.println("\nFormat presets: " + Names.list(Formats.PRESETS.keySet()) + "\nBuilt-in libraries: "
                    + Names.list(catalog.libraries().keySet()));
        }
    }

    private TextTable section(String heading) {
        main.out.println(heading);
        return new TextTable();
    }

    private void entries(
            String heading,
            Collection<Entry> entries,
            Entry fallback,
            Function<Entry, Optional<String>> remark,
            List<String> keys) {
        TextTable table = section(heading);
        for (Entry entry : entries) {
            table.row("", entry.name() + (entry.equals(fallback) ? " (default)" : ""), entry.summary());
            remark.apply(entry).ifPresent(text -> table.row("", "", text));
            entry.promises().stream()
                    .filter(kept -> !kept.equals(entry.name()))
                    .forEach(kept -> table.row("", "", "keeps the promises of " + kept));
            entry.needs().stream()
                    .filter(rule -> keys.contains(rule.slot()))
                    .forEach(rule -> table.row("", "", "needs " + rule));
            entry.parameters()
                    .forEach(parameter ->
                            table.row("", "", parameter.name() + ": " + parameter.summary() + limits(parameter)));
        }
        table.print(main.out);
    }

    /** Empty for a choice that every target has. */
    private static Optional<String> whereItExists(Entry choice, SlotEntry slot, Catalog catalog) {
        return choice.hardware().isEmpty()
                ? Optional.empty()
                : Optional.of("only on "
                        + Names.list(catalog.targetsWith(choice.hardware()).stream()
                                .map(target ->
                                        target + (slot.defaultOn(target).equals(choice) ? " (the default there)" : ""))
                                .toList()));
    }

    private static String limits(Parameter parameter) {
        StringJoiner text = new StringJoiner("; ", " (", ")").setEmptyValue("");
        if (Math.abs(parameter.min()) < 1e100 && Math.abs(parameter.max()) < 1e100) {
            text.add(Numbers.print(parameter.min()) + " to " + Numbers.print(parameter.max()));
        }
        if (!parameter.fallback().isEmpty()) {
            text.add("default " + parameter.fallback());
        }
        return text.toString();
    }

    private void metrics(Entry evaluator, Catalog catalog) {
        TextTable table = section("\nEvaluator " + evaluator.name()
                + (catalog.isOptional(evaluator) ? " (optional)" : "") + ": " + evaluator.summary());
        evaluator
                .metrics()
                .forEach(metric -> table.row(
                        "",
                        metric.name(),
                        metric.column(),
                        metric.summary()
                                + (metric.hardware().isEmpty()
                                        ? ""
                                        : " (only on " + Names.list(catalog.targetsWith(metric.hardware())) + ")")));
        table.print(main.out);
    }

    private void targets(Catalog catalog) {
        TextTable table = section("\nTargets");
        catalog.targets()
                .forEach((name, target) -> table.row(
                        "",
                        name + (name.equals(TargetEntry.CELLS) ? " (default)" : ""),
                        target.summary(),
                        "has " + Names.list(target.hardware())));
        table.print(main.out);
    }
}
