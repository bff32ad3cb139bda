package fpdse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fpdse.evaluators.internal.synthesis.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** Data and tools that are not part of the project. Tests that need them are skipped where they are absent. */
final class Outside {
    private Outside() {}

    static Path data(String name) {
        Path file = Path.of(System.getProperty("fpdse.data"), name).normalize();
        assumeTrue(Files.exists(file), "outside data is absent: " + name);
        return file;
    }

    static String unzip(Path file) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Under -Dfpdse.requireTools=true, as in CI, what is missing fails the test instead. */
    private static void require(boolean present, String what) {
        assertTrue(present || !Boolean.getBoolean("fpdse.requireTools"), what + " is not installed");
        assumeTrue(present, what + " is not installed");
    }

    static void require(Tool... tools) {
        Stream.of(tools).forEach(tool -> require(tool.location().isPresent(), tool.debianPackage()));
    }

    /** The value of a space's library key, for the library whose files start with this name. */
    static String library(String name) {
        if (name.equals("sky130")) {
            return name;
        }
        if (name.equals("osu018")) {
            Path file = Path.of("/usr/share/qflow/tech/osu018/osu018_stdcells.lib");
            require(Files.exists(file), "qflow-tech-osu018");
            return file.toString();
        }
        return yamlList(libraryFiles(name).stream());
    }

    static String yamlList(Stream<Path> files) {
        return files.map(file -> "'" + file + "'").toList().toString();
    }

    static List<Path> libraryFiles(String name) {
        try (Stream<Path> files = Files.list(data("liberty"))) {
            return files.filter(file -> file.getFileName().toString().startsWith(name))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
