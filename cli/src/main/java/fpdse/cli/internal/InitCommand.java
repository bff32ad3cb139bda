package fpdse.cli.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import fpdse.cli.internal.module.ModuleSpace;
import fpdse.cli.internal.text.Shell;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.MetricEntry;
import fpdse.internal.catalog.SlotEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.hdl.ModuleFiles;
import fpdse.internal.run.AtomicFiles;
import fpdse.internal.space.Formats;
import fpdse.internal.text.Names;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes a space to start from. */
@Command(
        name = "init",
        description = "Write a commented starting space for a unit, or for a module of your own, and print it.",
        footerHeading = "%nExamples:%n",
        footer = {"  fpdse init ieee-multiplier --out mine.yaml", "  fpdse init my_add.v"})
final class InitCommand implements Callable<Integer> {
    private static final int COMMENT_COLUMN = 29;

    @ParentCommand
    private Main main;

    @CommandLine.Parameters(
            paramLabel = "UNIT|FILE",
            arity = "1..*",
            description = "A unit that \"fpdse components\" lists, or the Verilog, AIGER or BLIF files of a module.")
    private List<String> names;

    @Option(
            names = "--top",
            paramLabel = "MODULE",
            description = "The module to take. Default: the only one that nothing instantiates.")
    private String top = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write, or - for none. An existing one is never replaced.")
    private @Nullable Path out;

    @Option(
            names = "--target",
            paramLabel = "NAME",
            description = "cells (the default), or a family of FPGAs such as xilinx7 or ice40.")
    private String target = TargetEntry.CELLS;

    @Override
    public Integer call() throws IOException {
        Catalog catalog = main.catalog();
        Path file;
        String text;
        if (ModuleFiles.isModule(names.get(0)) || names.size() > 1) {
            ModuleSpace module = new ModuleSpace(catalog, names, top);
            module.guesses().forEach(main::warn);
            file = out != null ? out : Path.of(module.name() + ".yaml");
            text = space(
                    catalog,
                    module.guesses().stream()
                                    .map(line -> "# fpdse " + oneLine(line) + "\n")
                                    .collect(Collectors.joining())
                            + module.keys(requireNonNull(file.toAbsolutePath().getParent())),
                    module.slots(),
                    catalog.target(target));
        } else {
            Entry unit = catalog.unit(
                    Names.choose(names.get(0), "unit", catalog.units().keySet()));
            if (unit.imports()) {
                throw new InputException("the unit " + unit.name()
                        + " needs a module. Name its file instead, as in: fpdse init my_add.v");
            }
            file = out != null ? out : Path.of(unit.name() + ".yaml");
            text = space(
                    catalog, head(unit), catalog.keysOf(List.of(unit), catalog.target(target)), catalog.target(target));
        }
        if (!file.toString().equals("-")) {
            if (Files.exists(file) && !(Files.isRegularFile(file) && Files.size(file) == 0)) {
                throw new InputException(file + ": this file exists. Choose another with --out");
            }
            AtomicFiles.write(file, text);
            main.err.println("Wrote " + file + ". Edit it, and then: " + Shell.program() + " search "
                    + Shell.quote(file) + Shell.plugins(main.jars()));
        }
        main.out.print(text);
        return Main.DONE;
    }

    private static String head(Entry unit) {
        return """
                # %s
                unit: %s

                format:                      # or presets: %s
                  exponent: 5                # 2 to 11
                  fraction: [7, 10]          # 1 to 52; a number, a list, or {min: 7, max: 23, step: 2}

                """.formatted(oneLine(unit.summary()), unit.name(), Names.list(Formats.PRESETS.keySet()));
    }

    private static String space(Catalog catalog, String head, List<String> slots, TargetEntry target) {
        return head
                + """
                components:                  # a choice, a list of them, or all; left out, a slot takes its first choice
                %s
                workload: uniform            # %s
                %s
                objectives: [%s]
                # constraints:
                #   delay: {max: 12}

                search: {strategy: genetic, budget: 500, seed: 1}
                """.formatted(
                                slots.stream()
                                        .filter(key -> !key.contains("@"))
                                        .map(key -> slot(catalog.slot(key), target))
                                        .collect(Collectors.joining()),
                                Names.list(catalog.workloads().keySet()),
                                technology(catalog, target),
                                Names.list(catalog.metrics().values().stream()
                                        .filter(metric -> metric.usual() && target.has(metric.hardware()))
                                        .map(MetricEntry::name)
                                        .toList()));
    }

    private static String technology(Catalog catalog, TargetEntry target) {
        return target.isFpga()
                ? Strings.padEnd("target: " + target, COMMENT_COLUMN, ' ') + "# "
                        + Names.list(catalog.targets().keySet()) + "\n"
                : """
                library: %s              # or Liberty files, relative to this one
                frequency_mhz: 20
                """.formatted(catalog.libraries().keySet().iterator().next());
    }

    private static String slot(SlotEntry slot, TargetEntry target) {
        List<String> names = Stream.concat(Stream.of(slot.defaultOn(target)), slot.choicesOn(target).stream())
                .map(Entry::name)
                .distinct()
                .toList();
        return "  # " + oneLine(slot.summary()) + ": " + Names.list(names) + "\n  " + slot.name() + ": all\n";
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\R", " ");
    }
}
