package io.walras.sectors.trade;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsumersTest {
    /** Demand 20 − 0.1 Q meets supply 5 + 0.1 x at 75 units and a price of 12.5. */
    private static final Sketch MARKET = Sketch.trading("grain", "A").with("""
            # demand
            place,commodity,intercept,slope
            A,grain,20,0.1
            # suppliers
            supplier,node,commodity,cost,cost_slope
            Farm,A,grain,5,0.1
            """);

    @Test
    void buyUntilTheLastUnitIsWorthItsPrice() {
        MARKET.solve()
                .hasPrices(12.5)
                .has("consumption", "quantity", 75)
                .has("consumption", "shadow_price", 0)
                .hasSummary("consumer_surplus", 281.25)
                .hasSummary("producer_surplus", 281.25)
                .hasSummary("cost", 656.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "-1"})
    void aPointAndAnElasticityOfEitherSignGiveTheLine(String elasticity) {
        MARKET.with("# demand\nplace,commodity,price,quantity,elasticity\nA,grain,10,100," + elasticity)
                .solve()
                .hasPrices(12.5);
    }

    @Test
    void aFixedDemandHasNoBenefit() {
        MARKET.with("# demand\nplace,commodity,quantity\nA,grain,50")
                .solve()
                .hasPrices(10)
                .hasSummary("consumer_surplus", -500)
                .hasSummary("welfare", -375);
    }

    @Test
    void aRestrictionLowersThePriceAndLeavesItsRentWithConsumers() {
        MARKET.variant("# demand\nplace,commodity,max\nA,grain,60")
                .solve()
                .hasPrices(11)
                .has("consumption", "shadow_price", 3)
                .hasSummary("consumer_surplus", 360)
                .has("limits", "rent", List.of("max"), 180);
    }

    @Test
    void aMinimumIsBoughtAtAnyPrice() {
        MARKET.variant("# demand\nplace,commodity,min\nA,grain,100")
                .solve()
                .hasPrices(15)
                .has("consumption", "shadow_price", 0);
    }

    @Test
    void aTaxIsSharedBetweenBuyerAndSeller() {
        Answer taxed =
                MARKET.variant("# demand\nplace,commodity,tax\nA,grain,3").solve();
        taxed.hasPrices(11)
                .has("consumption", "price", 14)
                .hasSummary("government_revenue", 180)
                .hasSummary("welfare", 540);
        assertThat(taxed.why("1", "consumer price", "A", "grain")).containsExactly("price at A 11", "tax 3");
    }

    @Test
    void segmentsMakeAStaircase() {
        // Four steps of 50 units, worth 17.5, 12.5, 7.5 and 2.5.
        MARKET.variant("# demand\nplace,commodity,segments\nA,grain,4\n# suppliers\nsupplier,cost\nFarm,4")
                .solve()
                .hasPrices(12.5)
                .has("consumption", "quantity", 85);
    }

    @Nested
    class InZones {
        /** Grain costs 10 at A and 30 at B. */
        private final Sketch zones = Sketch.trading("grain", "A", "B").with("""
                # suppliers
                supplier,node,commodity,cost
                a,A,grain,10
                b,B,grain,30
                # zones
                zone,node,share,sales_share
                North,A,0.75,0.8
                North,B,0.25,0.2
                South,A,0.5,0.2
                South,B,0.5,0.8
                # demand
                place,commodity,intercept,slope
                North,grain,100,1
                South,grain,100,1
                """);

        @Test
        void aZonePaysTheMeanOfItsNodes() {
            zones.solve().has("consumption", "price", 15, 20).has("supply", "quantity", 0.75 * 85 + 40, 0.25 * 85 + 40);
        }

        @Test
        void withNodeSharesEachNodeEarnsTheMeanOfItsZones() {
            // 0.8 N + 0.2 S = 10 and 0.2 N + 0.8 S = 30
            zones.set("ZoneDemand", "node_shares").solve().has("consumption", "price", 10 / 3.0, 110 / 3.0);
        }
    }

    @Test
    void crossPricesNeedNotBeSymmetric() {
        Sketch two = Sketch.trading("teff", "A").with("""
                # commodities
                commodity
                teff
                maize
                # demand
                place,commodity,intercept,slope
                A,teff,100,1
                A,maize,50,1
                # suppliers
                supplier,node,commodity,cost_slope
                t,A,teff,1
                m,A,maize,1
                # cross_prices
                place,commodity,other,coefficient
                A,teff,maize,0.8
                A,maize,teff,0.2
                """);
        // Each price equals its quantity: 2 t = 100 + 0.8 m and 2 m = 50 + 0.2 t.
        double teff = 62.5;
        double maize = 31.25;
        double firstTeff = 140 / 0.84;
        double firstMaize = 70 / 0.84;
        two.solve()
                .hasPrices(teff, maize)
                .hasSummary("consumer_surplus", teff * (firstTeff - teff) / 2 + maize * (firstMaize - maize) / 2);
        two.set("CrossPrices", "off").solve().hasPrices(50, 25);
    }
}
