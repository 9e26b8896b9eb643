package io.walras.formats.workbook;

import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.warnings;
import static io.walras.formats.Samples.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What ECMA-376 allows and Excel itself seldom writes, down to where the parts lie. */
class XlsxPartsTest {
    private static final String ON_OPENING = "<calcPr fullCalcOnLoad='1'/>";

    private static Imported period(String cell, String ofWorkbook, String ofSheet) {
        return read(InputFile.of(
                "model.xlsx",
                zip(
                        "[Content_Types].xml", "<Types/>",
                        "_rels/.rels", "<r><r Id='1' Type='x/officeDocument' Target='/book/main.xml'/></r>",
                        "book/main.xml",
                                "<workbook><sheets><sheet name='periods' id='1'/></sheets>" + ofWorkbook
                                        + "</workbook>",
                        "book/_rels/main.xml.rels",
                                "<r><r Id='1' Target='../Sheets/a%20b.xml'/><r Id='2' Type='x/styles' Target='./s.xml'/></r>",
                        "book/s.xml", "<s><cellXfs><xf/><xf numFmtId='20'/><xf numFmtId='46'/></cellXfs></s>",
                        "sheets/a b.xml",
                                "<worksheet><sheetData><row><c t='inlineStr'><is><t>period</t></is></c></row><row>"
                                        + cell + "</row></sheetData>" + ofSheet + "</worksheet>")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            t='d'       | 2030-01-01T17:59:59.99999999999974 | 2030-01-01 18:00
            t='d'       | 2030-01-01T23:59:59.9999Z          | 2030-01-02
            t='d'       | 2030-01-01T18:00:00+01:00          | 2030-01-01 18:00
            t='d'       | 2030-01-01                         | 2030-01-01
            t='d'       | 17:59:59.99999999999974            | 18:00
            t='d'       | T06:00:30                          | 06:00:30
            t='d' s='1' | 1899-12-30T18:00:00                | 18:00
            t='d' s='2' | PT36H                              | 36:00
            s='2'       | 1.5                                | 36:00
            """)
    void aMomentHasOneName(String attributes, String stored, String name) {
        assertThat(lines(period("<c " + attributes + "><v>" + stored + "</v></c>", "", ""), "periods"))
                .containsExactly("period", name);
    }

    @Test
    void aScriptsStandInIsNoValue() {
        String zero = "<c><f>10*3</f><v>0</v></c>";

        assertRefused(() -> period(zero, ON_OPENING, "")).contains("periods, row 2, column period: This formula");
        assertRefused(() -> period(zero, "", "<sheetCalcPr fullCalcOnLoad='true'/>"))
                .contains("This formula");
        assertRefused(() -> period("<c t='str'><f>A1</f><v></v></c>", ON_OPENING, ""))
                .contains("This formula");
        assertThat(lines(period(zero, "<calcPr calcId='1'/>", ""), "periods")).contains("0");
        assertThat(lines(period("<c><v>0</v></c>", ON_OPENING, ""), "periods")).contains("0");
    }

    @ParameterizedTest
    @CsvSource({"fullCalcOnLoad='1'", "calcMode='manual' calcOnSave='0'", "calcCompleted='false'"})
    void aValueThatMayBeOutOfDateIsDoubted(String mark) {
        Imported imported = period("<c><f>10*3</f><v>30</v></c>", "<calcPr " + mark + "/>", "");

        assertThat(lines(imported, "periods")).contains("30");
        assertThat(warnings(imported)).contains("formulas may be out of date");
    }
}
