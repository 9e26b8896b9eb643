package io.walras.formats.workbook;

import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.tableNames;
import static io.walras.formats.Samples.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.tables.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class OdsTest {
    public static final String PLANTS = """
            <table name='Plants'>
              <table-row><table-cell number-columns-spanned='4'><p>Our plants</p></table-cell></table-row>
              <table-row number-rows-repeated='2'><table-cell number-columns-repeated='1024'/></table-row>
              <table-header-rows><table-row>
                <table-cell><p>plant</p></table-cell><table-cell><p>node</p></table-cell>
                <table-cell><p>capacity</p></table-cell><table-cell><p>cost</p></table-cell>
              </table-row></table-header-rows>
              <table-row>
                <table-cell><o:annotation><p>Check this</p></o:annotation><p>A</p></table-cell>
                <table-cell number-rows-spanned='2'><p>North</p></table-cell>
                <table-cell number-columns-repeated='2' o:value-type='float' o:value='1.875'><p>1,9</p></table-cell>
              </table-row>
              <table-row><table-cell><p>B</p></table-cell><covered-table-cell><p>old</p></covered-table-cell></table-row>
              <table-row number-rows-repeated='1048570'><table-cell number-columns-repeated='16384'/></table-row>
            </table>
            <dde-links><dde-link><table name='nodes'><table-row><table-cell><p>x</p></table-cell></table-row></table></dde-link></dde-links>
            """;

    public static byte[] workbook(String tables) {
        return zip(
                "META-INF/manifest.xml",
                "<manifest/>",
                "content.xml",
                "<o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'"
                        + " xmlns:c='urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0'>"
                        + "<o:body><o:spreadsheet>" + tables + "</o:spreadsheet></o:body></o:document-content>");
    }

    private static Imported nodes(String ofRow, String ofCell, String content) {
        return read(InputFile.of(
                "nodes.ods",
                workbook("<table name='Sheet1'><table-row><table-cell><p>node</p></table-cell></table-row><table-row "
                        + ofRow + "><table-cell " + ofCell + ">" + content + "</table-cell></table-row></table>")));
    }

    @Test
    void readsRepeatedAndMergedCellsButNoComments() {
        Imported imported = read(InputFile.of("model.ods", workbook(PLANTS)));

        assertThat(tableNames(imported)).containsExactly("plants");
        assertThat(lines(imported, "plants"))
                .containsExactly("plant|node|capacity|cost", "A|North|1.875|1.875", "B|North||");
        assertThat(imported.layer().sheets().get(0).rows())
                .extracting(Row::number)
                .containsExactly(5, 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            o:value-type='float' o:value='1'                             | 001               | 001
            o:value-type='float' o:value='0' formula='of:=1-1'           | 0                 | 0
            o:value-type='currency' o:value='1234.5'                     | 1.235 €           | 1234.5
            o:value-type='percentage' o:value='0.955'                    | 96%               | 95.5%
            o:value-type='date' o:date-value='2030-01-01T17:59:59.99999' | 1/1/30            | 2030-01-01 18:00
            o:value-type='time' o:time-value='PT18H00M00S'               | 6 pm              | 18:00
            o:value-type='boolean' o:boolean-value='true'                | WAHR              | TRUE
            o:value-type='string'                                        | A<s c='2'/><span>b</span> | A  b
            c:value-type='error' o:value-type='float' o:value='0'        | #NV               | #NV
            """)
    void readsValuesAndNotTheirLooks(String attributes, String shown, String text) {
        assertThat(lines(nodes("", attributes, "<p>" + shown + "</p>"), "nodes"))
                .containsExactly("node", text);
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsNotABlank() {
        assertRefused(() -> nodes("", "formula='of:=1+1'", "")).contains("row 2, column node", "no saved value");
    }

    @Test
    void repeatsCountAgainstTheLimits() {
        assertRefused(() -> nodes("number-rows-repeated='2000000000'", "", "<p>A</p>"))
                .contains("2,000,000 rows");
        assertRefused(() -> nodes("", "number-columns-repeated='2000000000'", "<p>A</p>"))
                .contains("16,384 columns");
        assertRefused(() -> nodes("", "", "<p>A<s c='2000000000'/>B</p>")).contains("10,000 characters in a cell");
    }

    @Test
    void aPasswordIsNamed() {
        byte[] locked = zip("META-INF/manifest.xml", "<m><f><encryption-data/></f></m>", "content.xml", "?");

        assertRefused(() -> read(InputFile.of("model.ods", locked))).contains("has a password");
    }
}
