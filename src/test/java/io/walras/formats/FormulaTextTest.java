package io.walras.formats;

import static io.walras.formats.Samples.CATALOG;
import static io.walras.formats.Samples.READER;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.formats.write.ScenarioWriter;
import io.walras.tables.Layer;
import io.walras.tables.Sheet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule's formula is text, whichever way it comes and goes. */
class FormulaTextTest {
    static List<String> formulas() {
        return List.of(
                "=generation.output",
                "-flows.flow[link=\"A, B\", commodity=\"5\"\" pipe\"]",
                "= 0.5 * generation.output[technology=wind|solar|hydro, node=North] - 1e3 * supply.quantity",
                "+supply.quantity[supplier=\"x;y|z\"]",
                "generation.output[node=A,period,year]",
                "-1.500 * flows.flow[link=“A, B”]");
    }

    private static Layer rule(String formula) {
        return new Layer(
                "x",
                List.of(Sheet.of("rules", List.of("rule", "formula", "max"), List.of(List.of("r", formula, "-2.5")))));
    }

    private static String formulaIn(Imported imported) {
        Sheet rules = imported.layer().sheet("rules").orElseThrow();
        assertThat(rules.rows()).hasSize(1);
        return rules.rows().get(0).cell(rules.indexOf("formula"));
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void itStaysTextInExportsAndComesBackTheSame(String formula) throws IOException {
        ScenarioWriter writer = new ScenarioWriter(CATALOG);
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        writer.csv(rule(formula).sheets().get(0), csv);
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        writer.workbook(rule(formula), workbook);

        assertThat(csv.toString(StandardCharsets.UTF_8)).doesNotContainPattern("\nr,\"?[=+-]");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(workbook.toByteArray()))) {
            assertThat(book.getSheet("rules").getRow(1).getCell(1).getCellType())
                    .isEqualTo(CellType.STRING);
        }
        assertThat(formulaIn(Samples.read(InputFile.of("rules.csv", csv.toByteArray()))))
                .isEqualTo(formula);
        assertThat(formulaIn(Samples.read(InputFile.of("x.xlsx", workbook.toByteArray()))))
                .isEqualTo(formula);
    }

    @ParameterizedTest
    @MethodSource("formulas")
    void itIsReadAsOthersWriteAndPasteIt(String formula) {
        String quoted = '"' + formula.replace("\"", "\"\"") + '"';
        for (String separator : List.of(",", ";", "\t")) {
            String table = String.join(separator, "rule", "formula", "max\nr", quoted, "3");
            assertThat(formulaIn(Samples.read("rules.csv", table))).isEqualTo(formula);
            assertThat(formulaIn(READER.paste("rules", List.of("rule", "formula"), table)))
                    .isEqualTo(formula);
        }
        for (String cell : List.of(formula, quoted, formula + "\tyear\r\n")) {
            assertThat(formulaIn(READER.paste("rules", List.of("formula", "over", "min", "max"), cell)))
                    .isEqualTo(formula);
        }
    }

    /** Scripts store text that starts with = as a formula without a value, and Excel as one that fails. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWorkbookMayHaveTakenItForItsOwn(boolean failed) throws IOException {
        String formula = "generation.output[node=\"A, B\"]-0.5*generation.output";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book = new XSSFWorkbook()) {
            book.setCellFormulaValidation(false);
            XSSFSheet sheet = book.createSheet("rules");
            sheet.createRow(0).createCell(0).setCellValue("rule");
            sheet.getRow(0).createCell(1).setCellValue("formula");
            sheet.createRow(1).createCell(0).setCellValue("r");
            XSSFCell cell = sheet.getRow(1).createCell(1);
            cell.setCellFormula(formula);
            if (failed) {
                cell.setCellErrorValue(FormulaError.NAME);
            }
            book.write(bytes);
        }
        assertThat(formulaIn(Samples.read(InputFile.of("x.xlsx", bytes.toByteArray()))))
                .isEqualTo("=" + formula);
    }
}
