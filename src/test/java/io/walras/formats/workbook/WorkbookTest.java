package io.walras.formats.workbook;

import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.tableNames;
import static io.walras.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.tables.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Apache POI makes the workbooks. {@link XlsTest} runs these tests on the older format. */
class WorkbookTest {
    private final Workbook book = create();

    Workbook create() {
        return new XSSFWorkbook();
    }

    /** A text that starts with = is a formula, and one such as "0.5 as 0%" a number in that format. */
    private Sheet sheet(String name, List<?>... rows) {
        Sheet sheet = book.createSheet(name);
        for (int i = 0; i < rows.length; i++) {
            var row = sheet.createRow(i);
            for (int column = 0; column < rows[i].size(); column++) {
                fill(row.createCell(column), rows[i].get(column));
            }
        }
        return sheet;
    }

    private void fill(Cell cell, Object value) {
        String[] formatted = value.toString().split(" as ", 2);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            cell.setCellValue(flag);
        } else if (formatted.length == 2) {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(formatted[1]));
            cell.setCellStyle(style);
            if (!formatted[0].isEmpty()) {
                cell.setCellValue(Double.parseDouble(formatted[0]));
            }
        } else if (formatted[0].startsWith("=")) {
            cell.setCellFormula(formatted[0].substring(1));
        } else {
            cell.setCellValue(formatted[0]);
        }
    }

    private Imported open(String name) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (book) {
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return read(InputFile.of(name + (book instanceof HSSFWorkbook ? ".xls" : ".xlsx"), bytes.toByteArray()));
    }

    @Test
    void aPointBeforeThreeDigitsIsQueriedBesideDecimalCommas() {
        sheet("plants", List.of("plant", "capacity", "cost"), List.of("A", "1.870", "1,5"));

        assertThat(warnings(open("model"))).contains("plants, row 2, column capacity", "could mean 1870");
    }

    @Test
    void numberCellsHaveOneReading() {
        sheet("roads", List.of("road", "capacity", "cost"), List.of("B", 1.875, 1.5));

        Imported imported = open("model");

        assertThat(warnings(imported)).isEmpty();
        assertThat(lines(imported, "roads")).contains("B|1.875|1.5");
    }

    @Test
    void readsValuesAndNotTheirLooks() {
        sheet("Notes", List.of("Made in 2026"));
        sheet("Sheet3");
        sheet("Nodes", List.of("node", "regulated"), List.of("1 as 000", true), List.of(7.0, false), List.of("1e5"));
        sheet(
                "Plants",
                List.of("Our plants"),
                List.of(),
                List.of("plant", "capacity", "availability (%)", "cost"),
                List.of("=\"A\"&1", "=2*617.25", "0.955 as 0%", "1.23456 as #,##0.0 \"days\""),
                List.of(" as 0.00", " as 0.00"),
                List.of("B", "=1/0", "=\"\"", "2,5"));
        book.getCreationHelper().createFormulaEvaluator().evaluateAll();

        Imported imported = open("model");

        assertThat(tableNames(imported)).containsExactly("nodes", "plants");
        assertThat(lines(imported, "nodes")).containsExactly("node|regulated", "001|TRUE", "7|FALSE", "1e5|");
        assertThat(lines(imported, "plants"))
                .containsExactly("plant|capacity|availability|cost", "A1|1234.5|95.5%|1.23456", "B|#DIV/0!||2.5");
        assertThat(imported.layer().sheets().get(1).rows())
                .extracting(Row::number)
                .containsExactly(4, 6);
    }

    @ParameterizedTest
    @CsvSource({"false,47484", "true,46022"})
    void datesBecomeIsoNames(boolean from1904, int newYear2030) {
        if (book instanceof HSSFWorkbook old) {
            ((DateWindow1904Record) old.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) (from1904 ? 1 : 0));
        } else {
            ((XSSFWorkbook) book).getCTWorkbook().getWorkbookPr().setDate1904(from1904);
        }
        sheet(
                "periods",
                List.of("period"),
                List.of(newYear2030 + " as m/d/yy"),
                List.of((newYear2030 + 31) + " as [$-409]mmm\\-yy"),
                List.of((newYear2030 + 0.0416666666) + " as dd/mm/yyyy hh:mm"),
                List.of("0.75 as h:mm"));

        assertThat(lines(open("model"), "periods"))
                .containsExactly("period", "2030-01-01", "2030-02-01", "2030-01-01 01:00", "18:00");
    }

    @Test
    void aMergedCellHoldsForAllThatItCovers() {
        Sheet sheet = sheet(
                "Blad1",
                List.of("Plants of the north"),
                List.of("plant", "node", "cost"),
                List.of("A", "N", 5),
                List.of("B"));
        Stream.of("A1:C1", "B3:B4", "C3:C4").map(CellRangeAddress::valueOf).forEach(sheet::addMergedRegion);

        assertThat(lines(open("plants"), "plants")).containsExactly("plant|node|cost", "A|N|5", "B|N|5");
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsNotABlank() {
        sheet("plants", List.of("plant", "capacity"), List.of("A", "=1+1"));

        assertRefused(() -> open("model")).contains("plants, row 2, column capacity", "no saved value");
    }
}
