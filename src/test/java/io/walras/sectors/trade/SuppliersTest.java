package io.walras.sectors.trade;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuppliersTest {
    private static final Sketch CITY =
            Sketch.trading("water", "City").with("# demand\nplace,commodity,intercept,slope\nCity,water,20,0.1");

    @Test
    void supplyChosenAheadEarnsItsCostOnAverage() {
        // ½ × 0.5 × (20 − 0.05 x) + ½ × 1.5 × (20 − 0.15 x) = 10 at x = 80
        CITY.with("""
                # periods
                period,parent,probability
                dry,,0.5
                wet,,0.5
                # suppliers
                supplier,period,node,commodity,cost,ahead,yield
                Bore,,City,water,10,yes,
                Bore,dry,,,,,0.5
                Bore,wet,,,,,1.5
                """)
                .solve()
                .has("supply", "quantity", 80, 80)
                .has("supply", "delivered", 40, 120)
                .hasPrices(16, 8)
                .has("accounts", "welfare", -80, 880)
                .hasSummary("producer_surplus", 0);
    }

    @Test
    void buildingIsReadyAfterItsLagAndPaidWhileItIs() {
        Sketch building = CITY.with("""
                # periods
                period,year
                a,2030
                b,2031
                c,2032
                # suppliers
                supplier,node,commodity,cost,capacity,build_cost,build_max,build_lag
                Plant,City,water,2,10,3,100,1
                """);
        building.solve()
                .has("investments", "built", 100, 40, 0)
                .hasPrices(19, 9, 5)
                .hasSummary("cost", 2 * (10 + 110 + 150) + 3 * (100 + 140));
    }

    @Test
    void anInputAtAFixedPriceIsTheSameAsACost() {
        Sketch plain = CITY.with("""
                # commodities
                commodity,kind
                water,water
                power,electricity
                # periods
                period,hours,weight
                month,720,3
                # plants
                plant,node,cost
                Grid,City,0.5
                # suppliers
                supplier,node,commodity,cost
                Desalination,City,water,2
                """);
        Answer buying = plain.variant("# inputs\nkind,name,commodity,quantity\nsupplier,Desalination,power,6")
                .solve();
        Answer paying =
                plain.variant("# suppliers\nsupplier,cost\nDesalination,5").solve();

        buying.has("prices", "price", List.of("water"), 5)
                .has("generation", "output", 150 * 6 / 720.0)
                .hasSummary("welfare", paying.summary("welfare"))
                .hasSummary("cost", paying.summary("cost"));
        assertThat(buying.why("month", "price", "City", "water")).containsExactly("price at City 3", "supply cost 2");
    }

    @Test
    void aPlantBurnsItsFuelForEachMegawattHour() {
        Sketch.trading("electricity", "A").with("""
                # commodities
                commodity,kind
                electricity,electricity
                coal,good
                # periods
                period,hours
                day,24
                # demand
                place,commodity,quantity
                A,electricity,100
                # plants
                plant,node,cost
                Steam,A,4
                # suppliers
                supplier,node,commodity,cost
                Mine,A,coal,90
                # inputs
                kind,name,commodity,quantity
                plant,Steam,coal,0.4
                """).solve().hasPrices(40, 90).has("supply", "quantity", 960);
    }
}
