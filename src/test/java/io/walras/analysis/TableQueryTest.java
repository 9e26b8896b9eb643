package io.walras.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.analysis.Pivot.Fold;
import io.walras.tables.Aggregation;
import io.walras.tables.ResultTable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableQueryTest {
    private static final String BALANCES = """
            balances
            period,node,commodity,#imports
            night,Östra,power,10
            night,north,power,-2.54
            night,north,teff,1
            day,Östra,power,50
            day,north,power,
            day,Northeast,teff,7
            """;
    private static final ResultTable FLOWS = Typed.table(BALANCES);

    private final SolvedRun results = Typed.results(Typed.NIGHT_AND_DAY, Typed.TEFF_AND_POWER, BALANCES);

    private List<String> shown(Map<String, String> filters, Pivot pivot, String sort) {
        return Typed.lines(new TableQuery(filters, pivot, sort).apply(FLOWS, results));
    }

    @ParameterizedTest
    @CsvSource({
        "node,NORTH,4",
        "node,=north,3",
        "imports,> 7,2",
        "imports,>=7,3",
        "imports,1..10,3",
        "imports,!=1,4",
        "imports,−2.5,1",
        "imports,=-2.5,0",
        "gone,x,6"
    })
    void filters(String column, String filter, int rows) {
        assertThat(shown(Map.of(column, filter), null, "")).hasSize(1 + rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            >700,5      | 701      | true
            >700,5      | 700.2    | false
            >7,005      | 7004     | false
            >0,125      | 0.2      | true
            1,000..2,5e3 | 2400    | true
            = 769.5     | 769.5238 | true
            != 769.5    | 769.5238 | false
            = 769.52    | 769.5238 | false
            = 1,234,568 | 1234567.8 | true
            """)
    void readsNumbersAsThePageShowsThem(String filter, double cell, boolean kept) {
        assertThat(TableQuery.numberTest(filter).orElseThrow().test(cell)).isEqualTo(kept);
    }

    @Test
    void weighsNothingTwiceAndAddsNoPrices() {
        SolvedRun run = Typed.results(
                Typed.NIGHT_AND_DAY,
                "limits\nperiod,#rent\nnight,5\nday,7\n,1",
                "investments\nperiod,#built\nnight,5\nday,7");
        assertThat(run.rows("limits").measure("rent").aggregate()).isEqualTo(13);
        assertThat(run.rows("investments").measure("built").aggregate()).isEqualTo(12);
        assertThat(Fold.of(Aggregation.TOTAL, false)).startsWith(Fold.SUM).doesNotContain(Fold.WEIGHTED_SUM);
        assertThat(Fold.of(Aggregation.PRICE, false)).doesNotContain(Fold.SUM, Fold.WEIGHTED_SUM);
    }

    @Test
    void namesTheUnitsOfTheRowsThatAreShown() {
        TableRows all = results.rows("balances");
        assertThat(all.measure("imports").unit()).isEqualTo("MW or t");
        assertThat(all.where("commodity", "power").measure("imports").unitOfAggregate())
                .isEqualTo("MWh");
        assertThat(results.units().of(new Price("water value", "", "", "power")))
                .isEqualTo("per unit of volume");
        assertThat(results.units().of(new Price("cattle price", "", "", "cattle")))
                .isEqualTo("per head");
    }

    @Test
    void tellsAFilterThatIsNoNumber() {
        assertThat(TableQuery.numberTest("big")).isEmpty();
        assertThat(TableQuery.numberTest("1..")).isEmpty();
    }

    @Test
    void sortsBlanksLastNamesByTheAlphabetAndPeriodsByTime() {
        assertThat(shown(Map.of(), null, "-imports")).element(1).isEqualTo("day,Östra,power,50");
        assertThat(shown(Map.of(), null, "-imports")).endsWith("night,north,power,-2.54", "day,north,power,");
        assertThat(shown(Map.of(), null, "imports")).endsWith("day,Östra,power,50", "day,north,power,");
        assertThat(shown(Map.of(), null, "node"))
                .endsWith("day,Northeast,teff,7", "night,Östra,power,10", "day,Östra,power,50");
        assertThat(shown(Map.of(), null, "-period")).element(1).isEqualTo("day,Östra,power,50");
    }

    @Test
    void pivotsByTheSeasonsOfItsPeriods() {
        assertThat(Pivot.keys(FLOWS, results)).containsExactly("period", "node", "commodity", "year", "season");
        assertThat(shown(Map.of("commodity", "power"), new Pivot("node", "season", "imports", Fold.SUM), "winter"))
                .containsExactly("node,winter,summer", "north,-2.54,", "Östra,10,50");
    }

    @ParameterizedTest
    @CsvSource({"SUM,60,8", "MEAN,30,4", "WEIGHTED_SUM,240,22", "WEIGHTED_MEAN,20,5.5", "LOWEST,10,1", "HIGHEST,50,7"})
    void weighsPowerByHoursAndGrainWithout(Fold fold, String power, String teff) {
        assertThat(shown(Map.of("imports", "> 0"), new Pivot("commodity", "", "imports", fold), ""))
                .containsExactly("commodity,imports", "power," + power, "teff," + teff);
    }
}
