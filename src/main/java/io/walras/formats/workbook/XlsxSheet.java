package io.walras.formats.workbook;

import io.walras.formats.input.Grid;
import io.walras.formats.input.ImportContext;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Limits;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Fills a grid from one sheet of an .xlsx. A formula gives the value that was saved with it. */
final class XlsxSheet {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    private final XmlPart xml;
    private final Grid grid;
    private final SharedParts shared;
    private boolean uncalculated;
    private boolean hasSavedValues;
    private boolean tookPlaceholder;
    private int row;

    private XlsxSheet(XmlPart xml, Grid grid, SharedParts shared, boolean uncalculated) {
        this.xml = xml;
        this.grid = grid;
        this.shared = shared;
        this.uncalculated = uncalculated;
    }

    /** @param uncalculated whether the workbook says so. A sheet can too, but only after its cells */
    static Grid read(String name, InputFile part, SharedParts shared, boolean uncalculated, ImportContext reading)
            throws IOException, XMLStreamException {
        Grid grid = new Grid(name, Grid.Separator.WORKBOOK, reading);
        try (XmlPart xml = new XmlPart(part, grid.at(0))) {
            XlsxSheet sheet = new XlsxSheet(xml, grid, shared, uncalculated);
            sheet.read();
            if (sheet.uncalculated && sheet.tookPlaceholder) {
                return read(name, part, shared, true, reading);
            }
            if (sheet.uncalculated && sheet.hasSavedValues) {
                SavedValues.doubt(grid, reading);
            }
        }
        return grid;
    }

    private void read() throws XMLStreamException {
        while (xml.next()) {
            if (xml.is("row") && xml.depth() == 3) {
                readRow();
            } else if (xml.is("sheetCalcPr")) {
                uncalculated |= xml.isTrue("fullCalcOnLoad");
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
        String source = "";
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                value = xml.richText();
            } else if (xml.is("f")) {
                formula = true;
                source = xml.text();
            }
        }
        // openpyxl takes any text that starts with = for a formula: a rule's, or the sense == of a PyPSA constraint.
        boolean valueless = formula && (value == null || type.equals("e") || SavedValues.isPlaceholder(value));
        if (source.equals("=") || (valueless && SavedValues.isOfMeasures(source))) {
            return "=" + unescape(source);
        }
        if (formula && value != null && SavedValues.isPlaceholder(value) && !type.equals("s") && !type.equals("b")) {
            tookPlaceholder |= !uncalculated;
            value = uncalculated ? null : value;
        }
        if (value == null || value.isEmpty()) {
            return formula && (value == null || !type.equals("str")) ? Grid.UNCALCULATED : "";
        }
        hasSavedValues |= formula;
        int styleIndex = style.isEmpty() ? 0 : Integer.parseInt(style);
        return switch (type) {
            case "s" -> unescape(shared.string(Integer.parseInt(value.strip())));
            case "str", "inlineStr", "e" -> unescape(value);
            case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
            case "d" -> IsoTimes.text(value.strip(), shared.format(styleIndex).kind() == CellFormat.Kind.TIME);
            default -> shared.number(value, styleIndex);
        };
    }

    static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private void fillMerged(Matcher range) {
        if (range.matches()) {
            new MergedCells(
                            Integer.parseInt(range.group(2)),
                            column(range.group(1)),
                            Integer.parseInt(range.group(4)),
                            column(range.group(3)))
                    .fill(grid);
        }
    }
}
