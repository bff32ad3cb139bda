package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fpdse.fixtures.Designs;
import fpdse.fixtures.Sweep;
import fpdse.internal.run.StoredRun;
import fpdse.internal.search.Hypervolume;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, killed, interrupted and starved. */
@Sweep
class SurvivalIT {
    @TempDir
    static Path folder;

    private static Path whole;

    private static List<Object> search(String out) {
        return List.of("search", "space.yaml", "--out", out);
    }

    @BeforeAll
    static void runUnbroken() {
        whole = folder.resolve("whole");
        Cli.ok(
                "search",
                Cli.write(
                        folder.resolve("space.yaml"),
                        SearchTest.SPACE.replace("sklansky", "prefix").replace("[3, 4, 5]", "[9, 12]")
                                + "search: {budget: 700}"),
                "--out",
                whole);
    }

    private static long recorded(String run) {
        try (StoredRun stored = StoredRun.open(folder.resolve(run))) {
            return stored.size();
        }
    }

    private static void assertResumesToTheSameBytes(String run) {
        Cli.ok("search", folder.resolve("space.yaml"), "--out", folder.resolve(run), "--resume");
        Cli.assertSameCsv(whole, folder.resolve(run));
    }

    @Test
    void killedAtRandomPoints() throws IOException, InterruptedException {
        Random random = new Random(6);
        long kept = 0;
        for (int kill = 0; kill < 7; kill++) {
            try (Launch launch = new Launch(folder, Launch.fpdse(), search("killed"), "--resume")) {
                // The first blow falls while the record is being created.
                launch.await(kill == 0 ? "no run to resume" : "search: up to");
                Thread.sleep(random.nextInt(kill == 0 ? 200 : 1200));
            }
            long now = Files.exists(folder.resolve("killed/run.db")) ? recorded("killed") : 0;
            assertTrue(now >= kept);
            assertFalse(Files.exists(folder.resolve("killed/run.db-wal")));
            kept = now;
        }
        assertResumesToTheSameBytes("killed");
    }

    @Test
    void aSecondProcessIsRefusedAndASignalWritesTheFront() throws IOException, InterruptedException {
        try (Launch first = new Launch(folder, Launch.fpdse(), search("stopped"), "--threads", 1)) {
            first.await("140/700");
            Launch.run(folder, "sh", "-c", "kill -STOP " + first.process.pid()).expect(0);
            Cli.run("search", folder.resolve("space.yaml"), "--out", folder.resolve("stopped"), "--resume")
                    .expect(2, "another search is running");
            // TERM takes the same path as Ctrl-C, which a build that runs in the background is made to ignore.
            Launch.run(folder, "sh", "-c", "kill -TERM $0; kill -CONT $0", first.process.pid())
                    .expect(0);
            first.finish().expect(143, "To go on: fpdse search space.yaml --out stopped --resume");
        }
        assertFalse(Cli.csv(folder.resolve("stopped/front.csv")).isEmpty());
        assertEquals(
                recorded("stopped"),
                Cli.csv(folder.resolve("stopped/candidates.csv")).size());
        assertResumesToTheSameBytes("stopped");
    }

    /** A limit on the size of files fails writes as a full disk does. It leaves room to unpack SQLite's library. */
    @Test
    void aFullDiskLeavesTheRecordWhole() throws IOException, InterruptedException {
        Launch.run(folder, "sh", "-c", "ulimit -f 3000; exec \"$@\"", "sh", Launch.fpdse(), search("full"))
                .expect(1, "cannot write full/run.db", "--resume");
        assertTrue(recorded("full") > 0);
        assertResumesToTheSameBytes("full");
    }

    @Test
    void toolsThatAreMissingHangOrFail() throws IOException, InterruptedException {
        Path tools = Files.createDirectories(folder.resolve("tools"));
        Cli.write(
                folder.resolve("tools.yaml"),
                Designs.yaml("hub-adder", 4, 3, "detector: all") + "evaluators: synthesis\ntool_timeout_s: 1");
        List<Object> command = List.of("env", "PATH=" + tools, Launch.JAVA, "-jar", Launch.JAR, "search", "tools.yaml");
        Launch.run(folder, command).expect(2, "apt install yosys opensta");
        assertFalse(Files.exists(folder.resolve("runs")));
        for (List<String> tool : List.of(
                List.of("/bin/sleep 600", "yosys did not finish within 1 s"),
                List.of("echo 'ERROR: no'; exit 1", "yosys failed with status 1: ERROR: no"))) {
            for (String name : List.of("yosys", "sta")) {
                assertTrue(Cli.write(tools.resolve(name), "#!/bin/sh\n" + tool.get(0) + "\n")
                        .toFile()
                        .setExecutable(true));
            }
            Launch.run(folder, command).expect(3, "2 designs failed", tool.get(1));
        }
    }

    @Test
    void theRecordAloneHoldsEveryFinishedBatch() throws IOException, InterruptedException {
        long finished;
        try (StoredRun unbroken = StoredRun.open(whole)) {
            finished = unbroken.hypervolume().stream()
                    .mapToLong(Hypervolume.Step::evaluations)
                    .filter(count -> count < 130)
                    .max()
                    .orElseThrow();
        }
        try (Launch launch = new Launch(folder, Launch.fpdse(), search("copied"), "--budget", 650)) {
            launch.await("130/650");
        }
        Files.copy(
                folder.resolve("copied/run.db"),
                Files.createDirectories(folder.resolve("copy")).resolve("run.db"));
        // The kill may fall within a commit. Its journal holds no result, only what undoes that commit.
        Path journal = folder.resolve("copied/run.db-journal");
        if (Files.exists(journal)) {
            Files.copy(journal, folder.resolve("copy/run.db-journal"));
        }
        assertTrue(finished > 100 && recorded("copy") >= finished);
    }

    @Test
    void aTemporaryFolderThatIsMissingGetsOneLine() throws IOException, InterruptedException {
        String err = Launch.run(folder, Launch.JAVA, "-Djava.io.tmpdir=absent", "-jar", Launch.JAR, search("never"))
                .expect(1, "temporary folder absent", "-Djava.io.tmpdir=")
                .err();
        // A later JDK adds a line of its own.
        assertEquals(1, err.lines().filter(line -> !line.startsWith("WARNING")).count(), err);
        assertFalse(Files.exists(folder.resolve("never")));
    }
}
