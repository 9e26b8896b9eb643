package io.walras.access;

/** A request that was turned down, with nothing changed. Its message is written for the user, and says what to do. */
public class RefusedException extends RuntimeException {
    private final String reason;

    public RefusedException(String reason) {
        super(reason);
        this.reason = reason;
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
