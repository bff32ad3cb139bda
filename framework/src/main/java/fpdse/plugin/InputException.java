package fpdse.plugin;

/** The user's input is wrong. The message is all that they will see: where, what, and the way out. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** For a fault that has no line in a file. */
    public InputException(String message) {
        super(message);
    }

    /** Lines count from 1. */
    public InputException(String file, long line, String cause) {
        super(file + ":" + line + ": " + cause);
    }
}
