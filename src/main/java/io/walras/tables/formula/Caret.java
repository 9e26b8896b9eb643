package io.walras.tables.formula;

import io.walras.tables.formula.Formula.Span;

/**
 * What is being typed at one place of a formula, which need not be whole yet.
 *
 * @param table that of the measure, as typed; blank while the table itself is
 * @param filter for a name, the column that it is sought in
 * @param span all of the word, which a completion replaces
 * @param typed its part before the place, without quotes
 */
public record Caret(Part part, String table, String filter, Span span, String typed) {
    public enum Part {
        TABLE,
        COLUMN,
        FILTER,
        NAME,
        /** A number, or what follows a measure. */
        OTHER
    }

    public static Caret at(String text, int position) {
        Part part = Part.TABLE;
        String table = "";
        String filter = "";
        int start = 0;
        while (true) {
            while (start < position && Character.isWhitespace(text.charAt(start))) {
                start++;
            }
            int end = part == Part.NAME ? endOfName(text, start, position) : endOfWord(text, start);
            String word = text.substring(start, end).stripTrailing();
            if (position <= end) {
                boolean number = part == Part.TABLE && !word.isEmpty() && !Character.isLetter(word.charAt(0));
                String typed = text.substring(start, position);
                return new Caret(
                        number ? Part.OTHER : part,
                        table,
                        filter,
                        new Span(start, Math.max(position, start + word.length())),
                        part == Part.NAME ? typed.replaceAll("^\"|\"$", "").replace("\"\"", "\"") : typed);
            }
            table = part == Part.TABLE ? word : table;
            filter = part == Part.FILTER ? word : filter;
            part = after(part, word, text.charAt(end));
            start = end + 1;
        }
    }

    private static Part after(Part part, String word, char sign) {
        boolean filtering = part == Part.FILTER || part == Part.NAME;
        return switch (sign) {
            case '.' -> part == Part.TABLE && word.matches("\\p{L}.*") ? Part.COLUMN : Part.OTHER;
            case '[' -> Part.FILTER;
            case ']', ')', '%' -> Part.OTHER;
            case ',' -> filtering ? Part.FILTER : Part.OTHER;
            case '=', '|' -> filtering ? Part.NAME : Part.TABLE;
            default -> Part.TABLE;
        };
    }

    private static int endOfWord(String text, int start) {
        int end = start;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.charAt(end)) || " _".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    /** A name whose filter is not closed yet ends at the caret, so that it does not swallow the rest of the formula. */
    private static int endOfName(String text, int start, int position) {
        boolean quoted = text.startsWith("\"", start);
        boolean inQuotes = false;
        for (int end = start; end < text.length(); end++) {
            char next = text.charAt(end);
            inQuotes ^= quoted && next == '"';
            if (!inQuotes && ",|]".indexOf(next) >= 0) {
                return end;
            }
            if (!inQuotes && next == '[' && end >= position) {
                break;
            }
        }
        return position;
    }
}
