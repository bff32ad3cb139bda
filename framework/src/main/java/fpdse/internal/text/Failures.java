package fpdse.internal.text;

import com.google.common.base.Throwables;
import fpdse.plugin.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.Objects;

/** Turns exceptions into one line for a user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (cause instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        String message =
                Objects.toString(cause.getMessage(), "").replaceAll("\\s+", " ").strip();
        boolean worded = cause instanceof InputException
                || cause instanceof IOException
                || cause instanceof SQLException
                || cause.getClass() == IllegalArgumentException.class
                || cause.getClass() == IllegalStateException.class;
        if (message.isEmpty()) {
            return cause.getClass().getSimpleName();
        }
        return worded ? message : cause.getClass().getSimpleName() + ": " + message;
    }

    /** Rethrows the user's own mistake, where one lies under the wrappers of Guice or a cache. */
    public static RuntimeException unwrap(RuntimeException failure) {
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (cause instanceof InputException input) {
                return input;
            }
        }
        return failure;
    }
}
