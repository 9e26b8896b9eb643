package io.walras.formats.normalise;

import static io.walras.formats.Samples.assertRefused;
import static io.walras.formats.Samples.file;
import static io.walras.formats.Samples.lines;
import static io.walras.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.walras.formats.input.Imported;
import io.walras.tables.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpivotTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "place,commodity,cost,2030,2031",
                "place,commodity,cost,2030.0,2031.0",
                "place,commodity,cost,yield_2030,yield_2031",
                "place,commodity,cost,2030 Yield (t/ha),2031 Yield (t/ha)",
                "place,commodity,cost,yield (2030),yield (2031)"
            })
    void yearsAcrossBecomeRows(String header) {
        Imported imported = read("crops.csv", header + "\nA,teff,9,1.5,1.6\nA,maize,8,,3\n");

        assertThat(lines(imported, "crops"))
                .containsExactly(
                        "place|commodity|cost|year|yield",
                        "A|teff|9|2030|1.5",
                        "A|teff|9|2031|1.6",
                        "A|maize|8|2031|3");
        assertThat(imported.layer().sheets().get(0).rows())
                .extracting(Row::number)
                .containsExactly(2, 2, 3);
    }

    @Test
    void seasonsAndPeriodsAreThoseOfThePeriodsTable() {
        Imported imported = read(
                file("periods.csv", "period,year,season\np1,2030,Long rains\np2,2030,Short\n"),
                file("crops.csv", "place,commodity,long rains,2030 short\nA,teff,1,2\n"),
                file("plants.csv", "plant,cost,cost p1,cost p2\nA,5,,6\n"));

        assertThat(lines(imported, "crops"))
                .containsExactly("place|commodity|year|season|yield", "A|teff||Long rains|1", "A|teff|2030|Short|2");
        assertThat(lines(imported, "plants")).containsExactly("plant|cost|period", "A|5|", "A|6|p2");
    }

    @Test
    void theRowAboveMaySayWhatTheNumbersAre() {
        Imported imported =
                read("demand.csv", ",,price,,quantity (GW),\nplace,commodity,2030,2031,2030,2031\nA,power,1,2,3,4\n");

        assertThat(lines(imported, "demand"))
                .containsExactly("place|commodity|year|price|quantity", "A|power|2030|1|3000", "A|power|2031|2|4000");
    }

    @Test
    void yearsThatCouldBeOfSeveralColumnsAreRefused() {
        assertRefused(() -> read("demand.csv", "place,commodity,2030,2031\nA,teff,1,2\n"))
                .contains("\"2030\", \"2031\"", "\"intercept 2030\"");
    }

    @Test
    void aSeriesMayRunAcross() {
        assertThat(lines(read("series.csv", "series;2030;2031\nload;1,5;2\nwind (%);3;4\n"), "series"))
                .containsExactly("period|load|wind", "2030|1.5|0.03", "2031|2|0.04");
    }
}
