package fpdse.plugin;

import java.nio.file.Path;

/** The checked values of the {@link Parameter}s that a class declares. */
public interface Parameters {
    String text(String name);

    default int integer(String name) {
        return Integer.parseInt(text(name));
    }

    default double number(String name) {
        return Double.parseDouble(text(name));
    }

    default Path file(String name) {
        return Path.of(text(name));
    }

    /** The genes of a structure, fitted to a size such as an adder's width. Asking tells the search the size. */
    String structure(String name, int size);
}
