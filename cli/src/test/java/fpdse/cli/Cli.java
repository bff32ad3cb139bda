package fpdse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import fpdse.cli.internal.Main;
import fpdse.internal.run.AtomicFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The outcome of one command, run in this JVM as a user would type it. */
record Cli(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("fpdse.root"));

    static Cli run(Object... arguments) {
        return feed("", arguments);
    }

    static Cli feed(String stdin, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new ByteArrayInputStream(stdin.getBytes(UTF_8)),
                out,
                err,
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command that must succeed. */
    @CanIgnoreReturnValue
    static Cli ok(Object... arguments) {
        return run(arguments).expect(0);
    }

    /** Checks the status, and that stderr has these phrases and no stack trace. */
    @CanIgnoreReturnValue
    Cli expect(int wanted, String... phrases) {
        assertEquals(wanted, status, err);
        assertFalse(err.contains("\tat "), err);
        for (String phrase : phrases) {
            assertTrue(err.contains(phrase), () -> "no \"" + phrase + "\" in: " + err);
        }
        return this;
    }

    static Path write(Path file, String text) {
        AtomicFiles.write(file, text);
        return file;
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Map<String, String>> csv(Path file) {
        try (CSVParser parser = CSVParser.parse(
                read(file), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    static void assertSameCsv(Path expected, Path actual) {
        for (String name : List.of("front.csv", "candidates.csv")) {
            assertEquals(read(expected.resolve(name)), read(actual.resolve(name)), name);
        }
    }
}
