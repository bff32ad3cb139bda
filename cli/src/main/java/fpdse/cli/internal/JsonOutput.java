package fpdse.cli.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.google.common.collect.Lists;
import fpdse.cli.internal.summary.Highlights;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.assembly.Status;
import fpdse.internal.run.Column;
import fpdse.internal.run.Manifest;
import fpdse.internal.run.Outcome;
import fpdse.internal.study.Answer;
import fpdse.internal.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code --json} prints. A design has the CSV's columns for keys, and its numbers are spelled as they are there. */
final class JsonOutput {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private JsonOutput() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    static ObjectNode design(Evaluation found, Manifest manifest) {
        return design(found, manifest.designColumns(), manifest.metrics());
    }

    static ObjectNode design(Evaluation found, List<String> designColumns, List<Column> metrics) {
        ObjectNode root = object();
        for (String column : designColumns) {
            String cell = found.design().cell(column);
            if (Numbers.parse(cell).isPresent()) {
                root.put(column, Numbers.parse(cell).orElseThrow());
            } else {
                root.put(column, cell.isEmpty() ? null : cell);
            }
        }
        metrics.forEach(metric -> put(root, metric.column(), found.figures().get(metric.column())));
        root.put("status", found.status().toString()).put("reason", found.reason());
        found.warnings().forEach(root.putArray("warnings")::add);
        return root;
    }

    /** A plug-in's column of that name keeps its place. */
    static void putTarget(ObjectNode design, String target) {
        design.putIfAbsent("target", design.textNode(target));
    }

    static void put(ObjectNode object, String key, @Nullable Double value) {
        object.putRawValue(key, new RawValue(value == null ? "null" : Numbers.print(value)));
    }

    static ObjectNode search(Outcome outcome) {
        Manifest manifest = outcome.manifest();
        ObjectNode root = object().put("folder", outcome.folder().toString())
                .put("ending", outcome.ending().name().toLowerCase(Locale.ROOT))
                .put("target", manifest.target())
                .put("evaluated", outcome.evaluated());
        ObjectNode counts = root.putObject("counts");
        Stream.of(Status.values()).forEach(status -> counts.put(status.toString(), outcome.count(status)));
        manifest.objectives().forEach(root.putArray("objectives")::add);
        ArrayNode shortList = root.putArray("short_list");
        if (!outcome.front().isEmpty()) {
            new Highlights(outcome.front(), manifest.objectives())
                    .shortList()
                    .forEach(found -> shortList.add(found.design().id()));
        }
        root.putArray("front").addAll(Lists.transform(outcome.front(), found -> design(found, manifest)));
        ObjectNode references = root.putObject("references");
        outcome.references().forEach((label, found) -> references.set(label, design(found, manifest)));
        root.set("answer", outcome.answer().map(JsonOutput::answer).orElse(null));
        outcome.warnings().lines().forEach(root.putArray("warnings")::add);
        return root;
    }

    private static ObjectNode answer(Answer answer) {
        ObjectNode root = object().put("objective", answer.objective()).put("settings", answer.settings());
        ArrayNode rules = root.putArray("rules");
        for (Answer.Row row : answer.rows()) {
            ObjectNode rule = rules.addObject()
                    .put("reference", row.label().isEmpty() ? null : row.label())
                    .put("baseline", row.baseline());
            ObjectNode choices = rule.putObject("choices");
            IntStream.range(0, row.values().size())
                    .forEach(at ->
                            choices.put(answer.choices().get(at), row.values().get(at)));
            put(rule, "worst", row.worst());
            rule.put("is_limit", row.isLimit());
            ObjectNode ratios = rule.putObject("ratios");
            answer.costs().forEach(column -> put(ratios, column, row.ratios().get(column)));
        }
        return root;
    }
}
