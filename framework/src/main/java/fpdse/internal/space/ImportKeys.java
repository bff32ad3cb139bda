package fpdse.internal.space;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import fpdse.internal.hdl.Import;
import fpdse.plugin.Imported;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes out the keys of each imported module in a space's tree, where a design has only its {@link Imported#SOURCE}. */
final class ImportKeys {
    private ImportKeys() {}

    /** The function gives the keys that take the place of a source. It is empty for a plug-in's own parameter of that name. */
    static void expand(Map<String, Object> tree, Function<String, Optional<Map<String, Object>>> keys) {
        tree.computeIfPresent("unit", (key, node) -> expanded(node, keys));
        if (tree.get("components") instanceof Map<?, ?> slots) {
            tree.put(
                    "components",
                    new LinkedHashMap<>(Maps.transformValues(slots, node -> expanded(requireNonNull(node), keys))));
        }
    }

    /** The keys that a tree has for a source, without that source, so that it follows the files when they change. */
    static Optional<Map<String, Object>> in(Map<String, Object> tree, String source) {
        Collection<?> slots = tree.get("components") instanceof Map<?, ?> map ? map.values() : List.of();
        return Stream.concat(Stream.ofNullable(tree.get("unit")), slots.stream())
                .flatMap(ImportKeys::items)
                .flatMap(item -> item instanceof Map<?, ?> map
                                && source.equals(map.get(Imported.SOURCE))
                                && map.containsKey("file")
                        ? Stream.of(copy(map))
                        : Stream.empty())
                .findFirst()
                .map(item -> Maps.filterKeys(item, Import.KEYS::contains));
    }

    private static Stream<?> items(Object node) {
        return node instanceof List<?> list ? list.stream() : Stream.of(node);
    }

    private static Map<String, Object> copy(Map<?, ?> item) {
        Map<String, Object> copy = new LinkedHashMap<>();
        item.forEach((key, value) -> copy.put(key.toString(), value));
        return copy;
    }

    private static Object expanded(Object node, Function<String, Optional<Map<String, Object>>> keys) {
        List<Object> all = new ArrayList<>();
        items(node).forEach(item -> {
            List<Map<String, Object>> modules = item instanceof Map<?, ?> map
                    ? Stream.ofNullable(map.get(Imported.SOURCE))
                            .flatMap(ImportKeys::items)
                            .flatMap(source -> keys.apply(source.toString()).stream())
                            .map(own -> with(map, own))
                            .toList()
                    : List.of();
            all.addAll(modules.isEmpty() ? List.of(item) : modules);
        });
        return Values.bare(all);
    }

    private static Map<String, Object> with(Map<?, ?> item, Map<String, Object> keys) {
        Map<String, Object> whole = copy(item);
        whole.remove(Imported.SOURCE);
        whole.putAll(keys);
        return whole;
    }
}
