package io.walras.formats.csv;

import static io.walras.formats.Samples.READER;
import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.tableNames;
import static io.walras.formats.Samples.warnings;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import io.walras.formats.input.Mapping;
import io.walras.tables.Row;
import io.walras.tables.Sheet;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static final String CLEAN = "plant,node,capacity,cost\nÅsa,NO,1200.5,-0.25\n001,1e5,inf,load\n";
    private static final List<String> PLANTS =
            List.of("plant|node|capacity|cost", "Åsa|NO|1200.5|-0.25", "001|1e5|inf|load");

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r").strip(),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=;\r\n"
                        + CLEAN.replace(',', ';').replace("1200.5", "1.200,5").replace("0.25", "0,25"),
                CLEAN.replace("1200.5", "\"1,200.5\""),
                CLEAN.replace("1200.5", "\"1\u00A0200,5\"").replace("-0.25", "\"−0,25\""),
                CLEAN.replace(",", " , ").replace("Åsa", " \"Åsa\""),
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace("001", "=\"001\""),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                "Power plants, 2030\nYear,2030\n\n" + CLEAN + ",,,\n\nSource: our own survey\n",
                ",,,,,\n,"
                        + CLEAN.replace("\n", ",\n,")
                                .replace("node,", "node,,")
                                .replace("NO,", "NO,,")
                                .replace("1e5,", "1e5,,"),
                CLEAN.replace("plant,node,capacity,cost", "Name,NODE,Capacity (MW),cost [€/MWh]"),
                CLEAN.replace("capacity,cost\n", "capacity,cost\n,,MW,EUR/MWh\n"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void anOrdinaryFileGivesTheCleanFilesCells(String text) {
        Imported imported = read("Plants.CSV", text);

        assertThat(lines(imported, "plants")).isEqualTo(PLANTS);
        assertThat(imported.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void readsEachFormOfUnicode(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "node\nአዲስ አበባ\nMalmö\n").getBytes(Charset.forName(charset));

        assertThat(lines(read(InputFile.of("nodes.csv", bytes)), "nodes")).containsExactly("node", "አዲስ አበባ", "Malmö");
    }

    @Test
    void saysThatItTookWindows1252() {
        Imported imported = read(InputFile.of("plants.csv", CLEAN.getBytes(Charset.forName("windows-1252"))));

        assertThat(lines(imported, "plants")).isEqualTo(PLANTS);
        assertThat(warnings(imported)).contains("row 2", "Windows-1252", "Åsa");
    }

    @Test
    void refusesOtherCodePagesAndMixedOnes() {
        assertRefused(() -> read(InputFile.of("nodes.csv", "node\nМосква\n".getBytes(Charset.forName("windows-1251")))))
                .contains("row 2", "neither UTF-8 nor Windows-1252");
        assertRefused(() -> read(InputFile.of("nodes.csv", "node\nMalmÃ¶\nLuleå\n".getBytes(ISO_8859_1))))
                .contains("row 3", "encoding");
    }

    @Test
    void rowsAreNumberedByTheirLines() {
        Sheet nodes = read("nodes.csv", "sep=,\nTowns\n\nnode,lat,lon\n\"Two\nlines\",1,2\n\nB,3,4\n")
                .layer()
                .sheets()
                .get(0);

        assertThat(nodes.columns()).containsExactly("node", "latitude", "longitude");
        assertThat(nodes.rows()).extracting(Row::number).containsExactly(5, 8);
    }

    @Test
    void wrongCellsAndUnknownNamesPassThrough() {
        Imported imported = read(
                file("plants.csv", "plant,capacity,cots,cost,cost (old),\nA,about 5,\"1,5\",1.2.3,4,x\n"),
                file("plnts.csv", "a;b\n1;2\n"));

        assertThat(lines(imported, "plants"))
                .containsExactly("plant|capacity|cots|cost|cost (old)|column F", "A|about 5|1,5|1.2.3|4|x");
        assertThat(lines(imported, "plnts")).containsExactly("a|b", "1|2");
    }

    @Test
    void aMappingRenamesAndDropsAndKeepsTheUnit() {
        Mapping mapping = Mapping.NONE
                .table("kraftverk", "plants")
                .table("junk", "")
                .column("plants", "namn", "plant")
                .column("plants", "effekt (GW)", "capacity")
                .column("plants", "not", "");

        Imported imported = READER.with(mapping)
                .read(
                        "test",
                        List.of(file("kraftverk.csv", "namn;effekt (GW);not\nA;1,5;x\n"), file("junk.csv", "a\n")));

        assertThat(tableNames(imported)).containsExactly("plants");
        assertThat(lines(imported, "plants")).containsExactly("plant|capacity", "A|1500");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,1,5,7\nB,2,3\n", "A,1,5,\nB,2,\n"})
    void refusesADecimalCommaThatShiftsTheCells(String rows) {
        assertRefused(() -> read("plants.csv", "plant,capacity,cost\n" + rows))
                .contains("plants, row 2", "4 cells", "decimal comma");
    }

    @Test
    void refusesAQuotationMarkThatSwallowsRows() {
        assertRefused(() -> read("nodes.csv", "node\nA\n\"B\nC\n")).contains("nodes, row 3", "quotation mark");
    }

    @Test
    void totalsAndRemarksAreLeftOutWithAWarning() {
        Imported imported = read("series.csv", "period,load,remarks\n1,5,checked\n2,6,\nTotal,11,\n");

        assertThat(lines(imported, "series")).containsExactly("period|load", "1|5", "2|6");
        assertThat(warnings(imported))
                .contains("column remarks: This column holds no numbers", "row 4: This row adds up");
        assertThat(lines(read("plants.csv", "plant,cost\nShell,5\nEni,6\nTotal,7\n"), "plants"))
                .contains("Total|7");
    }

    @Test
    void aLoneColumnMayHoldCommas() {
        assertThat(lines(read("nodes.csv", "node\nStockholm, norr\n"), "nodes"))
                .containsExactly("node", "Stockholm, norr");
    }
}
