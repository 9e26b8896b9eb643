package io.walras.market.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.walras.engine.Sketch;
import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.Economy;
import io.walras.market.model.Market;
import io.walras.market.model.Model;
import io.walras.market.model.PriceName;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Parameter;
import io.walras.market.world.TimeWeight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spoils a right answer in each way that an answer can be wrong. */
class EquilibriumCheckTest {
    private static Model market(double money, double unit) {
        return market(money, unit, 100, 80);
    }

    /** Supply costs 10 + x up to 100 units, demand is 100 − Q, and a quota of 80 is slack: 45 are sold at 55. */
    private static Model market(double money, double unit, double capacity, double quota) {
        Economy economy =
                Sketch.trading("teff", "A").with("# periods\nperiod\n2030").emptyEconomy();
        Market market = economy.markets().open(new PriceName("price", "A", "teff"), TimeWeight.EACH, true);
        Agent farm = economy.agent(AgentId.named(Role.PRODUCER, "supplier", "Farm"), economy.periods());
        Variable supply = farm.decides("supply").atMost(Parameter.of(capacity * unit));
        farm.sells(supply, market, Use.PRODUCTION)
                .bears("cost", supply, Parameter.of(10 * money / unit))
                .withSlope(Parameter.of(money / unit / unit));
        Agent town = economy.agent(AgentId.local(Role.CONSUMER, "consumer", "A", "teff"), economy.periods());
        Variable demand = town.decides("demand");
        town.buys(demand, market, Use.CONSUMPTION)
                .pays(Term.Kind.BENEFIT, "benefit", demand, Parameter.of(100 * money / unit))
                .withSlope(Parameter.of(-money / unit / unit));
        farm.keeps("quota", supply).atMost(Parameter.of(quota * unit));
        return economy.model();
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
        Model model = market(1, 1, 100, 40);
        assertThat(audit(model, 45, 45, 55, 0).fault()).isEqualTo("does not hold");
        assertThat(audit(model, 40, 40, 60, 10).isTolerable()).isTrue();

        model = market(1, 1, 40, 80);
        assertThat(audit(model, 45, 45, 55, 0).fault()).isEqualTo("is outside its limits");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e6, 1", "1e-6, 1", "1, 1e6", "1, 1e-6"})
    void aPriceThatIsOffByAHundredThousandthFailsInAnyUnits(double money, double unit) {
        Breach breach = audit(market(money, unit), 45 * unit, 45 * unit, 55 * (1 + 1e-5) * money / unit, 0);
        assertThat(breach.size()).isCloseTo(1e-5, within(1e-7));
    }
}
