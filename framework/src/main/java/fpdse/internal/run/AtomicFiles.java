package fpdse.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import fpdse.internal.text.Failures;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes files so that a reader, or a crash, meets the old content or the new and never a part. */
public final class AtomicFiles {
    /** Fills a file or a writer. */
    public interface Content<T> {
        void writeTo(T target) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    public static void write(Path file, Content<Writer> content) {
        replace(file, temporary -> {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(temporary), UTF_8))) {
                content.writeTo(out);
            }
        });
    }

    static void replace(Path file, Content<Path> content) {
        Path temporary = file.resolveSibling("." + file.getFileName() + ".tmp");
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.deleteIfExists(temporary);
            try {
                content.writeTo(temporary);
                try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + Failures.describe(e), e);
        }
    }
}
