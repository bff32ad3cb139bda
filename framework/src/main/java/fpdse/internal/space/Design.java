package fpdse.internal.space;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.hash.Hashing;
import com.google.common.io.BaseEncoding;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.Naming;
import fpdse.internal.catalog.SlotEntry;
import fpdse.internal.catalog.Use;
import fpdse.number.Format;
import fpdse.number.IntegerType;
import fpdse.number.NumberType;
import fpdse.number.Operator;
import fpdse.number.PortTypes;
import fpdse.plugin.Imported;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One point of a space. Runs store it as JSON, so its components' names are part of the run format.
 *
 * @param choices one for each slot and each {@code slot@place} that applies. A slot with places holds the choice of its first.
 * @param settings the {@link Settings} that are not at their default. Run format 1 has none
 */
public record Design(String id, String unit, Format format, Map<String, Choice> choices, Map<String, String> settings) {
    public Design {
        choices = ImmutableMap.copyOf(choices);
        settings = ImmutableSortedMap.copyOf(Objects.requireNonNullElse(settings, Map.of()));
    }

    /** Derives the id. Defaults are left out of it, so that it outlives the addition of a slot, a place or a parameter. */
    public static Design of(
            Catalog catalog, String unit, Format format, Map<String, Choice> choices, Map<String, String> settings) {
        StringBuilder text = new StringBuilder(unit + " " + format.exponent() + " " + format.fraction());
        new TreeMap<>(choices).forEach((key, choice) -> {
            SlotEntry slot = catalog.slot(key);
            if (!choice.equals(key.equals(slot.name()) ? Choice.of(slot.fallback()) : choices.get(slot.name()))) {
                text.append('\n').append(key).append('=').append(choice.type());
                Map<String, String> defaults =
                        Choice.of(slot.choice(choice.type())).parameters();
                choice.parameters().forEach((name, value) -> {
                    if (!value.equals(defaults.get(name))) {
                        text.append('\t').append(name).append('=').append(value);
                    }
                });
            }
        });
        new TreeMap<>(settings)
                .forEach((key, value) ->
                        text.append('\n').append(key).append(':').append(value));
        String hash = BaseEncoding.base32()
                .lowerCase()
                .encode(Hashing.sha256().hashString(text, UTF_8).asBytes());
        // The leading letter keeps spreadsheets from reading an id as a number.
        return new Design("d" + hash.substring(0, 11), unit, format, choices, settings);
    }

    /** The type of its operands. */
    public NumberType type() {
        return Formats.type(format, setting(Settings.ENCODING));
    }

    public PortTypes types() {
        return Settings.types(type(), settings);
    }

    /** Of a unit that iterates; 0 for all of them. */
    public int stepsPerCycle() {
        return Integer.parseInt(settings.getOrDefault(Settings.STEPS_PER_CYCLE, "0"));
    }

    /** What its unit offers, the main one first. */
    public List<Operator> operations(Catalog catalog) {
        Entry entry = catalog.unit(unit);
        return entry.imports()
                ? catalog.imports().get(setting(unit + "." + Imported.SOURCE)).operations()
                : Settings.operations(entry, settings.containsKey(Settings.FORMAT_B));
    }

    /** Its unit, with the values of that unit's parameters. */
    public Choice unitChoice(Entry entry) {
        return Settings.unit(entry, settings);
    }

    private String setting(String key) {
        String value = settings.get(key);
        return value != null
                ? value
                : Settings.FORMATS.contains(key) ? Formats.name(type()) : Settings.fallback(key, false);
    }

    /** The choices that say something: every slot, and the places that differ from theirs. */
    public Map<String, Choice> distinctChoices() {
        Map<String, Choice> distinct = new LinkedHashMap<>();
        choices.forEach((key, choice) -> {
            if (key.equals(Use.slotOf(key)) || !choice.equals(choices.get(Use.slotOf(key)))) {
                distinct.put(key, choice);
            }
        });
        return distinct;
    }

    /** The text under a CSV column that describes designs; empty where it does not apply. */
    public String cell(String column) {
        int dot = column.indexOf('.');
        Choice choice = choices.get(dot < 0 ? column : column.substring(0, dot));
        return switch (column) {
            case "id" -> id;
            case "unit" -> unit;
            case "exponent" -> type() instanceof IntegerType ? "" : Integer.toString(format.exponent());
            case "fraction" -> type() instanceof IntegerType ? "" : Integer.toString(format.fraction());
            default ->
                choice == null
                        ? setting(column.replaceFirst("^" + Naming.PREFIX, ""))
                        : dot < 0 ? choice.type() : choice.parameters().getOrDefault(column.substring(dot + 1), "");
        };
    }

    /** One line for people. */
    public String describe() {
        return unit + (type() instanceof IntegerType ? "" : " E=" + format.exponent() + " F=" + format.fraction()) + " "
                + Stream.concat(settings.entrySet().stream(), distinctChoices().entrySet().stream())
                        .map(e -> e.getKey() + "=" + e.getValue())
                        .collect(Collectors.joining(" "));
    }
}
