package io.walras.formats.normalise;

import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static io.walras.formats.Samples.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.formats.input.InputFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersAndUnitsTest {
    private static Imported costs(String separator, String... cells) {
        return read(
                "plants.csv",
                "plant" + separator + "cost\n"
                        + Stream.of(cells)
                                .map(cell -> "A" + separator + '"' + cell + "\"\n")
                                .collect(Collectors.joining()));
    }

    private static String firstValue(Imported imported) {
        return imported.layer().sheets().get(0).rows().get(0).cell(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,234,567|1234567",
                "1.234.567|1234567",
                "12,34,567.5|1234567.5",
                "1'234.5|1234.5",
                "1 234|1234",
                "0,125|0.125",
                "1234,567|1234.567",
                "12,5 %|12.5%",
                "1,234E+03|1.234E+03",
                "１２|12",
                "10²|10²",
                "1,2,3|1,2,3",
                "12 34|12 34",
                "-|-"
            })
    void aNumberWithOneReadingGetsIt(String typed, String plain) {
        assertThat(firstValue(costs(";", typed))).isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ";|1.234|0,5|1234",
                ";|1.234|0.5|1.234",
                ";|1,234|0,5|1.234",
                ";|1,234|0.5|1234",
                ",|1,234|0.5|1234",
                ",|1,234|0,5|1.234",
                ",|1.234|7|1.234",
                ",|１．２３４|7|1.234"
            })
    void oneWithTwoFollowsItsNeighbours(String separator, String typed, String neighbour, String plain) {
        Imported imported = costs(separator, typed, neighbour);

        assertThat(firstValue(imported)).isEqualTo(plain);
        assertThat(imported.warnings()).isEmpty();
    }

    @Test
    void orFilesWithTheSameSeparator() {
        Imported imported = read(
                file("plants.csv", "plant;capacity\nA;1.200\n"),
                file("settings.csv", "setting;value\nDiscountRate;0,05\nName;1,5\n"));

        assertThat(lines(imported, "plants")).contains("A|1200");
        assertThat(lines(imported, "settings")).contains("DiscountRate|0.05", "Name|1,5");
    }

    @Test
    void withNothingToGoByTheUserIsTold() {
        assertRefused(() -> costs(";", "1.234")).contains("plants, row 2, column cost", "Write 1234 or 1.2340");
        assertRefused(() -> costs(";", "1.234", "0.5", "0,5")).contains("thousands separator");
        assertThat(warnings(costs(",", "1,234"))).contains("read as 1234, but could mean 1.234");
        assertThat(warnings(costs(";", "1,234"))).contains("read as 1.234, but could mean 1234");
        assertThat(warnings(costs(",", "1.234", "0,5"))).contains("read as 1.234, but could mean 1234");
        assertThat(firstValue(costs("\t", "1,234"))).isEqualTo("1,234");
    }

    @ParameterizedTest
    @CsvSource({
        "plants,capacity (GW),1.1,1100",
        "plants,capacity_kW,1100,1.1",
        "plants,cost (EUR/kWh),0.05,50",
        "plants,cost (€ per MWh),7,7",
        "plants,emissions (kg CO2/MWh),820,0.82",
        "plants,emissions (g/kWh),820,0.82",
        "plants,availability (%),95,0.95",
        "plants,availability (%),95%,95%",
        "demand,quantity (GW),2,2000",
        "demand,quantity (t),2,2",
        "demand,price (birr/t),2,2",
        "nodes,lon (°W),120,-120",
        "nodes,Latitude (deg),59.3,59.3",
        "periods,hours (min),15,0.25",
        "plants,ramp_up (%/min),1,0.6",
        "plants,ramp_up (%),50,0.5",
        "plants,cost (EUR),5,5",
        "demand,quantity (t/year),5,5",
        "plants,availability (% of peak),5,0.05"
    })
    void aUnitInTheHeaderIsConverted(String table, String heading, String typed, String plain) {
        Imported imported = read(table + ".csv", "name," + heading + "\nA," + typed + "\n");

        assertThat(firstValue(imported)).isEqualTo(plain);
        assertThat(imported.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "demand,quantity (kt)",
        "demand,quantity (1000 t)",
        "demand,quantity (GWh)",
        "plants,cost (MEUR/MWh)",
        "plants,capacity (hp)",
        "series,load (GW)",
        "demand,price (USD/kg)",
        "demand,quantity (MWh)",
        "plants,availability (MW)",
        "demand,price (EUR/kWh²)"
    })
    void aUnitThatCannotBeJudgedIsWarnedOf(String table, String heading) {
        Imported imported = read(table + ".csv", "period," + heading + "\nA,5\n");

        assertThat(firstValue(imported)).isEqualTo("5");
        assertThat(warnings(imported)).contains("taken as they are");
    }

    @Test
    void aCommoditysOwnUnitIsTheRightOne() {
        InputFile commodities = file("commodities.csv", "commodity,unit\nteff,kg\ngas,GWh\n");

        Imported same = read(commodities, file("demand.csv", "place,quantity (kg),price (EUR/GWh)\nA,5,7\n"));

        assertThat(lines(same, "demand")).contains("A|5|7");
        assertThat(same.warnings()).isEmpty();
        assertThat(warnings(read(commodities, file("demand.csv", "place,quantity (t)\nA,5\n"))))
                .contains("taken as they are");
    }

    @Test
    void aUnitThatCannotBeRightIsRefused() {
        assertRefused(() -> read("plants.csv", "plant,capacity (MWh)\nA,5\n"))
                .contains("column capacity", "\"MWh\"", "in MW");
        assertRefused(() -> read("plants.csv", "plant,ramp_up (MW/h)\nA,5\n")).contains("\"MW/h\"", "in 1/h");
        assertRefused(() -> read("plants.csv", "plant,capacity (%)\nA,5\n")).contains("\"%\"", "in MW");
        assertRefused(() -> read("plants.csv", "plant,capacity (GW)\nA,wind\n")).contains("row 2", "\"wind\"", "GW");
    }

    @Test
    void aSeriesIsNamedWithoutItsUnitUnlessACellNamesItInFull() {
        Imported imported = read(
                file("series.csv", ",load (MW),wind (%),price (high),price (low),gas (MW)\n1,5,50,1,2,3\n"),
                file("plants.csv", "plant,capacity\nA,gas (MW)\n"));

        assertThat(lines(imported, "series"))
                .containsExactly("period|load|wind|price (high)|price (low)|gas (MW)", "1|5|0.5|1|2|3");
    }
}
