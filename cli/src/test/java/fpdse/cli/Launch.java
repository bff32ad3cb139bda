package fpdse.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged jar in a process of its own. It is killed on closing. */
final class Launch implements AutoCloseable {
    static final Path JAR = Cli.ROOT.resolve("cli/target/fpdse.jar");
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    final Process process;
    private final Path out;
    private final Path err;

    /** Lists among the words are spliced in. */
    Launch(Path folder, Object... words) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        process = new ProcessBuilder(Stream.of(words)
                        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                        .map(Object::toString)
                        .toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    /** The start of a command line. The heap is that in which refusals and long traces must fit. */
    static List<Object> fpdse() {
        return List.of(JAVA, "-Xmx256m", "-jar", JAR);
    }

    @CanIgnoreReturnValue
    static Cli run(Path folder, Object... words) throws IOException, InterruptedException {
        try (Launch launch = new Launch(folder, words)) {
            return launch.finish();
        }
    }

    Cli finish() throws InterruptedException {
        assertTrue(process.waitFor(10, TimeUnit.MINUTES), "it hangs");
        return new Cli(process.exitValue(), Cli.read(out), Cli.read(err));
    }

    /** Returns once stderr has this text, or the process has ended. */
    void await(String text) throws InterruptedException {
        while (process.isAlive() && !Cli.read(err).contains(text)) {
            Thread.sleep(5);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
