package io.walras.sectors.food;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class CropsTest {
    /** Two units of teff on each unit of area, at 20 an area; demand is 100 − Q. */
    private static final Sketch FARM = Sketch.trading("teff", "A").with("""
            # demand
            place,commodity,intercept,slope
            A,teff,100,1
            # crops
            place,commodity,yield,cost
            A,teff,2,20
            # land
            place,area
            A,1000
            """);

    private static final String TWO_SEASONS = "# periods\nperiod,year,season\nwet,2030,wet\ndry,2030,dry\n";
    private static final String TWO_YEARS = "# periods\nperiod,year\none,2030\ntwo,2031\n";

    @Test
    void withLandToSpareThePriceIsTheCost() {
        FARM.solve().hasPrices(10).has("crops", "area", 45).has("crops", "output", 90);
    }

    @Test
    void scarceLandEarnsARent() {
        Answer answer =
                FARM.variant("# land\nplace,area\nA,30").solve().hasPrices(40).hasSummary("producer_surplus", 1800);
        assertThat(answer.why("1", "price", "A", "teff")).containsExactly("growing cost 10", "land rent 30");
    }

    @Test
    void seasonsShareTheLandUnlessEachHasItAll() {
        Sketch seasons = FARM.variant(TWO_SEASONS + "# land\nplace,area\nA,30");
        seasons.solve().has("crops", "area", 15, 15);
        seasons.set("LandLimit", "season").solve().has("crops", "area", 30, 30);
        seasons.set("GrowingSeasons", "dry").solve().has("crops", "area", 30);
    }

    @Test
    void changingTheAreaCosts() {
        // 2 (100 − 2 A) = 20 + 4 (A − 5) + 16
        FARM.variant(
                        "# land\nplace,change_cost,conversion_cost\nA,4,16\n# crops\nplace,commodity,initial_area\nA,teff,5")
                .solve()
                .has("crops", "area", 23);
    }

    @Test
    void givingUpLandPaysOnlyWithTheRefund() {
        Sketch shrinking =
                FARM.variant("# land\nplace,conversion_cost\nA,16\n# crops\nplace,commodity,initial_area\nA,teff,60");
        shrinking.solve().hasPrices(18);
        shrinking.set("ConversionRefund", "off").solve().hasPrices(10);
    }

    @Test
    void fallowLimitsTheSumOverItsYears() {
        FARM.variant(TWO_YEARS + "# land\nplace,area,fallow_share,fallow_years\nA,30,0.5,2")
                .solve()
                .has("crops", "area", 22.5, 22.5);
        FARM.variant(TWO_YEARS + "# land\nplace,area,fallow_share,fallow_years\nA,30,0.5,3")
                .solve()
                .has("crops", "area", 30, 30);
    }

    @Test
    void aRotationMakesTheCropPayForItsPartner() {
        FARM.variant(TWO_YEARS + """
                # commodities
                commodity
                beans
                # crops
                place,commodity,yield,cost
                A,beans,1,40
                # rotations
                place,commodity,with,share,years
                A,teff,beans,1,2
                """)
                .solve()
                .has("prices", "price", List.of("teff"), 20, 20)
                .hasSummary("cost", 80 * 20 + 40 * 40);
    }

    @Test
    void aSubsidyLowersThePrice() {
        FARM.variant("# crops\nplace,commodity,subsidy\nA,teff,4")
                .solve()
                .hasPrices(6)
                .hasSummary("government_revenue", -4 * 94);
    }

    @Test
    void aZonesHarvestReachesItsNodesInShares() {
        FARM.with("""
                # nodes
                node
                A
                B
                # zones
                zone,node,share
                Z,A,0.75
                Z,B,0.25
                # demand
                place,commodity,intercept,slope
                A,teff,100,1
                B,teff,100,1
                # crops
                place,commodity,yield
                Z,teff,2
                # land
                place,area
                Z,40
                """).solve().hasPrices(40, 80).has("crops", "price", 50);
    }

    @Test
    void farmersWhoPlantAheadCannotAdaptToTheWeather() {
        Sketch weather = FARM.variant("""
                # periods
                period,parent,probability
                good,,0.5
                bad,,0.5
                # crops
                place,commodity,period,climate_factor
                A,teff,bad,0.5
                """);
        weather.solve().hasPrices(10, 20);
        // ½ × 2 (100 − 2 A) + ½ (100 − A) = 20
        weather.variant(
                        "# demand\nplace,commodity,intercept\nA,teff,100\n# commodities\ncommodity,free_disposal\nteff,no")
                .set("PlantAhead", "on")
                .solve()
                .has("crops", "area", 52, 52)
                .hasPrices(-4, 48);
    }

    @Test
    void theFarmerTakesARespondingYieldAsGiven() {
        // price × 2 × √(price ÷ 4) = 27
        Sketch responding =
                FARM.variant("# crops\nplace,commodity,cost,yield_elasticity,reference_price\nA,teff,27,0.5,4");
        responding.solve().hasPrices(9).has("crops", "yield", 3).has("crops", "output", 91);
        responding.set("YieldResponse", "off").solve().hasPrices(13.5);
    }

    @Test
    void aRespondingYieldMeetsAFixedDemandThatTheGivenOneCannot() {
        // 10 × 2 × √(price ÷ 100) = 60
        FARM.with("# demand\nplace,commodity,quantity\nA,teff,60")
                .variant(
                        "# land\nplace,area\nA,10\n# crops\nplace,commodity,yield_elasticity,reference_price\nA,teff,0.5,100")
                .solve()
                .hasPrices(900);
    }
}
