package fpdse.internal.space;

import fpdse.internal.catalog.Absence;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.catalog.Entry;
import fpdse.internal.catalog.SlotEntry;
import fpdse.internal.catalog.TargetEntry;
import fpdse.internal.catalog.Use;
import fpdse.internal.text.Names;
import fpdse.internal.yaml.YamlNode;
import fpdse.plugin.Parameter;
import fpdse.plugin.Slot;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the {@code components} key. */
final class ComponentsReader {
    private ComponentsReader() {}

    /** Adds to {@code widened} the keys that say {@code all}. */
    static Map<String, List<Choice>> read(
            @Nullable YamlNode node,
            Catalog catalog,
            TargetEntry target,
            List<Entry> units,
            ImportReader imports,
            List<String> notes,
            Set<String> widened) {
        List<String> keys = catalog.keysOf(units, target);
        String unitNames = Names.list(units.stream().map(Entry::name).toList());
        Map<String, List<Choice>> given = new HashMap<>();
        for (YamlNode.Field field : node == null ? List.<YamlNode.Field>of() : node.fields()) {
            Optional<SlotEntry> unused = Names.match(
                            field.key().text(), catalog.slots().keySet())
                    .filter(name -> !keys.contains(name))
                    .map(catalog::slot);
            if (unused.isPresent()
                    && !unused.get().type().getAnnotation(Slot.class).common()) {
                throw field.key()
                        .error(unitNames + " has no slot \"" + unused.get().name() + "\". Its slots are "
                                + Names.list(keys.stream()
                                        .filter(key -> !key.contains("@"))
                                        .toList()));
            }
            String key = unused.map(SlotEntry::name).orElseGet(() -> field.key().oneOf("slot of " + unitNames, keys));
            given.put(key, field.value().distinct(item -> options(item, catalog.slot(key), catalog, target, imports)));
            if (field.value().oneOrMore().stream().anyMatch(ComponentsReader::isAll)) {
                widened.add(key);
            }
            if (unused.isPresent()) {
                notes.add(field.key().place() + ": " + unitNames + " has no " + key + ", so this line changes nothing");
            }
        }
        Map<String, List<Choice>> components = new LinkedHashMap<>();
        for (String key : keys) {
            if (given.containsKey(key) || !key.contains("@")) {
                components.put(
                        key,
                        given.getOrDefault(
                                key, List.of(Choice.of(catalog.slot(key).defaultOn(target)))));
            }
        }
        return components;
    }

    /** A slot's name among the keys of another map gets the way out, and not that map's list of keys. */
    static void refuseStraySlots(YamlNode map, Collection<String> keys, Catalog catalog) {
        for (YamlNode.Field field : map.fields()) {
            String key = field.key().text();
            if (Names.match(key, keys).isEmpty()
                    && Names.match(Use.slotOf(key), catalog.slots().keySet()).isPresent()) {
                throw field.key().error(Names.quote(key) + " is a slot, and goes under \"components\"");
            }
        }
    }

    static boolean isAll(YamlNode item) {
        return item.isScalar() && Names.fold(item.text()).equals("all");
    }

    private static List<Choice> options(
            YamlNode item, SlotEntry slot, Catalog catalog, TargetEntry target, ImportReader imports) {
        if (isAll(item)) {
            return slot.choicesOn(target).stream()
                    .filter(Entry::isAmongAll)
                    .map(Choice::of)
                    .toList();
        }
        YamlNode type = Values.type(item, slot.name());
        Optional<String> absent = Absence.ofChoice(type.text(), slot, catalog, target);
        if (absent.isPresent()) {
            throw type.error(absent.get());
        }
        Entry entry = slot.choice(type.oneOf(
                slot.name(), slot.choicesOn(target).stream().map(Entry::name).toList()));
        List<Choice> options = List.of(Choice.of(entry));
        Map<String, YamlNode> given = Values.given(item, entry);
        for (Parameter parameter : entry.parameters()) {
            YamlNode node = given.get(parameter.name());
            if (node != null) {
                List<String> values = Values.options(node, parameter);
                if ((long) options.size() * values.size() > Values.MAX_OPTIONS) {
                    throw node.error("a component may have at most " + Values.MAX_OPTIONS + " settings");
                }
                options = options.stream()
                        .flatMap(option -> values.stream().map(value -> option.with(parameter.name(), value)))
                        .toList();
            }
        }
        Values.requireAll(item, entry, options.get(0));
        return entry.imports()
                ? options.stream()
                        .map(option -> imports.core(item, entry, option))
                        .toList()
                : options;
    }
}
