package io.walras.sectors.power;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlantsTest {
    /** Coal (100 MW at 20, 1 t) and gas (any amount at 50, 0.4 t) serve 40 MW by night and 150 by day. */
    private static final Sketch PLANTS = Sketch.trading("electricity", "A").with("""
            # periods
            period,hours
            night,2
            day,2
            # series
            period,load
            night,40
            day,150
            # demand
            place,commodity,quantity
            A,electricity,load
            # plants
            plant,node,firm,capacity,cost,emissions
            Coal,A,Steam,100,20,1
            Gas,A,,,50,0.4
            """);

    @Test
    void theDearestPlantThatRunsSetsThePrice() {
        PLANTS.solve()
                .hasPrices(20, 50)
                .has("generation", "output", 40, 0, 100, 50)
                .has("firms", "profit", 2 * 100 * 30)
                .hasSummary("emissions", 2 * 160);
    }

    @Test
    void whereNothingHasACostPowerIsFree() {
        Sketch.trading("electricity", "North", "South")
                .with("""
                        # demand
                        place,commodity,quantity
                        South,electricity,661
                        # plants
                        plant,node,capacity
                        Wind,North,110.05
                        Gas,South,2100
                        # lines
                        line,from,to,susceptance,capacity
                        Tie,North,South,13752,600
                        """)
                .solve()
                .hasPrices(0, 0)
                .hasSummary("cost", 0);
    }

    @Test
    void aRampMakesPowerCheapBeforeThePeak() {
        PLANTS.variant("# plants\nplant,ramp_up\nCoal,0.1")
                .solve()
                .has("generation", "output", List.of("Coal"), 40, 60)
                .hasPrices(-10, 50);
    }

    @Test
    void mustRunAndLeastOutputHoldWhateverThePrice() {
        PLANTS.variant(
                        "# plants\nplant,node,capacity,availability,must_run,cost,min_output\nOil,A,20,0.5,yes,90,\nGas,,,,,,5")
                .solve()
                .has("generation", "output", List.of("night"), 25, 5, 10);
    }

    @Test
    void aPlantIsBuiltUntilItsRentPaysForIt() {
        // 87,600 a year is 10 an hour. Beyond 100 MW it would earn 30 by day alone, which is 15 on average.
        PLANTS.variant("# plants\nplant,node,cost,build_cost\nNew coal,A,20,87600")
                .solve()
                .has("investments", "built", 50)
                .hasPrices(20, 40);
    }

    @Test
    void aCarbonPriceChangesTheMeritOrder() {
        PLANTS.set("CarbonPrice", 100).solve().hasPrices(90, 90).hasSummary("government_revenue", 100 * 0.4 * 380);
    }

    @Test
    void aCapIsPricedAtTheCostOfSwitching() {
        PLANTS.set("CarbonCap", 200)
                .solve()
                .hasSummary("carbon_price", 50)
                .hasSummary("emissions", 200)
                .hasSummary("government_revenue", 10_000)
                .hasPrices(70, 70);
    }

    @Test
    void netImportsArePaidAtThePrice() {
        PLANTS.variant("# net_imports\nnode,quantity\nA,10")
                .solve()
                .hasSummary("import_cost", 2 * 10 * 70)
                .has("node_power", "net_imports", 10, 10);
    }

    @Test
    void theSectorCanBeSwitchedOff() {
        assertThat(PLANTS.set("Electricity", "off")
                        .solve()
                        .outcome()
                        .table("prices")
                        .size())
                .isZero();
    }
}
