package fpdse.internal.tool;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import fpdse.internal.text.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder, which goes with all that is in it. */
public record Scratch(Path path) implements AutoCloseable {
    public static Scratch create() {
        try {
            return new Scratch(Files.createTempDirectory("fpdse-"));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot create a temporary folder: " + Failures.describe(e), e);
        }
    }

    public void write(String name, String text) {
        try {
            Files.writeString(path.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            MoreFiles.deleteRecursively(path, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException e) {
            // A tool that was killed may still be writing. What it leaves is the system's to clear.
        }
    }
}
