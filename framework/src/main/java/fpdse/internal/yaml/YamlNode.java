package fpdse.internal.yaml;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.internal.text.Names;
import fpdse.internal.text.Numbers;
import fpdse.plugin.InputException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scalar, a list or a map, with its place in the file. Scalars stay text until their reader says what they are. */
public final class YamlNode {
    private final String file;
    private final int line;
    private final String label;
    private final @Nullable String scalar;
    private final @Nullable List<YamlNode> items;
    private final @Nullable List<Field> fields;

    /** One entry of a map. */
    public record Field(YamlNode key, YamlNode value) {}

    /** With no scalar, items or fields, the node is YAML's null. The label is the key that it stands under. */
    YamlNode(
            String file,
            int line,
            String label,
            @Nullable String scalar,
            @Nullable List<YamlNode> items,
            @Nullable List<Field> fields) {
        this.file = file;
        this.line = line;
        this.label = label;
        this.scalar = scalar;
        this.items = items;
        this.fields = fields;
    }

    public InputException error(String cause) {
        return new InputException(file, line, cause);
    }

    /** Runs a check that knows nothing of files, and puts this node's place before its complaint. */
    @CanIgnoreReturnValue
    public <T> T locate(Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public String place() {
        return file + ":" + line;
    }

    public boolean isMap() {
        return fields != null;
    }

    public boolean isScalar() {
        return scalar != null;
    }

    public String text() {
        if (scalar == null) {
            throw error(label
                    + (items == null && fields == null
                            ? " has no value"
                            : " takes one value, not a " + (isMap() ? "map" : "list")));
        }
        return scalar;
    }

    public long whole(long min, long max) {
        String text = text();
        return locate(() -> Numbers.whole(text, label, min, max));
    }

    public double real(double min, double max) {
        String text = text();
        return locate(() -> Numbers.real(text, label, min, max));
    }

    /** The known name that this scalar spells. */
    public String oneOf(String what, Collection<String> known) {
        String text = text();
        return locate(() -> Names.choose(text, what, known));
    }

    /** The items of a list, or this node alone. */
    public List<YamlNode> oneOrMore() {
        if (items != null && items.isEmpty()) {
            throw error(label + " is an empty list");
        }
        return noneOrMore();
    }

    public List<YamlNode> noneOrMore() {
        return items == null ? List.of(this) : items;
    }

    /** Reads each item into values, and refuses a value that comes twice. */
    public <T> List<T> distinct(Function<YamlNode, List<T>> reader) {
        Set<T> values = new LinkedHashSet<>();
        for (YamlNode item : oneOrMore()) {
            for (T value : reader.apply(item)) {
                if (!values.add(value)) {
                    throw item.error(label + " lists " + value + " twice");
                }
            }
        }
        return List.copyOf(values);
    }

    /** The entries of a map. A key with nothing under it is an empty map. */
    public List<Field> fields() {
        if (scalar != null || items != null) {
            throw error(label + " must be a map of \"key: value\" lines"
                    + (scalar == null ? ", not a list" : ", not " + Names.quote(scalar)));
        }
        return fields == null ? List.of() : fields;
    }

    /** The entries of a map, under the known keys that they spell. Any other key is an error. */
    public Map<String, YamlNode> fields(String what, Collection<String> known) {
        Map<String, YamlNode> named = new LinkedHashMap<>();
        for (Field field : fields()) {
            named.put(field.key().oneOf(what, known), field.value());
        }
        return named;
    }

    public Optional<YamlNode> field(String key) {
        return fields().stream()
                .filter(field -> Names.match(field.key().text(), List.of(key)).isPresent())
                .map(Field::value)
                .findFirst();
    }

    /** Binds a map to a record; see {@link Binding}. */
    public <T extends Record> T bind(Class<T> type) {
        return Binding.bind(this, label, type);
    }

    /** The constant that this scalar spells. */
    public <T extends Enum<T>> T oneOf(String what, T[] values) {
        String text = text();
        return locate(() -> Names.choose(text, what, List.of(values)));
    }
}
