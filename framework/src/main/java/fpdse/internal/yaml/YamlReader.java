package fpdse.internal.yaml;

import com.google.common.base.CharMatcher;
import fpdse.internal.text.Failures;
import fpdse.internal.text.Names;
import fpdse.internal.text.TextFiles;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * Reads one YAML document, with its aliases and merges resolved. It uses the SnakeYAML that Jackson is built on, because
 * Jackson's own parser takes an alias for a string, lets a repeated key win, and forgets lines.
 */
public final class YamlReader {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 40;
    private static final int MAX_ALIASES = 500;
    private static final int MAX_VALUES = 100_000;

    private static final String SPACE_LIKE = "[\\u00A0\\u2000-\\u200B\\u202F\\u205F\\u3000]";

    /** Where a space would be syntax: in the indentation, or beside a mark that separates. */
    private static final Pattern ODD_SPACE =
            Pattern.compile("(^[ -]*+|[:,\\[{] *+)" + SPACE_LIKE + "|" + SPACE_LIKE + " *+([:,\\]}#]|$)");

    private static final Pattern QUOTED_OR_COMMENT = Pattern.compile("\"[^\"]*+\"|'[^']*+'|(^|[ \\t])#.*");

    private final String file;
    private int values;

    private YamlReader(String file) {
        this.file = file;
    }

    public static YamlNode read(Path path, Consumer<String> warnings) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(path.toString(), 1, "the file is larger than the limit of 1 MiB");
            }
            String text = TextFiles.decode(bytes);
            if (TextFiles.isGuessed(bytes)) {
                guessedLine(text, path).ifPresent(warnings);
            }
            return parse(text, path.toString());
        } catch (CharacterCodingException e) {
            throw new InputException(
                    path.toString(),
                    1,
                    "the text is not valid UTF-16 or UTF-32, as it starts out to be. Save it as UTF-8");
        } catch (IOException e) {
            throw new InputException(path + ": cannot read it: " + Failures.describe(e));
        }
    }

    /** A warning on the first line whose meaning depends on the code page. Comments have none. */
    private static Optional<String> guessedLine(String text, Path path) {
        List<String> lines = text.lines()
                .map(line -> line.replaceFirst("(^|\\s)#.*", "").strip())
                .toList();
        return IntStream.range(0, lines.size())
                .filter(i -> !CharMatcher.ascii().matchesAllOf(lines.get(i)))
                .mapToObj(i -> path + ":" + (i + 1) + ": the file is not UTF-8, so this line is read as Windows-1252: "
                        + Names.quote(lines.get(i)) + ". If that is wrong, save the file as UTF-8")
                .findFirst();
    }

    public static YamlNode parse(String text, String file) {
        refuseOddSpaces(text, file);
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        List<Node> documents = new ArrayList<>();
        try {
            for (Node document : new Yaml(options).composeAll(new StringReader(text))) {
                if (!document.getTag().equals(Tag.NULL)) {
                    documents.add(document);
                }
            }
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark() != null ? e.getProblemMark() : e.getContextMark();
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1) + ")";
            throw new InputException(
                    file, mark == null ? 1 : mark.getLine() + 1, "not valid YAML: " + e.getProblem() + context);
        } catch (ReaderException e) {
            long line = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())) + 1)
                    .lines()
                    .count();
            throw new InputException(
                    file,
                    line,
                    String.format(Locale.ROOT, "YAML does not allow the character U+%04X", e.getCodePoint()));
        } catch (YAMLException | IllegalArgumentException e) {
            throw new InputException(
                    file,
                    1,
                    "not valid YAML, or past the limits of " + MAX_DEPTH + " levels and " + MAX_ALIASES + " aliases: "
                            + e.getMessage());
        }
        if (documents.size() != 1) {
            throw documents.isEmpty()
                    ? new InputException(file, 1, "the file is empty. A space needs at least a \"unit:\" line")
                    : new InputException(
                            file, line(documents.get(1)), "a second YAML document starts here. A file holds one space");
        }
        return new YamlReader(file).convert(documents.get(0), "the file", 0);
    }

    /** YAML would take such a space for a letter, and complain of something else, often on another line. */
    private static void refuseOddSpaces(String text, String file) {
        long number = 0;
        for (String line : text.lines().toList()) {
            number++;
            Matcher odd = ODD_SPACE.matcher(QUOTED_OR_COMMENT.matcher(line).replaceAll("_"));
            if (odd.find()) {
                int character = odd.group()
                        .codePoints()
                        .filter(c -> c > 0x7F)
                        .findFirst()
                        .orElseThrow();
                throw new InputException(
                        file,
                        number,
                        String.format(
                                Locale.ROOT,
                                "this line has U+%04X (%s), which YAML does not take for a space. Type a plain one",
                                character,
                                Character.getName(character).toLowerCase(Locale.ROOT)));
            }
        }
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private YamlNode convert(Node node, String label, int depth) {
        if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new InputException(
                    file,
                    line(node),
                    "with its aliases expanded, the file is past the limit of "
                            + (depth > MAX_DEPTH ? MAX_DEPTH + " levels" : MAX_VALUES + " values"));
        }
        if (node instanceof SequenceNode list) {
            List<YamlNode> items = list.getValue().stream()
                    .map(item -> convert(item, label, depth + 1))
                    .toList();
            return new YamlNode(file, line(node), label, null, items, null);
        }
        if (node instanceof MappingNode map) {
            return new YamlNode(file, line(node), label, null, null, fields(map, depth));
        }
        String text = node.getTag().equals(Tag.NULL) ? null : ((ScalarNode) node).getValue();
        return new YamlNode(file, line(node), label, text, null, null);
    }

    private List<YamlNode.Field> fields(MappingNode map, int depth) {
        Map<String, YamlNode.Field> fields = new LinkedHashMap<>();
        List<YamlNode> merged = new ArrayList<>();
        for (NodeTuple tuple : map.getValue()) {
            YamlNode key = convert(tuple.getKeyNode(), "a key", depth + 1);
            YamlNode value = convert(tuple.getValueNode(), Names.quote(key.text()), depth + 1);
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                merged.addAll(value.noneOrMore());
                continue;
            }
            YamlNode.Field earlier = fields.putIfAbsent(Names.fold(key.text()), new YamlNode.Field(key, value));
            if (earlier != null) {
                throw key.error("duplicate key " + Names.quote(key.text()) + ": it is already set at "
                        + earlier.key().place());
            }
        }
        for (YamlNode source : merged) {
            source.fields()
                    .forEach(field -> fields.putIfAbsent(Names.fold(field.key().text()), field));
        }
        return List.copyOf(fields.values());
    }
}
