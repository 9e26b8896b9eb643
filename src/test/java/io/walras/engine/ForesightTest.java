package io.walras.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForesightTest {
    /** Demand is 100 − Q. Up to 200 can be harvested at 10 a year, and stored at 2. */
    private static final Sketch GRAIN = Sketch.trading("grain", "A").with("""
            # periods
            period,year
            2030,2030
            2031,2031
            2032,2032
            # demand
            place,commodity,intercept,slope
            A,grain,100,1
            # suppliers
            supplier,node,commodity,cost,capacity
            Farms,A,grain,10,200
            # stores
            node,commodity,cost
            A,grain,2
            """);

    private static final Sketch DROUGHT = GRAIN.variant("# suppliers\nsupplier,year,capacity\nFarms,2032,30");

    @Test
    void aForeseenDroughtIsMetFromStores() {
        DROUGHT.solve().has("prices", "retail_price", 10, 10, 12).has("stocks", "level", 0, 58, 0);
    }

    @Test
    void aSurpriseDroughtRaisesThePriceToWhereDemandMeetsTheHarvest() {
        DROUGHT.set("SurpriseYear", 2032)
                .solve()
                .has("prices", "retail_price", 10, 10, 70)
                .has("stocks", "level", 0, 0, 0);
    }

    @Test
    void aYearsWarningIsEnough() {
        DROUGHT.set("SurpriseYear", 2031).solve().has("prices", "retail_price", 10, 10, 12);
        DROUGHT.set("Foresight", 2).solve().has("prices", "retail_price", 10, 10, 12);
        DROUGHT.set("Foresight", 1).solve().has("prices", "retail_price", 10, 10, 70);
    }

    @Test
    void aTerminalValueAppliesAtEachWindowsEndButCountsOnlyAtTheLast() {
        // Each year the store is filled to 20 for a believed 13. In the drought that is sold at 100 − 50.
        DROUGHT.variant("# stores\nnode,commodity,capacity,terminal_value\nA,grain,20,13")
                .set("Foresight", 1)
                .solve()
                .has("stocks", "level", 20, 20, 0)
                .has("prices", "retail_price", 10, 10, 50)
                .hasSummary("merchandising_surplus", 20 * (50 - 10 - 2 - 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void beforeTheSurpriseEverythingIsAsInTheParentsRun(int seed) {
        Sketch parent = RandomScenario.of(seed, RandomScenario.Part.values());
        Answer expected = parent.solve();
        Answer surprised = parent.variant(
                        "# crops\nplace,commodity,year,climate_factor\nZ,wheat,2032,0.3\nZ,maize,2032,0.3")
                .set("SurpriseYear", 2032)
                .solve();
        for (String period : List.of("1w", "1d")) {
            Map.of(
                            "prices",
                            "price",
                            "crops",
                            "area",
                            "herds",
                            "herd",
                            "stocks",
                            "level",
                            "flows",
                            "flow",
                            "accounts",
                            "welfare")
                    .forEach((table, column) -> assertThat(surprised.values(table, column, period))
                            .as("%s in %s", table, period)
                            .containsExactly(expected.values(table, column, period)));
        }
        assertThat(surprised.summary("welfare")).isLessThan(expected.summary("welfare"));
    }

    @Test
    void capacityHerdsAndAreasCarryOver() {
        GRAIN.variant("""
                # commodities
                commodity,kind
                milk,milk
                # demand
                place,commodity,intercept,slope
                A,milk,5,0
                # suppliers
                supplier,capacity,build_cost,build_max
                Farms,0,1,10
                # herds
                place,initial,birth_rate,milk_yield,terminal_value
                A,100,0.1,1,1
                # land
                place,change_cost
                A,1
                # crops
                place,commodity,yield,initial_area
                A,milk,1,0
                """)
                .set("Foresight", 1)
                .solve()
                .has("supply", "quantity", 10, 20, 30)
                .has("herds", "herd", 110, 121, 133.1)
                .has("crops", "area", 5, 10, 15);
    }

    @Test
    void aRotationLongerThanTheViewIsKeptInTheYearsSeen() {
        Sketch.trading("wheat", "A")
                .with("""
                # commodities
                commodity
                wheat
                beans
                # periods
                period,year
                2030,2030
                2031,2031
                # demand
                place,commodity,intercept,slope
                A,wheat,10,0
                # land
                place,area
                A,90
                # crops
                place,commodity,yield,cost
                A,wheat,1,1
                A,beans,1,1
                # rotations
                place,commodity,with,share,years
                A,wheat,beans,4,2
                """)
                .set("Foresight", 1)
                .solve()
                .has("crops", "area", List.of("wheat"), 30, 30);
    }

    @Test
    void aStockWithNoWorthAtTheEndIsWarnedOf() {
        assertThat(GRAIN.set("Foresight", 2).warnings())
                .singleElement()
                .asString()
                .startsWith("stores, row 2, column terminal_value: With limited Foresight this store is run down");
        assertThat(GRAIN.set("Foresight", 3).warnings()).isEmpty();
    }

    @Test
    void whatTiesAllYearsTogetherIsRefusedByName() {
        Sketch power = RandomScenario.of(1, RandomScenario.Part.POWER).set("Foresight", 1);
        Map.of(
                        "# settings\nsetting,value\nCarbonCap,100", "Foresight cannot be combined with CarbonCap",
                        "# reservoirs\nreservoir,initial\nLake,(blank)",
                                "Foresight cannot be combined with a cyclic reservoir",
                        "# hydro_rules\nfirm,node,min_energy\nBig,B,1",
                                "Foresight cannot be combined with a hydro rule")
                .forEach((variant, refusal) -> assertThat(power.variant(variant).errors())
                        .singleElement()
                        .asString()
                        .contains(refusal));
        assertThat(DROUGHT.set("SurpriseYear", 2040).errors())
                .singleElement()
                .asString()
                .contains("Choose a year from 2030 to 2032");
        assertThat(GRAIN.with("# settings\nsetting,value\nSurpriseYear,2031").errors())
                .singleElement()
                .asString()
                .contains("SurpriseYear needs a variant");
    }
}
