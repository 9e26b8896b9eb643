package io.walras.access;

/** The caller may see the thing, but not do this to it. */
public final class ForbiddenException extends RefusedException {
    public ForbiddenException(String message) {
        super(message);
    }
}
