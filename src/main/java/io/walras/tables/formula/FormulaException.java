package io.walras.tables.formula;

/** What is wrong at some characters of a formula, and how to mend it. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    public FormulaException(Formula.Span span, String message) {
        super(message, null, false, false);
        start = span.start();
        end = span.end();
    }

    public Formula.Span span() {
        return new Formula.Span(start, end);
    }

    /** The message with its place, for where the characters cannot be marked. */
    public String describe() {
        return "At character " + (start + 1) + ": " + getMessage();
    }
}
