package fpdse.evaluators.internal.array;

import fpdse.internal.text.Failures;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * An array as a file holds it, with no scale applied.
 *
 * @param file the user's file that is mapped; empty for a copy of our own, which nobody else can change
 */
record StoredArray(ArrayHeader header, Bytes bytes, Optional<Path> file) {
    static StoredArray map(Path file, ArrayHeader header) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            requireLength(header, channel.size());
            return new StoredArray(header, new Bytes(channel, header), Optional.of(file));
        }
    }

    static void requireLength(ArrayHeader header, long length) {
        if (length < header.end()) {
            throw header.error("the file is cut short: it has " + length + " bytes, but " + header.describe()
                    + " needs " + header.end());
        }
    }

    /** See {@link ArrayHeader#as}. */
    StoredArray as(Dtype words) {
        return new StoredArray(header.as(words), bytes, file);
    }

    /** Saving over a mapped file shortens it, and reading past its end would then fail with no cause given. */
    void requireWhole() {
        try {
            if (file.isPresent() && Files.size(file.get()) < header.end()) {
                throw header.error("the file was cut short while in use");
            }
        } catch (IOException e) {
            throw header.error("cannot read it: " + Failures.describe(e));
        }
    }
}
