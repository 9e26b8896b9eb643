package io.walras.formats.matpower;

import io.walras.formats.input.ImportContext;
import io.walras.formats.input.Limits;
import io.walras.tables.Cell;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Splits MATLAB source into numbers, names, quoted texts and signs, passing over comments and continued lines. */
final class MatlabTokens {
    private static final int END = -1;
    private static final Set<String> PAIRS = Set.of(".*", "./", ".^", ".'", "==", "~=", "<=", ">=", "&&", "||");

    enum Kind {
        NUMBER,
        /** With the fields that follow it, as in mpc.bus. */
        NAME,
        TEXT,
        SIGN,
        END
    }

    /** @param spaced whether a blank comes before it, which in brackets tells [1 -2] from [1 - 2] */
    record Token(Kind kind, String text, int line, boolean spaced) {
        boolean is(String signOrName) {
            return kind != Kind.TEXT && text.equals(signOrName);
        }

        boolean endsStatement() {
            return kind == Kind.END || is(";") || is(",") || is("\n");
        }
    }

    private final Reader source;
    private final String file;
    private final char[] buffer = new char[1 << 13];
    private final List<Token> ahead = new ArrayList<>();
    private int filled;
    private int position;
    private int line = 1;
    private boolean lineIsBlank = true;
    private boolean afterValue;

    MatlabTokens(Reader source, String file) {
        this.source = source;
        this.file = file;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int skipped) {
        while (ahead.size() <= skipped) {
            Token token = scan();
            afterValue = token.kind() != Kind.SIGN || token.is(")") || token.is("]") || token.is("}");
            ahead.add(token);
        }
        return ahead.get(skipped);
    }

    Token next() {
        peek();
        return ahead.remove(0);
    }

    /** Takes the next token if it is this one. */
    boolean accept(String signOrName) {
        boolean matches = peek().is(signOrName);
        if (matches) {
            next();
        }
        return matches;
    }

    void expect(String sign) {
        if (!accept(sign)) {
            throw new UnreadableCode(MatlabMatrix.NOT_ARITHMETIC);
        }
    }

    Cell at(Token token) {
        return new Cell(0, file, token.line(), "");
    }

    private Token scan() {
        boolean spaced = skipBlanks();
        int start = line;
        int c = look(0);
        StringBuilder text = new StringBuilder();
        Kind kind;
        if (c == END) {
            kind = Kind.END;
        } else if (isDigit(c) || (c == '.' && isDigit(look(1)))) {
            kind = Kind.NUMBER;
            scanNumber(text);
        } else if (Character.isLetter(c)) {
            kind = Kind.NAME;
            while (Character.isLetterOrDigit(look(0))
                    || look(0) == '_'
                    || (look(0) == '.' && Character.isLetter(look(1)))) {
                append(text, take());
            }
        } else if (c == '"' || (c == '\'' && (spaced || !afterValue))) {
            kind = Kind.TEXT;
            scanQuoted(text);
        } else {
            kind = Kind.SIGN;
            text.append(take());
            if (PAIRS.contains(text.toString() + (char) look(0))) {
                text.append(take());
            }
        }
        return new Token(kind, text.toString(), start, spaced);
    }

    /** Three dots join the next line to this one. */
    private boolean skipBlanks() {
        for (boolean skipped = false; ; skipped = true) {
            int c = look(0);
            if (c == '%' || c == '#') {
                skipComment();
            } else if (c == '.' && look(1) == '.' && look(2) == '.') {
                restOfLine();
                take();
            } else if (c != END && c != '\n' && isSpace(c)) {
                take();
            } else {
                return skipped;
            }
        }
    }

    private void scanNumber(StringBuilder text) {
        scanDigits(text);
        // In 1./x and 1... the dot is not the number's.
        if (look(0) == '.' && "*/^.".indexOf(look(1)) < 0) {
            append(text, take());
            scanDigits(text);
        }
        boolean signed = look(1) == '+' || look(1) == '-';
        if ("eEdD".indexOf(look(0)) >= 0 && isDigit(look(signed ? 2 : 1))) {
            take();
            text.append('e').append(take());
            scanDigits(text);
        }
    }

    private void scanDigits(StringBuilder text) {
        while (isDigit(look(0))) {
            append(text, take());
        }
    }

    private void scanQuoted(StringBuilder text) {
        char quote = take();
        while (look(0) != END && look(0) != '\n') {
            char c = take();
            if (c == quote && look(0) != quote) {
                break;
            }
            append(text, c == quote ? take() : c);
        }
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSpace(int c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }

    private void append(StringBuilder text, char c) {
        if (text.append(c).length() > Limits.CELL_LENGTH) {
            throw ImportContext.pastLimit(new Cell(0, file, line, ""), Limits.CELL_LENGTH, "characters in a cell");
        }
    }

    /** A block comment runs from a line that has only "%{" to one that has only "%}", and may hold others. */
    private void skipComment() {
        boolean alone = lineIsBlank;
        int depth = restOfLine().equals("%{") && alone ? 1 : 0;
        while (depth > 0 && look(0) != END) {
            take();
            String text = restOfLine();
            depth += text.equals("%{") ? 1 : text.equals("%}") ? -1 : 0;
        }
    }

    /** Passes over the line, and gives its first three characters that are not spaces, with Octave's # as %. */
    private String restOfLine() {
        StringBuilder start = new StringBuilder();
        while (look(0) != END && look(0) != '\n') {
            char c = take();
            if (start.length() < 3 && !isSpace(c)) {
                start.append(c == '#' ? '%' : c);
            }
        }
        return start.toString();
    }

    /** A character ahead, with every kind of line end as a line feed. */
    private int look(int skipped) {
        int c = lookRaw(skipped);
        return c == '\r' ? '\n' : c;
    }

    private int lookRaw(int skipped) {
        for (int count = 0; position + skipped >= filled && count >= 0; filled += Math.max(0, count)) {
            System.arraycopy(buffer, position, buffer, 0, filled - position);
            filled -= position;
            position = 0;
            try {
                count = source.read(buffer, filled, buffer.length - filled);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return position + skipped < filled ? buffer[position + skipped] : END;
    }

    private char take() {
        int c = look(0);
        if (c != END && buffer[position++] == '\r' && lookRaw(0) == '\n') {
            position++;
        }
        line += c == '\n' ? 1 : 0;
        lineIsBlank = c == '\n' || (lineIsBlank && isSpace(c));
        return (char) c;
    }
}
