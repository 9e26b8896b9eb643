package io.walras.database;

/** A command cannot go on, for a reason that its operator can mend. The message says how, and is all they are shown. */
public final class StartException extends RuntimeException {
    public StartException(String message) {
        super(message);
    }

    public StartException(String message, Throwable cause) {
        super(message, cause);
    }
}
