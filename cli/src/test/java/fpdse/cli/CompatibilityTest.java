package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a script written against the first release relies on. {@code .ci/compatibility} runs that release itself. */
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
                        + line.get(1));
        Cli.ok("search", space, "--budget", 1, "--out", folder.resolve("run"));
        String header = Cli.read(folder.resolve("run/candidates.csv"))
                .lines()
                .findFirst()
                .orElseThrow();
        assertTrue(header.startsWith(line.get(2) + ","), header);
    }
}
