package fpdse.internal.yaml;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import fpdse.internal.text.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * Jackson's side of YAML: binding maps to records, and writing. A record's components are its keys, in snake case. Each
 * is a {@code Long}, a {@code Double} or a {@link YamlNode}, and null where the key is absent. The nodes travel through
 * Jackson as embedded objects, so that an error still knows its line.
 */
public final class Binding {
    private static final Within ANY = Unbounded.class.getDeclaredFields()[0].getAnnotation(Within.class);

    private static final YAMLMapper MAPPER = YAMLMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.WRAP_EXCEPTIONS)
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.INDENT_ARRAYS_WITH_INDICATOR)
            .addModule(new SimpleModule()
                    .addDeserializer(YamlNode.class, new Leaf<>((node, range) -> node, ANY))
                    .addDeserializer(
                            Long.class,
                            new Leaf<>((node, range) -> node.whole((long) range.min(), (long) range.max()), ANY))
                    .addDeserializer(
                            Double.class, new Leaf<>((node, range) -> node.real(range.min(), range.max()), ANY)))
            .build();

    private record Unbounded(
            @Within(min = Double.NEGATIVE_INFINITY, max = Double.POSITIVE_INFINITY)
            int value) {}

    private Binding() {}

    static <T extends Record> T bind(YamlNode map, String label, Class<T> type) {
        ObjectNode tree = MAPPER.createObjectNode();
        map.fields("key of " + label, keys(type)).forEach(tree::putPOJO);
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw map.error(Failures.describe(e));
        }
    }

    /** The keys that a record binds. */
    public static List<String> keys(Class<? extends Record> type) {
        return MAPPER.getDeserializationConfig().introspect(MAPPER.constructType(type)).findProperties().stream()
                .filter(BeanPropertyDefinition::hasConstructorParameter)
                .map(BeanPropertyDefinition::getName)
                .toList();
    }

    /** Writes maps, lists, text and numbers as YAML. */
    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Leaf<T> extends JsonDeserializer<T> implements ContextualDeserializer {
        private final BiFunction<YamlNode, Within, T> reader;
        private final Within range;

        Leaf(BiFunction<YamlNode, Within, T> reader, Within range) {
            this.reader = reader;
            this.range = range;
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            return new Leaf<>(reader, Objects.requireNonNullElse(property.getAnnotation(Within.class), range));
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return reader.apply((YamlNode) parser.getEmbeddedObject(), range);
        }
    }
}
