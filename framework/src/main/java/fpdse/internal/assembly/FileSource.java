package fpdse.internal.assembly;

import fpdse.plugin.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file on disk, named by its path. */
public record FileSource(String name) implements Source {
    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(Path.of(name));
    }
}
