package io.walras.sectors.policy;

import static org.assertj.core.api.Assertions.assertThat;

import io.walras.engine.Answer;
import io.walras.engine.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    private static final Sketch MAIZE = Sketch.trading("maize", "A").with("""
            # demand
            place,commodity,intercept,slope
            A,maize,100,1
            # suppliers
            supplier,node,commodity,cost
            farm,A,maize,10
            """);

    private static final Sketch POWER = Sketch.trading("electricity", "A").with("""
            # demand
            place,commodity,quantity
            A,electricity,100
            # plants
            plant,node,technology,cost,capacity,availability,emissions,build_cost
            coal,A,fossil,20,120,0.9,1,
            wind,A,green,0,,0.5,,175200
            """);

    private static Sketch rules(Sketch scenario, String table) {
        return scenario.with("# rules\n" + table);
    }

    @ParameterizedTest
    @CsvSource({"yes, 0, 50, 1250, 2000", "no, 0, 10, 3250, 0", "yes, 15, 50, 1250, 2000", "no, 15, 25, 2500, 750"})
    void theRentOfARationGoesToTheGovernmentOnlyIfAuctioned(
            String auctioned, double tax, double paid, double surplus, double revenue) {
        rules(MAIZE, "rule,formula,max,auctioned,tax\nration,consumption.quantity,50," + auctioned + "," + tax)
                .solve()
                .has("rules", "value", 50)
                .has("rules", "price", 40 - tax)
                .has("consumption", "price", paid)
                .hasSummary("consumer_surplus", surplus)
                .hasSummary("government_revenue", revenue);
    }

    @ParameterizedTest
    @CsvSource({"25, 65, 25", "40, 50, 40", "99, 50, 40", "0, 90, 0"})
    void aPenaltyCapsThePriceAndIsATransfer(double penalty, double quantity, double price) {
        rules(MAIZE, "rule,formula,max,penalty\nquota,supply.delivered,50," + penalty)
                .solve()
                .has("rules", "value", quantity)
                .has("rules", "price", price)
                .hasSummary("cost", 10 * quantity)
                .hasSummary("government_revenue", price * quantity);
    }

    @Test
    void aShareHasAPriceThatExplainsThePriceOfPower() {
        Answer answer = rules(
                        POWER,
                        "rule,formula,min\ngreen,generation.output[technology=green] - 0.3 * generation.output,0")
                .solve()
                .has("generation", "output", 70, 30)
                .has("rules", "price", -20)
                .hasPrices(26)
                .hasSummary("government_revenue", 0);
        assertThat(answer.why("1", "price", "A", "electricity")).contains("price of rule green 6");
    }

    @ParameterizedTest
    @CsvSource({"period, 40", "year, 900", "all, 2000"})
    void aTaxAtARulesPriceReproducesIt(String over, double most) {
        Sketch years = MAIZE.with(
                "# periods\nperiod,year,weight\na,2030,10\nb,2030,5\nc,2031,15\n# settings\nsetting,value\nDiscountRate,0.1");
        Answer limited = rules(years, "rule,formula,over,max\nr,supply.quantity," + over + "," + most)
                .solve();
        double[] prices = limited.values("rules", "price");
        assertThat(prices[0]).isPositive();
        rules(
                        years,
                        "rule,formula,over,year,tax\nr,supply.quantity," + over + ",," + prices[prices.length - 1]
                                + "\nr,,,2030," + prices[0])
                .solve()
                .has("consumption", "quantity", limited.values("consumption", "quantity"))
                .has("accounts", "government_revenue", limited.values("accounts", "government_revenue"))
                .hasSummary("welfare", limited.summary("welfare"));
    }

    @Test
    void aReserveMarginCountsWhatIsAvailableAndPaysStandingCapacityToo() {
        rules(POWER, "rule,formula,min\nmargin,generation.available,118")
                .solve()
                .has("investments", "built", 20)
                .has("rules", "price", -20)
                .has("profits", "profit", List.of("coal"), 20 * 108)
                .hasSummary("government_revenue", -20 * 118);
    }

    @Test
    void aRuleHoldsOnEveryPathOfATree() {
        rules(
                        MAIZE.with(
                                "# periods\nperiod,parent,probability,weight\nnow,,1,1\nshort,now,0.5,1\nlong,now,0.5,3"),
                        "rule,formula,over,max\nall,supply.quantity,all,220")
                .solve()
                .has("consumption", "quantity", 70, 90, 50)
                .has("rules", "value", 160, 220)
                .has("rules", "price", 0, 40);
    }

    @Test
    void damageCountsInTheNetBenefitAndMovesNothing() {
        rules(
                        POWER.variant("# settings\nsetting,value\nCarbonPrice,10\nCarbonDamage,50"),
                        "rule,formula,damage\nsmog,generation.output[plant=coal],3")
                .solve()
                .hasSummary("welfare", -2000)
                .hasSummary("damage", 5300)
                .hasSummary("net_benefit", -7300);
    }

    @Test
    void rulesThatClashAreNamed() {
        assertThat(rules(POWER, """
                rule,formula,over,min,max
                renewable share,generation.output[plant=wind] - 0.3 * consumption.quantity,year,0,
                budget,investments.built,all,,10
                """).outcome().message())
                .containsPattern(
                        "The rule \"(budget|renewable share)\" and the rule \"(budget|renewable share)\" cannot both hold");
    }

    @ParameterizedTest
    @CsvSource({"none, 40", "Tight, 50", "tight; loose, 90", "all, 90"})
    void aRuleCanBeSwitchedOffForOneRun(String off, double quantity) {
        rules(MAIZE, "rule,formula,max\ntight,supply.quantity,40\nloose,supply.quantity,50")
                .set("RulesOff", off)
                .solve()
                .has("consumption", "quantity", quantity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            generaton.output                    # character 1: "generaton" is not a result table. Did you mean "generation"?
            generation.outpt                    # character 12: "outpt" is not a column of numbers in generation. Did you mean "output"?
            generation.output[plant=wnd]        # character 25: No row of generation has the plant "wnd". Did you mean "wind"?
            generation.output[tech=green]       # character 19: generation cannot be filtered by "tech"
            generation.output[plant=wind, technology=fossil] # passes all of these filters at once
            generation.output[year=2030]        # It has no year at all
            flows.flow[link=X]                  # no rows in flows
            2 * prices.price                    # character 5: A rule limits what agents decide
            """)
    void aFormulaThatMeansNothingIsRefusedAtItsCell(String formula, String message) {
        assertThat(rules(POWER, "rule,formula,max\nr," + formula + ",1").errors())
                .singleElement()
                .asString()
                .startsWith("rules, row 2, column formula")
                .contains(message);
    }

    @Test
    void otherFaultsOfARuleNameTheirCells() {
        assertThat(rules(MAIZE, "rule,formula,min,max,region\nr,supply.quantity,5,4,Home")
                        .set("RulesOff", "rr")
                        .errors())
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error).contains("column min", "above max"),
                        error -> assertThat(error).contains("column region", "No node is in the region"),
                        error -> assertThat(error).contains("RulesOff", "Did you mean \"r\""));
        assertThat(rules(POWER, "rule,formula,max\nr,generation.output[plant=coal|wimd],999")
                        .warnings())
                .anyMatch(warning -> warning.contains("Did you mean \"wind\""));
        assertThat(rules(MAIZE, "rule,formula,max\nr,supply.capacity,999").warnings())
                .singleElement()
                .asString()
                .contains("column capacity", "counts as 0");
    }
}
