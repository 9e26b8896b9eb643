package io.walras.sectors.trade;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Sketch;
import io.walras.tables.Problem;
import org.junit.jupiter.api.Test;

class RoadsTest {
    /** Farm (any amount at 10) --- road, 5 a unit ---> Town (100 − Q), for teff and maize alike. */
    private static final Sketch ROAD = Sketch.trading("teff", "Farm", "Town").with("""
            # commodities
            commodity
            teff
            maize
            # suppliers
            supplier,node,commodity,cost
            t,Farm,teff,10
            m,Farm,maize,10
            # demand
            place,commodity,intercept,slope
            Town,teff,100,1
            Town,maize,100,1
            # roads
            road,from,to,cost
            Main,Farm,Town,5
            """);

    @Test
    void thePriceGapIsTheCostOfTransport() {
        ROAD.solve().hasPrices(10, 10, 15, 15).has("flows", "flow", 85, 85).has("flows", "shadow_price", 0, 0);
    }

    @Test
    void cargoesShareAFullRoad() {
        Answer full = ROAD.variant("# roads\nroad,capacity\nMain,100").solve();
        full.hasPrices(10, 10, 50, 50).has("flows", "shadow_price", 35, 35).hasSummary("merchandising_surplus", 3500);
        assertThat(full.why("1", "price", "Town", "teff"))
                .containsExactly("price at Farm 10", "transport 5", "because the road is at capacity 35");
    }

    @Test
    void aCargosOwnCapacityBindsOnlyWithFoodDistrCap() {
        Sketch capped = ROAD.variant("# road_cargo\nroad,commodity,capacity\nMain,teff,20");
        capped.solve().has("flows", "flow", 85, 85);
        capped.set("FoodDistrCap", "on").solve().has("flows", "flow", 20, 85).has("flows", "shadow_price", 65, 0);
    }

    @Test
    void aCargoHasItsOwnCostAndTariff() {
        ROAD.variant("# road_cargo\nroad,commodity,cost,tax\nMain,teff,0,20")
                .solve()
                .hasPrices(10, 10, 30, 15)
                .hasSummary("government_revenue", 1400);
    }

    @Test
    void aClosedCargoLeavesNoPriceWhereNothingIsTraded() {
        Answer banned = ROAD.variant("# road_cargo\nroad,commodity,closed\nMain,teff,yes")
                .solve();
        assertThat(banned.values("prices", "price", "teff")).containsOnly(Double.NaN);
        assertThat(banned.outcome().findings())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("not unique") && message.contains("teff at Town"));
    }

    @Test
    void aRoadRunsBackOnlyIfItSaysSo() {
        Sketch reversed = ROAD.variant("# roads\nroad,from,to,capacity\nMain,Town,Farm,100");
        reversed.solve().has("flows", "flow", 0, 0);
        reversed.variant("# roads\nroad,both_ways\nMain,yes")
                .solve()
                .has("flows", "flow", -50, -50)
                .has("flows", "shadow_price", 35, 35);
    }
}
