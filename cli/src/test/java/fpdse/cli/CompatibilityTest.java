package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import fpdse.fixtures.Designs;
import fpdse.internal.catalog.ColumnOrder;
import fpdse.internal.run.RunOptions;
import fpdse.internal.run.Runner;
import fpdse.internal.run.StoredRun;
import fpdse.internal.run.Watcher;
import fpdse.internal.space.SpaceReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a script written against a release relies on. {@code .ci/compatibility} runs the releases themselves. */
class CompatibilityTest {
    @TempDir
    Path folder;

    static Stream<List<String>> released() {
        return Cli.read(Cli.ROOT.resolve("cli/src/test/resources/released-columns.txt"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(Splitter.on('|')::splitToList);
    }

    @ParameterizedTest
    @MethodSource("released")
    void newColumnsComeAfterTheReleasedOnes(List<String> line) {
        Path space = Cli.write(
                folder.resolve("space.yaml"),
                "unit: " + line.get(0)
                        + "\nformat: e5m2\nworkload: {kind: uniform, samples: 1024}\nmapping: [balanced, area]\n"
                        + line.get(1).replace(';', '\n'));
        RunOptions options =
                new RunOptions(folder.resolve("run"), false, 1, null, 1L, null, null, List.of(), null, null);
        Watcher stopsAtOnce = new Watcher() {
            @Override
            public boolean stopping() {
                return true;
            }
        };
        Runner.run(new SpaceReader(Designs.CATALOG).read(space), options, stopsAtOnce, outcome -> {});
        String header = Cli.read(folder.resolve("run/candidates.csv"))
                .lines()
                .findFirst()
                .orElseThrow();
        assertTrue((header + ",").startsWith(line.get(2) + ","), header);
    }

    @Test
    void theRunRecordTellsReleasesApart() {
        Path space = Cli.write(folder.resolve("space.yaml"), Designs.yaml("hub-multiplier", 3, 2, ""));
        Cli.ok("search", space, "--out", folder.resolve("run"));
        String version = writtenBy(folder.resolve("run"));
        assertTrue(Cli.read(Cli.ROOT.resolve("pom.xml")).contains("\n  <version>" + version + "</version>"), version);
        assertEquals("fpdse " + version, Cli.ok("--version").out().strip());
        assertEquals("0.1.0 (first release)", writtenBy(Cli.ROOT.resolve("cli/src/test/resources/run-format-1")));
        assertEquals("0.1.0 (second release)", writtenBy(Cli.ROOT.resolve("cli/src/test/resources/run-format-2")));
    }

    private static String writtenBy(Path run) {
        try (StoredRun stored = StoredRun.open(run)) {
            return stored.writtenBy();
        }
    }

    @Test
    void columnsThatNoReleaseHadComeLast() {
        ColumnOrder order = new ColumnOrder(
                Designs.CATALOG, List.of(Designs.CATALOG.unit("ieee-adder")), List.of("new_setting", "mapping"));
        assertEquals(
                List.of("latency_ns", "paths", "mapping", "new_setting", "adder.new_parameter", "scaling"),
                order.late(Stream.of(
                        "new_setting",
                        "area_um2",
                        "latency_ns",
                        "adder.new_parameter",
                        "scaling",
                        "paths",
                        "rounding.bits",
                        "mapping")));
    }
}
