package io.walras.formats.xlsx;

import io.walras.formats.input.Grid;
import io.walras.formats.input.Grid.Line;
import io.walras.formats.input.Limits;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Fills a grid from one sheet of a workbook. A formula gives the value that was saved with it. */
final class WorksheetInput {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    private final XmlPart xml;
    private final Grid grid;
    private final List<String> strings;
    private final List<CellFormat> styles;
    private final boolean from1904;
    private int row;

    WorksheetInput(XmlPart xml, Grid grid, List<String> strings, List<CellFormat> styles, boolean from1904) {
        this.xml = xml;
        this.grid = grid;
        this.strings = strings;
        this.styles = styles;
        this.from1904 = from1904;
    }

    void read() throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("row") && xml.depth() == 3) {
                readRow();
            } else if (xml.is("mergeCell")) {
                fillMerged(RANGE.matcher(xml.attribute("ref")));
            }
        }
    }

    private void readRow() throws XMLStreamException {
        String number = xml.attribute("r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        int column = -1;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                grid.add(row, column, readCell());
            }
        }
        grid.endLine(row, Limits.COLUMNS);
    }

    private static int column(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && number <= Limits.COLUMNS; i++) {
            number = 26 * number + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }

    private String readCell() throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        boolean formula = false;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else {
                formula |= xml.is("f");
            }
        }
        if (value == null || value.isEmpty()) {
            return formula && (value == null || !type.equals("str")) ? Grid.UNCALCULATED : "";
        }
        return switch (type) {
            case "s" -> unescape(strings.get(Integer.parseInt(value.strip())));
            case "str", "inlineStr", "e" -> unescape(value);
            case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
            case "d" -> isoDate(value.replace("Z", ""));
            default -> format(style).text(value, from1904);
        };
    }

    private CellFormat format(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index < styles.size() ? styles.get(index) : CellFormat.GENERAL;
    }

    private static String isoDate(String value) {
        return value.indexOf('T') > 0 ? CellFormat.text(LocalDateTime.parse(value)) : value;
    }

    private static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** A merged cell holds for each row and column that it covers. One that opens its row is a title, and stays one cell. */
    private void fillMerged(Matcher range) {
        if (!range.matches()) {
            return;
        }
        List<Line> lines = grid.lines();
        int top = Collections.binarySearch(
                lines, new Line(Integer.parseInt(range.group(2)), "", 0, 0), Comparator.comparingInt(Line::number));
        if (top < 0) {
            return;
        }
        int left = column(range.group(1));
        String[] first = grid.cells(lines.get(top), left + 1);
        boolean opensRow = Arrays.stream(first, 0, left).allMatch(String::isEmpty);
        int right = opensRow ? left : Math.max(left, column(range.group(3)));
        int bottom = Integer.parseInt(range.group(4));
        for (int i = top;
                !first[left].isEmpty() && i < lines.size() && lines.get(i).number() <= bottom;
                i++) {
            String[] cells = grid.cells(lines.get(i), Math.max(lines.get(i).extent(), right + 1));
            Arrays.fill(cells, left, right + 1, first[left]);
            grid.replace(i, cells);
        }
    }
}
