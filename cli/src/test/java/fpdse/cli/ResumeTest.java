package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import fpdse.components.detector.Detector;
import fpdse.components.internal.detector.TreeDetector;
import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import fpdse.internal.assembly.Evaluation;
import fpdse.internal.catalog.Catalog;
import fpdse.internal.run.ResolvedDesign;
import fpdse.internal.run.RunOptions;
import fpdse.internal.run.Runner;
import fpdse.internal.run.StoredRun;
import fpdse.internal.run.Watcher;
import fpdse.internal.space.Design;
import fpdse.internal.space.DesignSpace;
import fpdse.internal.space.Space;
import fpdse.internal.space.SpaceReader;
import fpdse.internal.text.Numbers;
import fpdse.netlist.Bus;
import fpdse.plugin.Component;
import fpdse.plugin.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that go on, runs that must not, and runs that other versions stored. */
class ResumeTest {
    private static final Path FIXTURE = Cli.ROOT.resolve("cli/src/test/resources/run-format-1");

    @TempDir
    Path folder;

    @Test
    void aLargerBudgetExtendsAFinishedRun() {
        assertExtends("sklansky");
    }

    @Test
    @Sweep
    void aLargerBudgetExtendsARunOfEvolvedStructures() {
        assertExtends("prefix");
    }

    private void assertExtends(String adder) {
        Path space = Cli.write(folder.resolve("space.yaml"), SearchTest.SPACE.replace("sklansky", adder));
        Cli.ok("search", space, "--out", folder.resolve("whole"), "--budget", 130);
        Cli.ok("search", space, "--out", folder.resolve("parts"), "--budget", 45);
        Cli.run("search", space, "--out", folder.resolve("parts")).expect(2, "already holds a run");
        Cli.ok("search", space, "--out", folder.resolve("parts"), "--resume", "--budget", 130)
                .expect(0, "45 of them on record");
        Cli.assertSameCsv(folder.resolve("whole"), folder.resolve("parts"));
        Cli.ok("search", space, "--out", folder.resolve("parts"), "--resume")
                .expect(0, "going on with the flags", "seed 1, budget 130");
    }

    @Test
    void aChangedSpaceLibraryOrTraceIsRefusedByName() throws IOException {
        Path library = folder.resolve("cells.lib");
        try (InputStream in = Designs.CATALOG.libraries().get("sky130").open()) {
            Files.copy(in, library);
        }
        Path trace = Cli.write(folder.resolve("t.csv"), "1,2\n3,4\n");
        Path space = Cli.write(
                folder.resolve("space.yaml"),
                Designs.yaml("hub-adder", 5, 3, "shifter: barrel")
                        + "library: cells.lib\nworkload: {kind: trace, file: t.csv}\n");
        Path run = folder.resolve("run");
        Cli.ok("search", space, "--out", run);
        byte[] record = Files.readAllBytes(run.resolve("run.db"));
        for (List<String> change : List.of(
                List.of("space.yaml", "barrel", "radix4", "components: shifter was"),
                List.of(trace.toString(), "4", "5", "trace file of workload 1 has other content"),
                List.of("cells.lib", "area : 3", "area : 4", "library file 1 has other content"))) {
            Path file = folder.resolve(change.get(0));
            String before = Cli.read(file);
            Cli.write(file, before.replace(change.get(1), change.get(2)));
            Cli.run("search", space, "--out", run, "--resume").expect(2, "cannot resume", change.get(3));
            Cli.write(file, before);
        }
        Cli.run("search", space, "--out", run, "--resume", "--seed", 5).expect(2, "the seed was 1 and is now 5");
        assertArrayEquals(record, Files.readAllBytes(run.resolve("run.db")));
        Cli.write(space, "# A comment changes nothing.\n" + Cli.read(space));
        Cli.ok("search", space, "--out", run, "--resume");
    }

