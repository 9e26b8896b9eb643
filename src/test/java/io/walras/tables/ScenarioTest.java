package io.walras.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Narrowed rows, series and variants, seen through the prices of one supplier with a flat cost. */
class ScenarioTest {
    private static final Sketch FOUR_SEASONS = Sketch.trading("teff", "A").with("""
            # periods
            period,year,season
            a,2030,wet
            b,2030,dry
            c,2031,wet
            d,2031,dry
            # demand
            place,commodity,quantity
            A,teff,1
            # suppliers
            supplier,node,commodity,cost
            Farm,A,teff,1
            """);

    @Test
    void theMostSpecificCellWins() {
        String header = "# suppliers\nsupplier,year,season,period,cost\n";
        Sketch scenario = FOUR_SEASONS.variant(header + "Farm,,dry,,2");
        scenario.solve().hasPrices(1, 2, 1, 2);
        scenario = scenario.variant(header + "Farm,2031.0,,,3");
        scenario.solve().hasPrices(1, 2, 3, 3);
        scenario = scenario.variant(header + "Farm,2031,dry,,4");
        scenario.solve().hasPrices(1, 2, 3, 4);
        scenario.variant(header + "Farm,,,d,5\nFarm,,,c,").solve().hasPrices(1, 2, 3, 5);
    }

    @Test
    void aThingExistsOnlyWhereARowMatches() {
        FOUR_SEASONS
                .variant("# suppliers\nsupplier,year,node,commodity,cost\nAid,2031,A,teff,0.5")
                .solve()
                .hasPrices(1, 1, 0.5, 0.5)
                .has("supply", "quantity", List.of("Aid"), 1, 1);
    }

    @Test
    void aCellMayNameASeriesWhichAVariantChangesByPeriod() {
        Sketch scenario = FOUR_SEASONS.variant("""
                # series
                period,world price
                a,5
                b,6
                c,7
                d,8
                later,9
                # suppliers
                supplier,cost
                Farm,World_Price
                """);
        scenario.solve().hasPrices(5, 6, 7, 8);
        scenario.variant("# series\nperiod,world price\nb,60").solve().hasPrices(5, 60, 7, 8);
        scenario.variant("# periods\nperiod\nlater\na").solve().hasPrices(9, 5);
    }

    @Test
    void aVariantReplacesClearsAddsAndRemoves() {
        Sketch scenario =
                FOUR_SEASONS.variant("# suppliers\nsupplier,node,commodity,cost,capacity\nFarm,,,,0.5\nPort,A,teff,9,");
        scenario.solve().hasPrices(9, 9, 9, 9);
        scenario.variant("# suppliers\nsupplier,capacity\nFarm,(blank)").solve().hasPrices(1, 1, 1, 1);
        scenario.variant("# suppliers\nsupplier,remove\nFarm,yes").solve().has("supply", "quantity", 1, 1, 1, 1);
    }

    @Test
    void namesOfTablesAndColumnsIgnoreCaseSpacesAndUnderscores() {
        FOUR_SEASONS.variant("# SUPPLIERS\nSupplier,Cost Slope\nFarm,2").solve().hasPrices(3, 3, 3, 3);
    }

    @Test
    void namesOfThingsStayAsTyped() {
        assertThat(Sketch.trading("teff", "NA", "NO", "001", "1", "1e5")
                        .outcome()
                        .table("prices")
                        .labels("node")
                        .dictionary())
                .containsExactly("NA", "NO", "001", "1", "1e5");
    }
}
