package io.walras.access;

/** What was asked for does not exist, or is not the caller's to see. A stranger cannot tell which. */
public final class NotFoundException extends RefusedException {
    public NotFoundException() {
        this("This does not exist, or it belongs to a team that you are not in.");
    }

    /** For a missing part of something that the caller may see. */
    public NotFoundException(String message) {
        super(message);
    }
}
