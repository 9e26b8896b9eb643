package io.walras.formats.input;

import io.walras.tables.BadInputException;
import io.walras.tables.Cell;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lines of a file or a sheet that are not blank, before it is known which is the header. A line is held as one
 * string, so that input up to the limits fits in a small heap and what is past them is refused rather than fatal.
 */
public final class Grid {
    private static final char BETWEEN_CELLS = '\0';
    private static final int RECENT_TEXTS = 1 << 12;
    public static final int BYTES_PER_TEXT = 44;
    public static final int BYTES_PER_ROW = 72;

    /** Stands for a formula that no spreadsheet has worked out yet, which must not pass for a blank cell. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    /** What parts the cells, which says something of how numbers are written. */
    public enum Separator {
        COMMA,
        SEMICOLON,
        TAB,
        BAR,
        WORKBOOK
    }

    /**
     * One line of cells.
     *
     * @param extent the cells up to the last that is not blank
     * @param width the cells that the file gave, blank ones at the end included
     */
    public record Line(int number, String packed, int extent, int width) {}

    private String name;
    private final Separator separator;
    private final ImportContext reading;
    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder open = new StringBuilder();
    private final String[] recent = new String[RECENT_TEXTS];
    private int extent;

    public Grid(String name, Separator separator, ImportContext reading) {
        this.name = name;
        this.separator = separator;
        this.reading = reading;
    }

    public String name() {
        return name;
    }

    public void rename(String table) {
        name = table;
    }

    public Separator separator() {
        return separator;
    }

    public List<Line> lines() {
        return lines;
    }

    public Cell at(int row) {
        return new Cell(0, name, row, "");
    }

    /** Adds a cell to the line being read, to the right of those that it has. */
    public void add(int row, int column, String raw) {
        String text = clean(raw);
        if (text.isEmpty()) {
            return;
        }
        ImportContext.check(at(row), column + 1, Limits.COLUMNS, "columns in a table");
        ImportContext.check(at(row), text.length(), Limits.CELL_LENGTH, "characters in a cell");
        if (column < extent || text.indexOf(BETWEEN_CELLS) >= 0) {
            throw new BadInputException(at(row), "The file is damaged here, or is not a table. Save it again.");
        }
        reading.spendCells(at(row), column + 1 - extent, text.length());
        for (; extent < column; extent++) {
            open.append(BETWEEN_CELLS);
        }
        open.append(text).append(BETWEEN_CELLS);
        extent++;
    }

    public void endLine(int row, int width) {
        if (extent > 0) {
            reading.spendRows(at(row), 1);
            lines.add(new Line(row, open.toString(), extent, width));
        }
        open.setLength(0);
        extent = 0;
    }

    /** The new cells are spent in full, which also bounds the work that overlapping merged cells can cause. */
    public void replace(int index, String[] cells) {
        Line old = lines.get(index);
        reading.spendCells(
                at(old.number()),
                cells.length,
                Arrays.stream(cells).mapToLong(String::length).sum());
        String packed = String.join(String.valueOf(BETWEEN_CELLS), cells) + BETWEEN_CELLS;
        lines.set(index, new Line(old.number(), packed, cells.length, old.width()));
    }

    public String[] cells(Line line) {
        return cells(line, line.extent());
    }

    /** The first so many cells, with blanks past the line's end. */
    public String[] cells(Line line, int count) {
        reading.spendMemory(BYTES_PER_ROW + 4L * count);
        String[] cells = new String[count];
        Arrays.fill(cells, "");
        int start = 0;
        for (int i = 0; i < Math.min(count, line.extent()); i++) {
            int end = line.packed().indexOf(BETWEEN_CELLS, start);
            cells[i] = shared(line.packed().substring(start, end));
            start = end + 1;
        }
        return cells;
    }

    /** Names and round numbers repeat down a long table, and need be held only once. */
    private String shared(String text) {
        int slot = text.hashCode() & (RECENT_TEXTS - 1);
        if (!text.equals(recent[slot])) {
            recent[slot] = text;
            reading.spendMemory(BYTES_PER_TEXT + text.length());
        }
        return recent[slot];
    }

    /** Makes texts that look alike equal: nothing unseen at the ends, plain spaces, and accents joined to letters. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isUnseen(text.charAt(start))) {
            start++;
        }
        while (start < end && isUnseen(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        return isAscii(trimmed)
                ? trimmed
                : Normalizer.normalize(trimmed, Normalizer.Form.NFC)
                        .replace('\u00A0', ' ')
                        .replace('\u202F', ' ');
    }

    private static boolean isUnseen(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
    }

    public static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    /** As a spreadsheet names the column at this position: A, B, and so on to XFD. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
