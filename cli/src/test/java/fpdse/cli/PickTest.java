package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fpdse.internal.run.Csv;
import fpdse.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickTest {
    @TempDir
    static Path folder;

    private static Path run;

    @BeforeAll
    static void search() {
        run = folder.resolve("run");
        Cli.ok(
                "search",
                Cli.write(
                        folder.resolve("space.yaml"),
                        SearchTest.SPACE.replace("ripple, sklansky, {type: carry-select, block: [2, 3]}", "prefix")),
                "--out",
                run,
                "--budget",
                120);
    }

    /** The design has evolved graphs, so this also shows that they are stored whole. */
    @Test
    void printsTheBestRowAsADesignFile() throws IOException {
        Map<String, String> best = Cli.csv(run.resolve("candidates.csv")).stream()
                .filter(row -> Cli.number(row, "bias_ulp") <= 0.01
                        && Cli.number(row, "fraction") >= 4
                        && !row.get("injector").equals("full"))
                .min(Comparator.comparingDouble(row -> Cli.number(row, "area_um2")))
                .orElseThrow();
        String picked = Cli.ok(
                        "pick",
                        run,
                        "--minimize",
                        "area",
                        "--where",
                        "bias<=0.01",
                        "--where",
                        "fraction >= 4",
                        "--where",
                        "injector!=full")
                .out();
        JsonNode json = new ObjectMapper()
                .readTree(Cli.ok("eval", Cli.write(folder.resolve("best.yaml"), picked), "--json")
                        .out());
        assertEquals(best.get("id"), json.get("id").asText());
        assertEquals(Cli.number(best, "power_mw"), json.get("power_mw").asDouble());
    }

    @Test
    void namesALaterRunOfTheSameSpace(@TempDir Path runs) throws IOException {
        Path first = copyTo(runs.resolve("space"));
        assertFalse(Cli.ok("pick", first, "--minimize", "area").err().contains("later run"));
        copyTo(runs.resolve("space-2"));
        Path last = copyTo(runs.resolve("space-3"));
        Cli.ok("pick", first, "--minimize", "area").expect(0, last + " holds a later run");
        assertFalse(Cli.ok("pick", last, "--minimize", "area").err().contains("later run"));
    }

    private static Path copyTo(Path target) throws IOException {
        Files.copy(run.resolve("run.db"), Files.createDirectory(target).resolve("run.db"));
        return target;
    }

    @Test
    void saysWhyNothingFits() {
        double fastest = Cli.csv(run.resolve("candidates.csv")).stream()
                .mapToDouble(row -> Cli.number(row, "delay_ns"))
                .min()
                .orElseThrow();
        Cli.run("pick", run, "--minimize", "area", "--where", "delay<0.1")
                .expect(3, "It breaks delay<0.1 with " + Numbers.print(fastest));
        Cli.run("pick", run, "--minimize", "aera").expect(2, "Did you mean \"area\"?");
        Cli.run("pick", run, "--minimize", "area", "--where", "delay").expect(2, "is not a condition");
        Cli.run("pick", run, "--minimize", "area", "--where", "injector=party").expect(2, "Did you mean \"parity\"?");
    }

    @Test
    void compareGivesRatiosToTheFirst() {
        List<Map<String, String>> rows = Cli.csv(run.resolve("candidates.csv"));
        String out = Cli.ok(
                        "compare",
                        run + ":" + rows.get(0).get("id"),
                        run + ":" + rows.get(1).get("id"))
                .out();
        assertTrue(
                out.contains(rows.get(1).get("area_um2") + " (x"
                        + Numbers.print(Cli.number(rows.get(1), "area_um2") / Cli.number(rows.get(0), "area_um2"), 3)
                        + ")"),
                out);
    }

    @Test
    void textNeverBecomesAFormula() {
        Csv.write(
                folder.resolve("text.csv"),
                List.of("x"),
                csv -> List.of("=1+1", " @x", "-cmd", "-1.5").forEach(cell -> csv.row(List.of(cell))));
        assertEquals(
                List.of("'=1+1", "' @x", "'-cmd", "-1.5"),
                Cli.csv(folder.resolve("text.csv")).stream()
                        .map(row -> row.get("x"))
                        .toList());
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndCompletes() {
        String completion = Cli.ok("completion").out();
        for (String command : List.of(
                "search",
                "check",
                "components",
                "eval",
                "simulate",
                "export",
                "report",
                "pick",
                "compare",
                "init",
                "reproduce",
                "schema")) {
            assertTrue(Cli.ok(command, "--help").out().contains("Example"), command);
            assertTrue(completion.contains("_picocli_fpdse_" + command), command);
        }
    }
}
