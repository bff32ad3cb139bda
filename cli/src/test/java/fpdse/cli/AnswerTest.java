package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.MoreCollectors;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import fpdse.fixtures.Designs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a search says beyond its front, for people and for scripts. */
class AnswerTest {
    @TempDir
    static Path folder;

    private static Path space;
    private static Path run;
    private static String summary;
    private static JsonNode json;

    @BeforeAll
    static void search() throws IOException {
        Cli.write(folder.resolve("a.yaml"), Designs.yaml("hub-adder", 5, 10, ""));
        Cli.write(folder.resolve("ieee.yaml"), Designs.yaml("ieee-adder", 5, 10, "rounding: rne"));
        space = Cli.write(folder.resolve("space.yaml"), """
        unit: hub-adder
        format: {exponent: 5, fraction: [8, 10]}
        components: {injector: [truncate, full, parity], adder: [ripple, sklansky], shifter: [barrel, radix4]}
        workload: [{kind: uniform, samples: 4096}, {kind: positive-difference, samples: 4096}]
        references: {A: a.yaml, IEEE: ieee.yaml}
        objectives: [bias, error, area, delay]
        """);
        run = folder.resolve("run");
        summary = Cli.ok("search", space, "--out", run).out();
        json = parse(Cli.ok("search", space, "--out", run, "--resume", "--json"));
    }

    private static JsonNode parse(Cli result) throws IOException {
        return new ObjectMapper().readTree(result.out());
    }

    private static JsonNode rule(Predicate<JsonNode> test) {
        return Streams.stream(json.at("/answer/rules")).filter(test).collect(MoreCollectors.onlyElement());
    }

    @Test
    void theLastLinesNameTheCheapestUnbiasedRule() {
        String last = summary.substring(summary.indexOf("What decides bias")).replaceAll("\\s+", " ");
        assertTrue(last.contains("against A at equal width"), last);
        assertTrue(
                last.matches(
                        ".* IEEE 0 .*The least bias is 0, and the cheapest way to it is injector=parity: \\S+% area, \\S+% delay, \\S+% power. "),
                last);
    }

    @Test
    void aRulesCostIsAgainstTheBaselineWithTheSameOtherChoices() {
        assertEquals(
                "truncate",
                rule(row -> row.get("baseline").asBoolean())
                        .at("/choices/injector")
                        .asText());
        JsonNode parity = rule(row -> row.at("/choices/injector").asText().equals("parity"));
        Map<String, Double> areas = Cli.csv(run.resolve("candidates.csv")).stream()
                .collect(Collectors.toMap(
                        row -> row.get("injector") + " " + row.get("fraction") + row.get("adder") + row.get("shifter"),
                        row -> Cli.number(row, "area_um2")));
        DoubleSummaryStatistics ratios = areas.keySet().stream()
                .filter(key -> key.startsWith("parity"))
                .mapToDouble(key -> areas.get(key) / areas.get(key.replace("parity", "truncate")))
                .summaryStatistics();
        assertEquals(ratios.getAverage(), parity.at("/ratios/area_um2").asDouble(), ratios.getMax() - ratios.getMin());
        assertEquals(0, parity.get("worst").asDouble());
        assertTrue(rule(row -> row.get("reference").asText().equals("IEEE"))
                        .at("/ratios/area_um2")
                        .asDouble()
                > ratios.getMax());
    }

    @Test
    void aReferenceIsBuiltAsSuitsItAndAWinnersLossIsSaid() {
        Cli.write(
                folder.resolve("fast.yaml"), Designs.yaml("hub-adder", 7, 10, "adder: kogge-stone, shifter: one-hot"));
        String out = Cli.ok(
                        "search",
                        Cli.write(folder.resolve("small.yaml"), """
        unit: hub-adder
        format: {exponent: [5, 7], fraction: 10}
        components: {adder: [ripple, kogge-stone], detector: chain}
        workload: {kind: uniform, samples: 256}
        references: {Fast: fast.yaml}
        objectives: [area]
        """),
                        "--out",
                        folder.resolve("small"),
                        "--json")
                .out();
        assertTrue(
                out.replaceAll("\\s+", " ")
                        .matches(".*\"Fast\" : \\{[^}]*\"exponent\" : 7,[^}]*\"adder\" : \"ripple\".*"),
                out);
        String text = Cli.ok("search", folder.resolve("small.yaml"), "--out", folder.resolve("small"), "--resume")
                .out()
                .replaceAll("\\s+", " ");
        assertTrue(
                text.matches(".*Fast: 1 of the front beats it.* loses in .*range \\(5 exponent bits against 7\\).*"),
                text);
    }

    @Test
    void theShortListHasNoTwoDesignsAlike() {
        List<Map<String, String>> listed = Cli.csv(run.resolve("front.csv")).stream()
                .filter(row -> summary.lines().anyMatch(line -> line.startsWith(row.get("id") + " ")))
                .toList();
        assertEquals(
                Streams.stream(json.get("short_list")).map(JsonNode::asText).toList(),
                listed.stream().map(row -> row.get("id")).toList());
        assertTrue(listed.size() > 2 && listed.size() < json.get("front").size());
        for (Set<Map<String, String>> pair : Sets.combinations(Set.copyOf(listed), 2)) {
            List<Map<String, String>> two = List.copyOf(pair);
            assertTrue(
                    Stream.of("bias_ulp", "error_rel", "area_um2", "delay_ns")
                            .anyMatch(column ->
                                    Math.abs(Math.log(Cli.number(two.get(0), column) / Cli.number(two.get(1), column)))
                                            > 0.029),
                    two::toString);
        }
    }

    @Test
    void jsonHasWhatTheFilesHave() throws IOException {
        List<Map<String, String>> front = Cli.csv(run.resolve("front.csv"));
        assertEquals(front.size(), json.get("front").size());
        assertEquals(
                Cli.number(front.get(1), "area_um2"),
                json.at("/front/1/area_um2").asDouble());
        assertEquals(24, json.at("/counts/ok").asInt());

        JsonNode picked = parse(Cli.ok("pick", run, "--minimize", "area", "--where", "bias<=0.001", "--json"));
        assertEquals("parity", picked.get("injector").asText());
        assertTrue(picked.get("warnings").toString().contains("less than the samples could show"));
        Path file = Cli.write(
                folder.resolve("picked.yaml"), picked.get("design_file").asText());
        assertEquals(
                picked.get("area_um2"), parse(Cli.ok("eval", file, "--json")).get("area_um2"));

        assertEquals(24, parse(Cli.ok("check", space, "--json")).get("designs").asInt());
        Path clocked = Cli.write(folder.resolve("clocked.yaml"), "unit: hub-adder\nclock_mhz: 250");
        assertEquals(
                250, parse(Cli.ok("check", clocked, "--json")).get("clock_mhz").asInt());
        assertTrue(Cli.ok("check", clocked).out().contains("a clock of 250 MHz (4 ns)"));
    }
}
