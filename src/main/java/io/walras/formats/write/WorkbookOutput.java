package io.walras.formats.write;

import io.walras.tables.Column;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as an Excel workbook: numbers as numbers, and everything else as text, which is never a formula. */
final class WorkbookOutput {
    private static final int LONGEST_SHEET_NAME = 31;
    static final int ROWS_PER_SHEET = Worksheet.MAX_ROWS - 1;
    private static final int ROWS_PER_FLUSH = 1_000;
    private static final int ROWS_MEASURED = 200;
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,30})?([eE][+-]?\\d{1,2})?");

    /** What XML cannot hold or would change, and text that looks like the workbook's escape for those. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private WorkbookOutput() {}

    /** A table that is too long for one sheet goes on in "name (2)". */
    static void write(List<? extends OutputTable> tables, OutputStream out) throws IOException {
        try (Workbook workbook = new Workbook(CloseShieldOutputStream.wrap(out), "Walras", null)) {
            workbook.setCompressionLevel(1);
            Set<String> taken = new HashSet<>();
            for (OutputTable table : tables) {
                for (int first = 0; first == 0 || first < table.size(); first += ROWS_PER_SHEET) {
                    String name = CsvOutput.safeName(table.name(), LONGEST_SHEET_NAME, taken);
                    try (Worksheet sheet = workbook.newWorksheet(name)) {
                        writeHeader(table, sheet);
                        writeRows(table, first, Math.min(table.size() - first, ROWS_PER_SHEET), sheet);
                    }
                }
            }
            if (tables.isEmpty()) {
                workbook.newWorksheet("Sheet1");
            }
        }
    }

    private static void writeHeader(OutputTable table, Worksheet sheet) {
        List<String> header = table.header();
        for (int column = 0; column < header.size(); column++) {
            sheet.value(0, column, escape(header.get(column)));
            sheet.style(0, column).bold().fillColor("E8EDF2").set();
            sheet.width(column, width(table, column, header.get(column)));
            Column declared = table.declared(column).orElse(null);
            if (declared != null) {
                sheet.comment(0, column, help(declared));
            }
        }
        sheet.freezePane(0, 1);
    }

    private static String help(Column column) {
        return column.help()
                + (column.unit().isEmpty() ? "" : "\nUnit: " + column.unit())
                + (column.fallback().isEmpty() ? "" : "\nBlank: " + column.fallback());
    }

    private static int width(OutputTable table, int column, String title) {
        int longest = IntStream.range(0, Math.min(table.size(), ROWS_MEASURED))
                .map(row -> table.text(row, column).length())
                .reduce(title.length(), Math::max);
        return Math.max(10, Math.min(50, longest + 3));
    }

    private static void writeRows(OutputTable table, int first, int count, Worksheet sheet) throws IOException {
        List<Boolean> numeric = IntStream.range(0, table.header().size())
                .mapToObj(table::holdsNumbers)
                .toList();
        for (int row = 1; row <= count; row++) {
            for (int column = 0; column < numeric.size(); column++) {
                String text = table.text(first + row - 1, column);
                if (numeric.get(column) && NUMBER.matcher(text).matches()) {
                    sheet.value(row, column, new BigDecimal(text));
                } else if (!text.isEmpty()) {
                    sheet.value(row, column, escape(text));
                }
            }
            if (row % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
    }

    private static String escape(String text) {
        Matcher found = TO_ESCAPE.matcher(text);
        return found.replaceAll(match ->
                String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }
}
