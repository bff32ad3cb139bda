package fpdse.plugin;

import java.io.IOException;
import java.io.InputStream;

/** A file on disk or inside a jar. */
public interface Source {
    /** What to call it in a message. */
    String name();

    /** A new stream of its bytes, for the caller to close. */
    InputStream open() throws IOException;
}
