package io.walras.formats.matpower;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.tables.Cell;
import java.io.IOException;
import java.io.Reader;

/** Splits MATLAB source into words, quoted texts and signs, passing over comments and continued lines. */
final class MatlabTokens {
    private static final String SIGNS = "=[]{};,\n";
    private static final int END = -1;

    enum Kind {
        WORD,
        TEXT,
        SIGN,
        END
    }

    record Token(Kind kind, String text, int line) {
        boolean isSign(String signs) {
            return kind == Kind.SIGN && signs.contains(text);
        }
    }

    private final Reader source;
    private final String file;
    private final char[] buffer = new char[1 << 13];
    private int filled;
    private int position;
    private int line = 1;
    private boolean lineIsBlank = true;

    MatlabTokens(Reader source, String file) {
        this.source = source;
        this.file = file;
    }

    Token next() throws IOException {
        while (true) {
            int c = peek();
            if (c == END) {
                return new Token(Kind.END, "", line);
            } else if (c == '%' || c == '#') {
                skipComment();
            } else if (SIGNS.indexOf(c) >= 0) {
                int at = line;
                return new Token(Kind.SIGN, String.valueOf(take()), at);
            } else if (isSpace(c)) {
                take();
            } else if (c == '\'' || c == '"') {
                return new Token(Kind.TEXT, quoted(), line);
            } else {
                String word = word();
                if (!word.isEmpty()) {
                    return new Token(Kind.WORD, word, line);
                }
            }
        }
    }

    private static boolean isSpace(int c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }

    /** Three dots end the word, and join the next line to this one. */
    private String word() throws IOException {
        StringBuilder word = new StringBuilder();
        for (int c = peek(); c != END && !isSpace(c) && c != '%' && SIGNS.indexOf(c) < 0; c = peek()) {
            append(word, take());
            if (c == '.' && word.indexOf("...", word.length() - 3) >= 0) {
                restOfLine();
                take();
                return word.substring(0, word.length() - 3);
            }
        }
        return word.toString();
    }

    private String quoted() throws IOException {
        char quote = take();
        StringBuilder text = new StringBuilder();
        while (peek() != END && peek() != '\n') {
            char c = take();
            if (c == quote && peek() != quote) {
                break;
            }
            append(text, c == quote ? take() : c);
        }
        return text.toString();
    }

    private void append(StringBuilder text, char c) {
        if (text.append(c).length() > Limits.CELL_LENGTH) {
            throw ImportContext.pastLimit(new Cell(0, file, line, ""), Limits.CELL_LENGTH, "characters in a cell");
        }
    }

    /** A block comment runs from a line that has only "%{" to one that has only "%}", and may hold others. */
    private void skipComment() throws IOException {
        boolean alone = lineIsBlank;
        int depth = restOfLine().equals("%{") && alone ? 1 : 0;
        while (depth > 0 && peek() != END) {
            take();
            String text = restOfLine();
            depth += text.equals("%{") ? 1 : text.equals("%}") ? -1 : 0;
        }
    }

    /** Passes over the line, and gives its first three characters that are not spaces. */
    private String restOfLine() throws IOException {
        StringBuilder start = new StringBuilder();
        while (peek() != END && peek() != '\n') {
            char c = take();
            if (start.length() < 3 && !isSpace(c)) {
                start.append(c);
            }
        }
        return start.toString();
    }

    /** The next character, with every kind of line end as a line feed. */
    private int peek() throws IOException {
        int c = peekRaw();
        return c == '\r' ? '\n' : c;
    }

    private int peekRaw() throws IOException {
        if (position == filled) {
            filled = Math.max(0, source.read(buffer));
            position = 0;
        }
        return position < filled ? buffer[position] : END;
    }

    private char take() throws IOException {
        int c = peek();
        if (c != END && buffer[position++] == '\r' && peekRaw() == '\n') {
            position++;
        }
        line += c == '\n' ? 1 : 0;
        lineIsBlank = c == '\n' || (lineIsBlank && isSpace(c));
        return (char) c;
    }
}
