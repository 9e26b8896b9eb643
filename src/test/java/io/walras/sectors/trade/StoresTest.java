package io.walras.sectors.trade;

import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoresTest {
    /** Any amount at 10 at the harvest, and none in the lean season; demand is 100 − Q in both. */
    private static final Sketch STORE = Sketch.trading("grain", "A").with("""
            # periods
            period,year
            harvest,2030
            lean,2031
            # demand
            place,commodity,intercept,slope
            A,grain,100,1
            # suppliers
            supplier,period,node,commodity,cost
            Farm,harvest,A,grain,10
            # stores
            node,commodity,cost
            A,grain,2
            """);

    @Test
    void thePriceRisesByCostLossAndInterest() {
        STORE.solve().has("prices", "retail_price", 10, 12).has("stocks", "level", 88, 0);
        STORE.variant("# stores\nnode,commodity,loss\nA,grain,20%")
                .set("DiscountRate", 0.1)
                .solve()
                .has("prices", "retail_price", 10, 12 * 1.1 / 0.8);
    }

    @Test
    void aFullStoreEarnsARent() {
        STORE.variant("# stores\nnode,commodity,capacity\nA,grain,30")
                .solve()
                .has("prices", "retail_price", 10, 70)
                .hasSummary("merchandising_surplus", 30 * 58);
    }

    @Test
    void aWeightMultipliesTheChangeOfStock() {
        STORE.variant("# periods\nperiod,weight\nharvest,1\nlean,3").solve().has("stocks", "level", 3 * 88, 0);
    }

    @Test
    void whatIsLeftIsWorthItsTerminalValue() {
        STORE.variant("# stores\nnode,commodity,capacity,terminal_value\nA,grain,200,42")
                .solve()
                .has("prices", "retail_price", 10, 40)
                .has("stocks", "level", 200, 140);
    }

    @Test
    void whatWasStoredNeverReturnsToTheRoad() {
        STORE.variant("""
                # nodes
                node
                B
                # roads
                road,from,to
                AB,A,B
                # demand
                place,commodity,intercept,slope
                B,grain,100,1
                """).solve().has("consumption", "quantity", List.of("B"), 90, 0);
    }
}
