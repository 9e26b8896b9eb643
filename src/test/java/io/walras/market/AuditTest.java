package io.walras.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.tables.Cell;
import io.walras.tables.Moment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spoils a right answer in each way that an answer can be wrong. */
class AuditTest {
    private static final int SUPPLY = 0;
    private static final int QUOTA = 1;

    /** Supply costs 10 + x up to 100 units, demand is 100 − Q, and a quota of 80 is slack: 45 are sold at 55. */
    private static Model market(double money, double unit) {
        Period period = new Period(new Moment(0, "2030", "", ""), Cell.NOWHERE, null, 1, 1, 1, 1);
        Model model = new Model(List.of(period));
        Market market = model.constraint(
                index -> new Market(index, new PriceName("price", "A", "teff"), period.each(), "t", true));
        Actor farm = Actor.named(Role.PRODUCER, "supplier", "Farm");
        Decision supply = new Decision(model.variable(farm, "supply", "t", period.each()), period.each())
                .atMost(100 * unit, null);
        supply.pays(Payment.Kind.COST, "cost", 10 * money / unit, Cell.NOWHERE).withSlope(money / unit / unit);
        supply.sells(market, 1, Use.PRODUCTION);
        Actor town = Actor.local(Role.CONSUMER, "consumer", "A", "teff");
        Decision demand = new Decision(model.variable(town, "demand", "t", period.each()), period.each());
        demand.pays(Payment.Kind.BENEFIT, "benefit", 100 * money / unit, Cell.NOWHERE)
                .withSlope(-money / unit / unit);
        demand.buys(market, 1, Use.CONSUMPTION);
        model.constraint(index -> new Limit(index, farm, "quota", "t", period.each()))
                .plus(supply)
                .atMost(80 * unit);
        return model;
    }

    private static Breach audit(Model model, double supply, double demand, double price, double quotaPrice) {
        return new Equilibrium(model, new double[] {supply, demand}, new double[] {price, -quotaPrice}).worstBreach();
    }

    @Test
    void theRightAnswerPasses() {
        assertThat(audit(market(1, 1), 45, 45, 55, 0).describe()).isEqualTo("Every condition holds exactly.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40 | 50 | 50  | 0  | market for teff at A in 2030     | does not clear
            50 | 40 | 60  | 0  | market for teff at A in 2030     | has a price that no scarcity supports
            40 | 40 | 60  | 0  | supply of supplier Farm in 2030  | would better be larger
            40 | 40 | 50  | 0  | demand for teff at A in 2030     | would better be larger
            50 | 50 | 50  | 0  | supply of supplier Farm in 2030  | would better be smaller
            40 | 40 | 60  | 10 | quota of supplier Farm in 2030   | has a price that no scarcity supports
            45 | 45 | NaN | 0  | demand for teff at A in 2030     | would better be larger
            """)
    void aSpoiltAnswerFailsWhereItIsWrong(
            double supply, double demand, double price, double quotaPrice, String where, String fault) {
        Breach breach = audit(market(1, 1), supply, demand, price, quotaPrice);
        assertThat(breach.isTolerable()).isFalse();
        assertThat(breach.describe()).endsWith("in the " + where + ", which " + fault + ".");
    }

    @Test
    void aBrokenLimitFails() {
        Model model = market(1, 1);
        model.constraints.get(QUOTA).upper = 40;
        assertThat(audit(model, 45, 45, 55, 0).fault()).isEqualTo("does not hold");
        assertThat(audit(model, 40, 40, 60, 10).isTolerable()).isTrue();

        model = market(1, 1);
        model.variables.get(SUPPLY).upper = 40;
        assertThat(audit(model, 45, 45, 55, 0).fault()).isEqualTo("is outside its limits");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e6, 1", "1e-6, 1", "1, 1e6", "1, 1e-6"})
    void aPriceThatIsOffByAHundredThousandthFailsInAnyUnits(double money, double unit) {
        Breach breach = audit(market(money, unit), 45 * unit, 45 * unit, 55 * (1 + 1e-5) * money / unit, 0);
        assertThat(breach.size()).isCloseTo(1e-5, within(1e-7));
    }
}
