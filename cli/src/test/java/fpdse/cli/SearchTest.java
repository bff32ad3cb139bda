package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import fpdse.fixtures.Sweep;
import fpdse.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    static final String SPACE = """
            unit: hub-adder
            format: {exponent: 5, fraction: [3, 4, 5]}
            components:
              ordering: all
              swap: all
              injector: all
              adder: [ripple, sklansky, {type: carry-select, block: [2, 3]}]
            workload: {kind: uniform, samples: 2048}
            objectives: [bias, error, area, delay]
            """;

    /** 13 legal ways to round, 4 adders and 3 widths. */
    private static final int SIZE = 168;

    @TempDir
    Path folder;

    private Path search(String name, String yaml, Object... flags) {
        Path out = folder.resolve(name);
        Cli.ok(Stream.concat(
                        Stream.of("search", Cli.write(folder.resolve("space.yaml"), yaml), "--out", out),
                        Stream.of(flags))
                .toArray());
        return out;
    }

    private static Set<String> ids(Path csv) {
        List<String> ids = Cli.csv(csv).stream().map(row -> row.get("id")).toList();
        assertEquals(ids.size(), Set.copyOf(ids).size(), "a design is listed twice");
        return Set.copyOf(ids);
    }

    @Test
    void checkCountsLegalDesignsAndSaysWhatWasRuledOut() {
        String out =
                Cli.ok("check", Cli.write(folder.resolve("space.yaml"), SPACE)).out();
        assertTrue(out.startsWith(SIZE + " legal designs"), out);
        assertTrue(out.contains("injector: parity needs ordering: comparator"), out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"genetic", "random"})
    @Sweep
    void aSpaceSmallerThanTheBudgetIsEvaluatedOnceAndOnlyWhereLegal(String strategy) {
        Path all = search("all", SPACE, "--strategy", "exhaustive", "--budget", 5);
        Path run = search("run", SPACE, "--strategy", strategy, "--budget", 5000);
        assertEquals(SIZE, ids(all.resolve("candidates.csv")).size());
        assertEquals(ids(all.resolve("candidates.csv")), ids(run.resolve("candidates.csv")));
        assertEquals(Cli.read(all.resolve("front.csv")), Cli.read(run.resolve("front.csv")));
        for (Map<String, String> row : Cli.csv(run.resolve("candidates.csv"))) {
            assertEquals("ok", row.get("status"));
            assertFalse(row.get(row.get("ordering").equals("lzod") ? "injector" : "swap")
                    .matches("parity|lsb-steered"));
            assertEquals(
                    row.get("adder").equals("carry-select"),
                    !row.get("adder.block").isEmpty());
        }
    }

    @Test
    void theBudgetCountsDistinctDesignsAndThreadsChangeNothing() {
        Path one = search("one", SPACE, "--budget", 75, "--threads", 1);
        assertEquals(75, ids(one.resolve("candidates.csv")).size());
        Cli.assertSameCsv(one, search("four", SPACE, "--budget", 75, "--threads", 4));
        assertNotEquals(
                ids(one.resolve("candidates.csv")),
                ids(search("other", SPACE, "--budget", 75, "--seed", 2).resolve("candidates.csv")));
    }

    @Test
    void theFrontIsExactlyTheUndominatedFeasibleRowsAsPrinted() {
        Path run = search("run", SPACE + "constraints: {area: {max: 1500}}", "--strategy", "exhaustive");
        List<Map<String, String>> rows = Cli.csv(run.resolve("candidates.csv"));
        List<Map<String, String>> feasible =
                rows.stream().filter(row -> Cli.number(row, "area_um2") <= 1500).toList();
        assertEquals(
                feasible,
                rows.stream().filter(row -> row.get("status").equals("ok")).toList());
        assertTrue(feasible.size() > 10 && feasible.size() < SIZE);
        List<String> columns = List.of("bias_ulp", "error_rel", "area_um2", "delay_ns");
        Set<String> expected = feasible.stream()
                .filter(row -> feasible.stream()
                        .noneMatch(other -> columns.stream().allMatch(c -> Cli.number(other, c) <= Cli.number(row, c))
                                && columns.stream().anyMatch(c -> Cli.number(other, c) < Cli.number(row, c))))
                .map(row -> row.get("id"))
                .collect(Collectors.toSet());
        assertEquals(expected, ids(run.resolve("front.csv")));
    }

    @Test
    void withNothingFeasibleItNamesTheNearestMisses() {
        Path out = folder.resolve("run");
        Cli result = Cli.run(
                "search",
                Cli.write(folder.resolve("space.yaml"), SPACE + "constraints: {delay: {max: 0.5}}"),
                "--out",
                out,
                "--budget",
                40);
        Map<String, String> fastest = Collections.min(
                Cli.csv(out.resolve("candidates.csv")), Comparator.comparingDouble(row -> Cli.number(row, "delay_ns")));
        result.expect(
                3,
                "No feasible design",
                fastest.get("id") + ": delay " + fastest.get("delay_ns") + " is above max 0.5");
        assertEquals(List.of(), Cli.csv(out.resolve("front.csv")));
    }

    @Test
    void aDesignThatOverflowsIsInfeasible() {
        Path run = search(
                "run",
                "unit: hub-adder\nformat: {exponent: [3, 5], fraction: 4}\nworkload: {kind: log-uniform, samples: 1000}");
        Map<String, String> reasons = Cli.csv(run.resolve("candidates.csv")).stream()
                .collect(Collectors.toMap(
                        row -> row.get("exponent"), row -> row.get("status") + " " + row.get("reason")));
        assertEquals(
                Map.of(
                        "3",
                        "infeasible overflows on the log-uniform workload, at sample 1: the operand b is 25.3226",
                        "5",
                        "ok "),
                reasons);
    }

    @Test
    void aStoredDesignEvaluatesToItsRow() throws IOException {
        Path run = search("run", SPACE, "--budget", 20);
        Map<String, String> row = Cli.csv(run.resolve("candidates.csv")).get(7);
        JsonNode json = new ObjectMapper()
                .readTree(Cli.ok("eval", run + ":" + row.get("id"), "--json").out());
        row.forEach((column, cell) -> {
            JsonNode value = json.get(column);
            assertEquals(cell, value.isNumber() ? Numbers.print(value.asDouble()) : value.asText(""), column);
        });
    }

    @Test
    void theStoredSpaceRunsAgainToTheSameFiles() {
        Path run = search("run", SPACE + "constraints: {delay: {min: 1, max: 9.5}}", "--budget", 40, "--seed", 9);
        Cli.assertSameCsv(run, search("again", Cli.read(run.resolve("space.yaml"))));
    }

    @Test
    void stallingStopsASearchEarly() {
        Path run = search("run", SPACE.replace("[bias, error, area, delay]", "[error]"), "--stall", 32);
        assertTrue(ids(run.resolve("candidates.csv")).size() < SIZE);
    }

    @Test
    void theSummaryFitsATerminalAndSaysWhatToExport() {
        Path run = folder.resolve("summed");
        String out = Cli.ok("search", Cli.write(folder.resolve("wide.yaml"), SPACE), "--out", run, "--budget", 64)
                .out();
        assertTrue(out.replace(run.toString(), "run").lines().allMatch(line -> line.length() <= 80), out);
        Stream.of("unit=hub-adder", "smallest", "fastest", "most accurate", "best balance", "fpdse export")
                .forEach(words -> assertTrue(out.contains(words), out));
        assertTrue(out.lines().anyMatch(line -> line.matches("id .* injector( .*)?")), out);
    }

    @Test
    void noDesignIsCalledMostAccurateWhereAllAreAlike() {
        String space =
                "unit: ieee-adder\nformat: e5m2\ncomponents: {adder: all, shifter: all}\nobjectives: [area, delay]";
        String out = Cli.ok("search", Cli.write(folder.resolve("alike.yaml"), space), "--out", folder.resolve("alike"))
                .out();
        assertTrue(out.contains("# smallest") && !out.contains("most accurate"), out);
    }

    /** Terms cut to 8 bits err by thousands of ULPs of binary32, of either sign, and 64 sums cannot place their mean. */
    @Test
    void aBiasThatCouldHideInTheNoiseIsShownAsItsLimit() {
        String space = """
                unit: dot-product
                format: e4m3
                result_format: binary32
                components: {accumulation: {type: aligned, bits: 8, cut: nearest}}
                workload: {kind: normal, length: 16, samples: 64}
                objectives: [bias, area]
                """;
        Path run = folder.resolve("noisy");
        String out = Cli.run("search", Cli.write(folder.resolve("noisy.yaml"), space), "--out", run)
                .expect(0, "bias is only an upper bound")
                .out();
        Map<String, String> row = Iterables.getOnlyElement(Cli.csv(run.resolve("front.csv")));
        assertEquals(row.get("bias_limit_ulp"), row.get("bias_ulp"));
        assertEquals("1", row.get("bias_is_limit"));
        assertTrue(out.contains("<" + Math.round(Cli.number(row, "bias_ulp"))), out);
    }
}
