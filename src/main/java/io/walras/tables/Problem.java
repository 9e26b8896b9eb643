package io.walras.tables;

/** Something to tell the user about a place in the input: what is there, and what to do. */
public record Problem(Severity severity, Cell at, String message) {
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(Cell at, String message) {
        return new Problem(Severity.ERROR, at, message);
    }

    public static Problem warning(Cell at, String message) {
        return new Problem(Severity.WARNING, at, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public String describe() {
        return at.table().isEmpty() ? message : at.describe() + ": " + message;
    }
}
