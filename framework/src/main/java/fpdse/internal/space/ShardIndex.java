package fpdse.internal.space;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@code model.safetensors.index.json}, which says in which file beside it each tensor of a model lies.
 *
 * <pre>
 * {"metadata": {...}, "weight_map": {"tensor": "model-00001-of-00002.safetensors", ...}}
 * </pre>
 *
 * @param shards by tensor, in alphabetical order
 */
public record ShardIndex(Map<String, Path> shards) {
    private static final String KEY = "weight_map";
    private static final JsonMapper JSON = new JsonMapper();

    /** Several times the index of the largest models. It spares reading through a long file of another kind. */
    private static final long MAX_BYTES = 100_000_000;

    /** Empty for any other file. Whoever goes on to read that one says what is wrong with it. */
    public static Optional<ShardIndex> read(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (Files.size(file) > MAX_BYTES) {
                return Optional.empty();
            }
            JsonNode map = JSON.readTree(in).path(KEY);
            Map<String, Path> shards = new TreeMap<>();
            map.properties()
                    .forEach(entry -> shards.put(
                            entry.getKey(), file.resolveSibling(entry.getValue().asText())));
            return map.isObject() ? Optional.of(new ShardIndex(shards)) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /**
     * The shards that a workload may read: those of the layers whose tensors its settings name, since scales lie in their
     * tensor's layer, or else all. Users often fetch only a few shards of a large model, so absent ones are left out.
     */
    List<Path> neededFor(Collection<String> settings) {
        List<String> layers = settings.stream()
                .flatMap(setting -> Stream.concat(
                        Stream.of(setting), Splitter.onPattern("[\\s,]+").splitToStream(setting)))
                .filter(shards::containsKey)
                .map(tensor -> tensor.substring(0, tensor.lastIndexOf('.') + 1))
                .toList();
        return shards.entrySet().stream()
                .filter(entry -> layers.isEmpty() || layers.stream().anyMatch(entry.getKey()::startsWith))
                .map(Map.Entry::getValue)
                .distinct()
                .filter(Files::isRegularFile)
                .toList();
    }

    /** The text of an index for the same shards under other names. */
    public String renamed(Function<Path, String> names) {
        ObjectNode root = JSON.createObjectNode();
        ObjectNode map = root.putObject(KEY);
        shards.forEach((tensor, shard) -> map.put(tensor, names.apply(shard)));
        return root.toString();
    }
}
