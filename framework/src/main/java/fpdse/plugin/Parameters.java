package fpdse.plugin;

import java.nio.file.Path;

/** The checked values of the {@link Parameter}s that a class declares. */
public interface Parameters {
    /** The value of any parameter, as text. It is empty for an {@link Parameter#optional optional} one that was left out. */
    String text(String name);

    /** The value of an {@link Parameter.Kind#INTEGER INTEGER}. */
    default int integer(String name) {
        return Integer.parseInt(text(name));
    }

    /** The value of a {@link Parameter.Kind#NUMBER NUMBER}. */
    default double number(String name) {
        return Double.parseDouble(text(name));
    }

    /** The value of a {@link Parameter.Kind#FILE FILE}, ready to open. */
    default Path file(String name) {
        return Path.of(text(name));
    }

    /** The genes of a structure, fitted to a size such as an adder's width. Asking tells the search the size. */
    String structure(String name, int size);
}
