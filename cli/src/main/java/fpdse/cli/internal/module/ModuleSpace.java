package fpdse.cli.internal.module;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.hdl.Elaborated;
import fpdse.internal.hdl.ImportedModule;
import fpdse.internal.hdl.ModuleFiles;
import fpdse.internal.hdl.Outline;
import fpdse.internal.space.Formats;
import fpdse.internal.text.Names;
import fpdse.internal.words.Word;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.Operation;
import fpdse.plugin.InputException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A space for a user's module, and what had to be guessed for it. */
public final class ModuleSpace {
    /** Below this share of near results, a reading is no more than the least bad. */
    private static final double CONVINCING = 0.8;

    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final ModuleFiles files;
    private final Outline outline;
    private final ImportedModule module;
    private final Reading reading;
    private final Map<String, String> ports;
    private final Map<String, BigInteger> tie;

    /** The top module is the only one that nothing instantiates, unless it is named. */
    public ModuleSpace(Catalog catalog, List<String> names, String top) {
        if (!top.isEmpty() && !ModuleFiles.NAME.matcher(top).matches()) {
            throw new InputException("--top " + Names.quote(top) + " is not a plain Verilog name");
        }
        files = new ModuleFiles(
                names.stream().map(ModuleSpace::existing).distinct().toList(), top, Map.of(), List.of());
        Elaborated elaborated = catalog.imports().elaborate(files, PATIENCE);
        outline = elaborated.outline();
        PortGuess guess = PortGuess.of(outline);
        module = new ImportedModule(elaborated, guess.ports(), guess.tie());
        reading = Reading.best(module);
        tie = guess.tie();
        ports = new LinkedHashMap<>(guess.ports());
        IntStream.range(0, reading.order().size())
                .forEach(which -> ports.put(
                        ImportedModule.OPERANDS.get(which),
                        requireNonNull(guess.ports()
                                .get(ImportedModule.OPERANDS.get(reading.order().get(which))))));
        ports.entrySet().removeIf(port -> port.getKey().equals(port.getValue()));
    }

    private static Path existing(String name) {
        Path file = Path.of(name).toAbsolutePath().normalize();
        if (!Files.isRegularFile(file)) {
            throw new InputException(name + ": cannot read it: no such file");
        }
        return file;
    }

    public String name() {
        return outline.name().replaceAll("\\W", "_");
    }

    /** A line for each thing that the module does not say. */
    public List<String> guesses() {
        List<String> lines = new ArrayList<>();
        lines.add("guessed that " + outline.name() + " computes " + reading.operation() + " in "
                + Formats.name(reading.operands())
                + (reading.result().equals(reading.operands()) ? "" : ", to " + Formats.name(reading.result())) + ": "
                + Math.round(100 * reading.near())
                + "% of its results on trial operands are within two ULPs of that"
                + (reading.near() < CONVINCING
                        ? ". That is a poor fit, so check the operation, the format and the ties"
                        : ""));
        if (!ports.isEmpty()) {
            lines.add("guessed its ports from their widths and their order: " + flow(ports));
        }
        if (!tie.isEmpty()) {
            lines.add("guessed the constants on its other inputs from their names: " + flow(tie));
        }
        return lines;
    }

    private static String flow(Map<String, ?> map) {
        return map.entrySet().stream()
                .map(each ->
                        scalar(each.getKey()) + ": " + scalar(each.getValue().toString()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String scalar(String text) {
        return text.matches("[\\w./][\\w./-]*") && !text.equalsIgnoreCase("null")
                ? text
                : new TextNode(text).toString();
    }

    /** The keys that say what it is, with paths that are relative to a folder. */
    public String keys(Path folder) {
        List<String> paths = files.files().stream()
                .map(file -> scalar(
                        folder.toAbsolutePath().normalize().relativize(file).toString()))
                .toList();
        return "unit:\n  type: verilog\n  file: " + (paths.size() == 1 ? paths.get(0) : paths) + "\n"
                + (files.top().isEmpty() ? "" : "  top: " + files.top() + "\n")
                + (ports.isEmpty() ? "" : "  ports: " + flow(ports) + "\n")
                + (tie.isEmpty() ? "" : "  tie: " + flow(tie) + "\n")
                + "operation: " + reading.operation() + "\nformat: " + format(reading.operands()) + "\n"
                + (reading.result().equals(reading.operands())
                        ? ""
                        : "result_format: " + format(reading.result()) + "\n");
    }

    private static String format(NumberType type) {
        return type instanceof IntegerType || Formats.PRESETS.containsValue(type)
                ? Formats.name(type)
                : "{exponent: " + type.format().exponent() + ", fraction: "
                        + type.format().fraction() + ", encoding: " + Formats.encoding(type) + "}";
    }

    /** The slots that build something of it. */
    public List<String> slots() {
        Set<Word.Kind> kinds = module.kinds();
        Map<String, Set<Word.Kind>> builds = ImmutableMap.of(
                "adder",
                Set.of(Word.Kind.SUM, Word.Kind.AT_LEAST, Word.Kind.PRODUCT),
                "shifter",
                Set.of(Word.Kind.SHIFT_LEFT, Word.Kind.SHIFT_RIGHT, Word.Kind.SHIFT_SIGNED),
                "detector",
                Set.of(Word.Kind.LEADING_ZEROS),
                reading.operation().equals(Operation.SQUARE) ? "squarer" : "multiplier",
                Set.of(Word.Kind.PRODUCT),
                "tree",
                Set.of(Word.Kind.PRODUCT));
        return List.copyOf(Maps.filterValues(builds, some -> !Collections.disjoint(some, kinds))
                .keySet());
    }
}