    private Path fixtureWith(String sql) throws IOException, SQLException {
        Path run = Files.createDirectories(folder.resolve("old"));
        Files.copy(FIXTURE.resolve("run.db"), run.resolve("run.db"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + run.resolve("run.db"));
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
        return run;
    }

    /** The releases made these runs, which are never regenerated. Their CSV files say what their records hold. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRunOfAReleaseOpensWhole(int format) {
        Path stored = FIXTURE.resolveSibling("run-format-" + format);
        List<Map<String, String>> rows = Cli.csv(stored.resolve("candidates.csv"));
        try (StoredRun run = StoredRun.open(stored)) {
            assertEquals(rows.size(), run.size());
            for (Map<String, String> row : rows) {
                Evaluation found = run.find(row.get("id"));
                assertEquals(row.get("status") + row.get("reason"), found.status() + found.reason());
                run.manifest()
                        .designColumns()
                        .forEach(column ->
                                assertEquals(row.get(column), found.design().cell(column)));
                run.manifest()
                        .metrics()
                        .forEach(metric -> assertEquals(
                                row.get(metric.column()),
                                Optional.ofNullable(found.figures().get(metric.column()))
                                        .map(Numbers::print)
                                        .orElse("")));
                assertFalse(found.details().get("area_um2").isEmpty());
                assertEquals(
                        found.design().id(),
                        Design.of(
                                        Designs.CATALOG,
                                        found.design().unit(),
                                        found.design().format(),
                                        found.design().choices(),
                                        found.design().settings())
                                .id());
            }
            assertEquals(
                    Cli.csv(stored.resolve("front.csv")).stream()
                            .map(row -> row.get("id"))
                            .toList(),
                    run.front().stream().map(found -> found.design().id()).toList());
            assertFalse(run.hypervolume().isEmpty());
        }
        Cli.ok("report", stored, "--out", folder);
        Cli.ok("check", stored.resolve("space.yaml"));
        Cli.ok(
                "eval",
                Cli.write(
                        folder.resolve("best.yaml"),
                        Cli.ok("pick", stored, "--minimize", "delay").out()));
        Cli.ok("export", stored + ":" + rows.get(0).get("id"), "--out", folder);
    }

    @Test
    @Sweep
    void aRunOfFormatTwoGoesOnWithItsDesignsAndColumns() throws IOException {
        Path stored = FIXTURE.resolveSibling("run-format-2");
        Path run = Files.createDirectories(folder.resolve("old"));
        Files.copy(stored.resolve("run.db"), run.resolve("run.db"));
        Cli.ok("search", stored.resolve("space.yaml"), "--out", run, "--resume", "--budget", 13);
        List<String> before = Cli.read(stored.resolve("candidates.csv")).lines().toList();
        List<String> after = Cli.read(run.resolve("candidates.csv")).lines().toList();
        assertTrue((after.get(0) + ",").startsWith(before.get(0) + ","), after.get(0));
        assertEquals(before.size() + 1, after.size());
        assertEquals(
                Lists.transform(Cli.csv(stored.resolve("candidates.csv")), row -> row.get("id")),
                Lists.transform(Cli.csv(run.resolve("candidates.csv")).subList(0, 12), row -> row.get("id")));
    }

    @Test
    void pickAndReportNeedNoPlugInJar() {
        Path gone = folder.resolve("gone.jar");
        assertEquals(
                Cli.ok("pick", FIXTURE, "--minimize", "area").out(),
                Cli.ok("pick", FIXTURE, "--minimize", "area", "--plugin", gone).out());
        Cli.ok("report", FIXTURE, FIXTURE, "--out", folder, "--plugin", gone);
    }

    /** The fixture's space says sky130, which was then the first edition. */
    @Test
    @Sweep
    void aRunKeepsItsEditionOfTheBuiltInLibrary() throws IOException, SQLException {
        Map<String, String> best = Cli.csv(FIXTURE.resolve("front.csv")).get(0);
        ResolvedDesign stored =
                ResolvedDesign.resolve(new SpaceReader(Designs.CATALOG), FIXTURE + ":" + best.get("id"));
        assertEquals(List.of("sky130@1"), stored.space().conditions().library());
        assertTrue(Cli.ok("pick", FIXTURE, "--minimize", "area").out().contains("library: sky130@1"));

        Path space = FIXTURE.resolve("space.yaml");
        Path run = fixtureWith("SELECT 1");
        for (int budget : List.of(20, 30)) {
            Cli.ok("search", space, "--out", run, "--resume", "--budget", budget)
                    .expect(0, "going on with sky130@1");
        }
        Path pinned = Cli.write(folder.resolve("pinned.yaml"), Cli.read(space).replace("sky130", "sky130@1"));

        Path latest = folder.resolve("latest");
        Cli.ok("search", space, "--out", latest);
        assertFalse(Cli.ok("pick", latest, "--minimize", "area").out().contains("sky130@"));
        Cli.ok("report", latest, FIXTURE).expect(0, "these runs differ in library");
        Cli.run("search", pinned, "--out", latest, "--resume").expect(2, "cannot resume: library was");
    }

    @Test
    void aRecordThatWasKilledHalfWayThroughAWriteOpens() throws IOException, SQLException {
        Path live = fixtureWith("PRAGMA journal_mode = DELETE");
        Path killed = Files.createDirectories(folder.resolve("killed"));
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + live.resolve("run.db"));
                Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA cache_size = 1");
            statement.execute("BEGIN");
            statement.execute("UPDATE evaluation SET figures = hex(zeroblob(100000))");
            for (String name : List.of("run.db", "run.db-journal")) {
                Files.copy(live.resolve(name), killed.resolve(name));
            }
        }
        assertEquals(
                Cli.ok("pick", FIXTURE, "--minimize", "area").out(),
                Cli.ok("pick", killed, "--minimize", "area").out());
    }

    @Test
    void aNewerFormatIsRefusedPolitely() throws IOException, SQLException {
        Path run = fixtureWith("PRAGMA user_version = 99");
        Cli.run("report", run).expect(2, "a newer fpdse wrote this run");
        Cli.run("search", FIXTURE.resolve("space.yaml"), "--out", run, "--resume")
                .expect(2, "a newer fpdse wrote this run");
    }

    @Test
    void figuresOfAnEarlierVersionAreKeptApartAndScoredAnew() throws IOException, SQLException {
        Path run = fixtureWith("UPDATE evaluation SET figures = replace(figures, '\"area_um2\":', '\"area_um2\":77')");
        Files.copy(FIXTURE.resolve("candidates.csv"), run.resolve("candidates.csv"));
        List<String> ids = Lists.transform(Cli.csv(FIXTURE.resolve("candidates.csv")), row -> row.get("id"));
        String best = Cli.csv(FIXTURE.resolve("front.csv")).get(0).get("id");
        Cli.ok("eval", run + ":" + best).expect(0, "today's figures differ from the run's record", "area_um2 was 77");
        String picked = Cli.ok("pick", run, "--minimize", "area")
                .expect(0, "computes figures differently")
                .out();
        // What a kill leaves while the files are being copied, and once they have been.
        Cli.write(run.resolve(".earlier-partial/run.db"), "half");
        byte[] record = Files.readAllBytes(run.resolve("run.db"));
        for (int attempt = 0; attempt < 2; attempt++) {
            Files.write(run.resolve("run.db"), record);
            Cli.ok("search", FIXTURE.resolve("space.yaml"), "--out", run, "--resume", "--budget", 30)
                    .expect(0, "scored anew", "earlier-1");
        }
        assertFalse(Files.exists(run.resolve("earlier-2")));
        assertEquals(
                picked,
                Cli.ok("pick", run.resolve("earlier-1"), "--minimize", "area").out());
        assertEquals(Cli.read(FIXTURE.resolve("candidates.csv")), Cli.read(run.resolve("earlier-1/candidates.csv")));
        List<Map<String, String>> rows = Cli.csv(run.resolve("candidates.csv"));
        assertEquals(30, rows.size());
        assertEquals(ids, Lists.transform(rows.subList(0, ids.size()), row -> row.get("id")));
        assertTrue(rows.stream().allMatch(row -> Cli.number(row, "area_um2") < 77_000));
        String before =
                Cli.read(FIXTURE.resolve("candidates.csv")).lines().findFirst().orElseThrow();
        assertTrue(Cli.read(run.resolve("candidates.csv")).startsWith(before + ","));
        assertFalse(Cli.run("eval", run + ":" + best).err().contains("differ"));
    }

    /** A later release, with one more slot in a unit and one more choice in a slot. */
    public static final class Later extends Plugin {
        @Component(name = "another", summary = "The tree detector again")
        public static final class Another implements Detector {
            @Override
            public Bus leadingZeros(Bus value) {
                return new TreeDetector().leadingZeros(value);
            }
        }

        @Override
        protected void configure() {
            component(Another.class);
        }
    }

    @Test
    @Sweep
    void aResumedRunKeepsTheChoicesThatItBeganWith() {
        Path space = Cli.write(folder.resolve("space.yaml"), Designs.yaml("hub-adder", 4, 3, "detector: all"));
        Path run = folder.resolve("run");
        Cli.ok("search", space, "--out", run);
        Space later = new SpaceReader(Catalog.with(new Later())).read(space);
        assertEquals(3, new DesignSpace(later).size());
        RunOptions options = new RunOptions(run, true, 1, null, null, null, null, List.of(), null, null);
        assertEquals(
                2, Runner.run(later, options, new Watcher() {}, outcome -> {}).evaluated());
    }

    @Test
    void aLogLeftByAnotherRunIsRefused() {
        Path space = Cli.write(folder.resolve("space.yaml"), SearchTest.SPACE);
        Cli.write(folder.resolve("run/run.db-wal"), "left over");
        Cli.run("search", space, "--out", folder.resolve("run")).expect(2, "run.db-wal is left over");
        Cli.run("search", space, "--out", folder.resolve("run"), "--resume").expect(2, "run.db-wal is left over");
    }

    @Test
    @Sweep
    void aSearchStartsFromTheFrontOfAnotherRun() {
        String yaml = Designs.yaml("hub-adder", 5, 4, "adder: [ripple, prefix], shifter: all")
                + "objectives: [area, delay]\n";
        Cli.ok(
                "search",
                Cli.write(folder.resolve("narrow.yaml"), yaml),
                "--out",
                folder.resolve("narrow"),
                "--budget",
                40);
        Path wide = Cli.write(
                folder.resolve("wide.yaml"), yaml.replace("shifter: all", "shifter: all, detector: [tree, chain]"));
        Cli.ok("search", wide, "--out", folder.resolve("whole"), "--budget", 90, "--from", folder.resolve("narrow"));
        List<String> front = Lists.transform(Cli.csv(folder.resolve("narrow/front.csv")), row -> row.get("id"));
        assertEquals(
                front,
                Lists.transform(
                        Cli.csv(folder.resolve("whole/candidates.csv")).subList(0, front.size()),
                        row -> row.get("id")));
        Cli.ok("search", wide, "--out", folder.resolve("parts"), "--budget", 80, "--from", folder.resolve("narrow"));
        Cli.ok("search", wide, "--out", folder.resolve("parts"), "--budget", 90, "--resume");
        Cli.assertSameCsv(folder.resolve("whole"), folder.resolve("parts"));
    }

    @Test
    void aFolderThatCannotBeWrittenIsAClearFailure() {
        Path space = Cli.write(folder.resolve("space.yaml"), SearchTest.SPACE);
        Cli.run("search", space, "--out", space.resolve("run")).expect(1, "cannot write to " + space.resolve("run"));
    }
}
