package io.walras.sectors.policy;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Taxes by value, price supports, market power in goods, and whose money they are. */
class PoliciesTest {
    /** Demand is 100 − Q and supply 20 + Q, so they meet at 40 for 60. */
    private static final Sketch MARKET = Sketch.trading("maize", "A").with("""
            # demand
            place,commodity,intercept,slope
            A,maize,100,1
            # suppliers
            supplier,node,commodity,firm,cost,cost_slope
            farms,A,maize,Big,20,1
            """);

    @ParameterizedTest
    @CsvSource({"0.2, 0, 33.333333, 66.666667", "-1, 0, 60, 40", "1, -70, 50, 50", "1, -120, 100, 0", "0, 10, 35, 65"})
    void aUnitDeliveredEarnsThePriceLessItsTaxes(double rate, double tax, double quantity, double price) {
        MARKET.variant("# suppliers\nsupplier,tax_rate,tax\nfarms," + rate + "," + tax)
                .solve()
                .has("supply", "quantity", quantity)
                .hasPrices(price);
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0", "0.05, 50"})
    void aTariffBetweenTwoWorldMarketsEndsTheArbitrageOrLeavesItEndless(double rate, double expected) {
        Sketch worlds = Sketch.trading("maize", "A", "B").with("""
                # demand
                place,commodity,intercept,slope
                B,maize,110,0
                # suppliers
                supplier,node,commodity,cost
                abroad,A,maize,100
                # roads
                road,from,to
                border,A,B
                # road_cargo
                road,commodity,tax_rate
                border,maize,%s
                """.formatted(rate));
        if (expected > 0) {
            assertThat(worlds.outcome().message()).contains("Profit has no limit");
            worlds = worlds.variant("# roads\nroad,capacity\nborder,50");
        }
        worlds.solve().has("flows", "flow", expected).hasSummary("government_revenue", 100 * rate * expected);
    }

    @ParameterizedTest
    @CsvSource({
        "70, '', '', '', 70, 20, 0",
        "70, '', 10, '', 65, 10, 0",
        "'', 50, '', '', 50, 0, 20",
        "'', 0, '', 10, 55, 0, 10",
        "60, 60, '', '', 60, 0, 0",
        "50, 70, 5, 5, 60, 0, 0"
    })
    void theGovernmentDefendsAFloorAndACeilingAsFarAsItMay(
            String floor, String ceiling, String buys, String sells, double price, double bought, double sold) {
        MARKET.with("# price_supports\nnode,commodity,floor,ceiling,buy_max,sell_max,value\nA,maize,"
                        + String.join(",", floor, ceiling, buys, sells) + ",30")
                .solve()
                .hasPrices(price)
                .has("price_supports", "bought", bought)
                .has("price_supports", "sold", sold)
                .hasSummary("government_revenue", (sold - bought) * (price - 30));
    }

    @Test
    void aSupportThatCannotBeMeantIsRefusedOrDoubted() {
        assertThat(MARKET.with("# price_supports\nnode,commodity,floor,ceiling\nA,maize,70,50")
                        .errors())
                .singleElement()
                .asString()
                .contains("column floor: 70 is above ceiling, 50");
        assertThat(MARKET.with("# price_supports\nnode,commodity,ceiling\nA,maize,50")
                        .solve()
                        .warnings())
                .anyMatch(warning -> warning.contains("sells 20 more maize"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0, 26.666667", "0, 0, 0, 40", "0.5, 0, 0, 32", "1, 10, 0, 30", "1, 40, 0, 40", "1, 0, 1, 15"})
    void marginalRevenueHeedsConductContractsAndTheBuyersTax(
            double conduct, double contract, double taxRate, double quantity) {
        MARKET.variant("""
                        # firms
                        firm,strategic_supply,conduct
                        Big,yes,%s
                        # contracts
                        firm,node,commodity,quantity
                        Big,A,maize,%s
                        # demand
                        place,commodity,tax_rate
                        A,maize,%s
                        """.formatted(conduct, contract, taxRate)).solve().has("markups", "output", quantity);
    }

    @Test
    void aContractOrAFirmThatCannotMatterIsDoubted() {
        Sketch afar = Sketch.trading("maize", "Farm", "Town").with("""
                # demand
                place,commodity,intercept,slope
                Town,maize,100,1
                # suppliers
                supplier,node,commodity,cost,firm
                farms,Farm,maize,10,Big
                # roads
                road,from,to,cost
                road,Farm,Town,10
                # firms
                firm,strategic_supply
                Big,yes
                # contracts
                firm,node,commodity,quantity
                Big,Town,maize,10""");
        assertThat(afar.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("takes prices as given"))
                .anyMatch(warning -> warning.contains("This contract has no effect"));
        assertThat(afar.variant("# suppliers\nsupplier,node\nfarms,Town").warnings())
                .noneMatch(warning -> warning.contains("Big"));
    }

    @Test
    void aLoneFirmNeedsAnElasticityAboveItsConduct() {
        Sketch monopoly = MARKET.with(
                        "# demand\nplace,commodity,curve,price,quantity,elasticity\nA,maize,constant_elasticity,10,100,-2\n# firms\nfirm,strategic_supply\nBig,yes")
                .variant("# suppliers\nsupplier,cost_slope\nfarms,0");
        monopoly.solve().hasPrices(40).has("markups", "markup", 20);
        Sketch inelastic = monopoly.variant("# demand\nplace,commodity,elasticity\nA,maize,-0.8");
        assertThat(inelastic.errors())
                .singleElement()
                .asString()
                .contains("firms, row 2, column conduct", "lone Cournot firm");
        Sketch linked = inelastic.variant("# nodes\nnode\nFar\n# roads\nroad,from,to,cost\nroad,Far,A,5");
        assertThat(linked.errors()).singleElement().asString().contains("lone Cournot firm");
        linked.variant("# suppliers\nsupplier,node,commodity,cost\nrival,Far,maize,30")
                .solve()
                .hasPrices(35, 30);
        inelastic.variant("# firms\nfirm,conduct\nBig,0.4").solve().hasPrices(40);
        inelastic
                .variant("# suppliers\nsupplier,node,commodity,cost\nrival,A,maize,30")
                .solve()
                .hasPrices(30);
    }

    @ParameterizedTest
    @CsvSource({"2, 8.458236", "0.5, 71.54176"})
    void aBentCostIsPaidAsTheAreaUnderIt(double power, double quantity) {
        Answer answer = MARKET.variant("# suppliers\nsupplier,cost_power\nfarms," + power)
                .solve()
                .has("supply", "quantity", quantity);
        answer.has("accounts", "cost", 20 * quantity + Math.pow(quantity, power + 1) / (power + 1));
    }

    @Test
    void aCarbonChargeBelongsToThePayersRegionAndALinkHalfToEachEnd() {
        Sketch.of("""
                        # commodities
                        commodity,kind
                        power,electricity
                        # nodes
                        node,region
                        Mine,North
                        City,South
                        Island,
                        # demand
                        place,commodity,intercept,slope
                        City,power,100,1
                        # plants
                        plant,node,cost,emissions
                        coal,Mine,10,1
                        # lines
                        line,from,to,capacity
                        link,Mine,City,40
                        """)
                .set("CarbonPrice", 20)
                .solve()
                .has("regions", "government_revenue", 800, 0, 0)
                .has("regions", "merchandising_surplus", 600, 600, 0)
                .has("regions", "welfare", 1400, 1400, 0);
    }
}
