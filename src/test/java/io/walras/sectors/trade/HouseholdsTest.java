package io.walras.sectors.trade;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Calibration;
import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Sketch;
import io.walras.engine.SolveOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HouseholdsTest {
    private static final Sketch VILLAGE = Sketch.of("""
            # nodes
            node
            A
            # commodities
            commodity
            maize
            beans
            # households
            household,node,population,income
            poor,A,10,1000
            # demand
            place,commodity,curve,price,quantity,elasticity,income_elasticity
            poor,maize,constant_elasticity,2,100,-0.5,0.5
            poor,beans,constant_elasticity,4,10,-1,
            # suppliers
            supplier,node,commodity,cost
            maize farms,A,maize,2
            bean farms,A,beans,4
            # nutrients
            commodity,nutrient,amount
            maize,kcal,3
            beans,kcal,5
            """);

    private static Sketch maizeAt(double cost, Object capacity) {
        return VILLAGE.variant("# suppliers\nsupplier,cost,capacity\nmaize farms," + cost + "," + capacity);
    }

    @Test
    void atTheReferencePricesTheSurplusIsZero() {
        VILLAGE.solve()
                .has("households", "spending", 240)
                .has("nutrition", "per_person", 35)
                .hasSummary("consumer_surplus", 0);
    }

    @ParameterizedTest
    @CsvSource({"8, 50, -400", "0.5, 200, 200", "2000000, 0.1, -399600"})
    void theSurplusIsTheAreaLeftOfTheCurve(double price, double quantity, double surplus) {
        maizeAt(price, "")
                .solve()
                .has("consumption", "quantity", List.of("maize"), quantity)
                .hasSummary("consumer_surplus", surplus);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 2e20", "0.5, 200", "1, 20", "5, 3.169786"})
    void aTenthOfTheHarvestRaisesThePriceAlongTheCurve(double elasticity, double price) {
        maizeAt(0, 10)
                .variant("# demand\nplace,commodity,elasticity\npoor,maize," + elasticity)
                .solve()
                .has("prices", "price", List.of("maize"), price)
                .has("prices", "price", List.of("beans"), 4);
    }

    @Test
    void aTransferRaisesDemandAndCountsInTheSurplus() {
        VILLAGE.variant("# households\nhousehold,income_factor,transfer\npoor,0.5,940")
                .solve()
                .has("consumption", "quantity", 120, 10)
                .hasSummary("consumer_surplus", 940)
                .hasSummary("government_revenue", -940);
    }

    @Test
    void underARationTheOtherDemandsFollowTheWillingnessToPay() {
        Sketch rationed = VILLAGE.variant(
                "# demand\nplace,commodity,max\npoor,maize,50\n# cross_elasticities\nplace,commodity,other,elasticity\npoor,beans,maize,0.5");
        rationed.solve().has("consumption", "quantity", 50, 20).has("consumption", "shadow_price", 6, 0);
        rationed.set("CrossPrices", "off").solve().has("consumption", "quantity", 50, 10);
    }

    @Test
    void aTaxByValueIsPartOfThePricePaid() {
        Answer answer = VILLAGE.variant("# demand\nplace,commodity,tax_rate,tax\npoor,maize,2,2")
                .solve()
                .has("consumption", "price", 8, 4)
                .hasSummary("government_revenue", 300);
        assertThat(answer.why("1", "consumer price", "poor", "maize")).containsExactly("price at A 2", "tax 6");
    }

    @ParameterizedTest
    @CsvSource({"0.5", "5"})
    void withNoSupplyThereIsNoEquilibrium(double elasticity) {
        Outcome outcome = maizeAt(2, 0)
                .variant("# demand\nplace,commodity,elasticity\npoor,maize," + elasticity)
                .outcome();
        assertThat(outcome.verdict()).as(outcome.message()).isEqualTo(Outcome.Verdict.INFEASIBLE);
        assertThat(outcome.message()).contains("maize at poor", "constant-elasticity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            households         | household,income,transfer;poor,(blank),5                          | column income: This cell is blank, but there is a transfer
            households         | household,transfer;poor,-1000                                     | column transfer: This leaves the group no income
            households         | household,node;A,A                                                | is the name of a node
            demand             | place,commodity,price;poor,maize,(blank)                          | column price: This cell is blank
            demand             | place,commodity,max;poor,maize,0                                  | column max: A constant-elasticity demand never falls to 0
            cross_elasticities | place,commodity,other,elasticity;poor,maize,beans,1;poor,beans,maize,0.5 | are singular
            cross_elasticities | place,commodity,other,elasticity;A,maize,beans,1                  | has no constant-elasticity demand at "A"
            cross_elasticities | place,commodity,other,elasticity;poor,maize,maize,1               | the commodity itself
            """)
    void badInputNamesItsCell(String table, String rows, String message) {
        assertThat(VILLAGE.variant("# " + table + "\n" + rows.replace(';', '\n'))
                        .errors())
                .singleElement()
                .asString()
                .startsWith(table)
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({"constant_elasticity", "linear"})
    void calibrationReproducesWhatWasObservedAndKeepsTheResponseToIncome(String curve) {
        Sketch observed = VILLAGE.variant(
                """
                # demand
                place,commodity,curve
                poor,maize,%s
                # suppliers
                supplier,cost,cost_slope
                maize farms,0,0.025
                # observed_consumption
                period,place,commodity,quantity
                1,poor,maize,120
                # observed_prices
                period,node,commodity,price
                1,A,maize,3
                """.formatted(curve)
                        + (curve.equals("linear")
                                ? ""
                                : "# cross_elasticities\nplace,commodity,other,elasticity\npoor,beans,maize,0.2\npoor,maize,beans,0.1"));
        Sketch fitted = observed.variant(
                Engine.calibrate(observed.layers(), SolveOptions.defaults()).variant());
        assertThat(fitted.solve().values("consumption", "quantity", "maize")[0]).isBetween(119.9, 120.1);
        assertThat(fitted.variant("# households\nhousehold,transfer\npoor,500")
                        .solve()
                        .values("consumption", "quantity", "maize")[0])
                .isGreaterThan(130);
    }

    /** The firm's marginal revenue of P × (1 − 0.25 ÷ 0.5) meets its cost of 0.025 Q at the observation. */
    @Test
    void calibrationHeedsThatAShiftChangesTheMarkUp() {
        Sketch observed = VILLAGE.variant("""
                # suppliers
                supplier,cost,cost_slope,firm
                maize farms,0,0.025,Big
                # firms
                firm,strategic_supply,conduct
                Big,yes,0.25
                # observed_consumption
                period,place,commodity,quantity
                1,poor,maize,120
                # observed_prices
                period,node,commodity,price
                1,A,maize,6
                """);
        Calibration calibration = Engine.calibrate(observed.layers(), SolveOptions.defaults());
        assertThat(calibration.notes()).noneMatch(note -> note.message().contains("closest equilibrium"));
        assertThat(observed.variant(calibration.variant()).solve().values("prices", "price", "maize")[0])
                .isBetween(5.99, 6.01);
    }
}
