package io.walras.formats.csv;

import java.util.regex.Pattern;

/** Keeps a spreadsheet that opens a CSV file from running its text as a formula, by an apostrophe that comes off again. */
public final class FormulaGuard {
    private static final String OPENERS = "=+-@\t\r";
    private static final Pattern NEGATIVE_NUMBER =
            Pattern.compile("-(?!0\\d)(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?%?");

    private FormulaGuard() {}

    public static String guard(String text) {
        return opensFormula(text) && !NEGATIVE_NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** Also unwraps ="001", with which other programs keep a spreadsheet from making a number of a name. */
    static String unguard(String text) {
        if (text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") && opensFormula(text) ? text.substring(1) : text;
    }

    /** Looks past apostrophes, so that a name with one of its own before the sign keeps it. */
    private static boolean opensFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && OPENERS.indexOf(text.charAt(first)) >= 0;
    }
}
