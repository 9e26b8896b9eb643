package io.walras.access;

/** Too many wrong passwords were tried. Until the wait is over, none is even checked. */
public final class ThrottledException extends RefusedException {
    private final long seconds;

    ThrottledException(long seconds) {
        super("Too many wrong passwords. Try again in " + seconds + " s.");
        this.seconds = seconds;
    }

    public long seconds() {
        return seconds;
    }
}
