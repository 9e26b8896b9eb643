package io.walras.sectors.food;

import io.walras.market.model.Agent;
import io.walras.market.model.Economy;
import io.walras.market.model.EndogenousParameter;
import io.walras.market.model.Market;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;

/**
 * Y = yield × climate_factor × (price ÷ reference_price)^elasticity. The farmer takes Y as given, so what is believed is
 * the price.
 *
 * <p>A wrong price would give a wrong harvest, and with inelastic demand a price that is wrong by more. So a scaffold
 * sells the tangent of the harvest, dOutput/dPrice × (price − believed price), which makes the search a Newton's method.
 */
final class Yield {
    /** The most by which a believed price changes in one round. */
    private static final double STRIDE = 8;

    private static final String TROUBLE = "a glut of a crop whose yield follows its price";

    private final Market market;
    private final Parameter elasticity;
    private final PeriodSet responsive;
    private final Parameter perArea;

    Yield(InputRow row, Variable area, Market market) {
        this.market = market;
        elasticity = row.get(Crops.YIELD_ELASTICITY);
        Parameter usual = row.get(Crops.YIELD).times(row.get(Crops.CLIMATE_FACTOR));
        Parameter reference = row.get(Crops.REFERENCE_PRICE);
        responsive = row.periods().where(elasticity.times(usual), response -> response != 0);
        Economy economy = area.agent().economy();
        EndogenousParameter price = economy.believes(responsive, reference, TROUBLE);
        Parameter likely = Land.likelyArea(economy, row);
        Parameter planted = economy.believes(responsive, likely, TROUBLE)
                .comesTrueAs(area)
                .dampedBy((proposed, held, truth) -> truth);
        // A falling yield would be infinite at a price of 0.
        price.comesTrueAs((answer, period) -> Math.max(
                        market.dual(answer, period), elasticity.at(period) > 0 ? 0 : price.at(period) / STRIDE))
                .scaledBy(Parameter.computed(period -> planted.at(period) > 0 ? price.at(period) : 0))
                .dampedBy((proposed, held, truth) -> Math.max(held / STRIDE, proposed));
        perArea = usual.times(price.over(reference).toThe(elasticity));
        // Some area keeps the tangent in the program while nothing is planted, so that the solver can reuse its
        // ordering.
        sellTangent(
                area.agent().during(responsive.where(elasticity, size -> size > 0)),
                price,
                planted.max(likely.times(1e-6)));
    }

    Parameter perArea() {
        return perArea;
    }

    /** Blank when it hangs on a price that is not determined. */
    double reported(Valuation answer, Period period) {
        return responsive.contains(period) && Double.isNaN(market.price(answer, period))
                ? Double.NaN
                : perArea.at(period);
    }

    /** It sells σ × v at a cost of σ × price × v + ½ v², and so chooses to sell σ² × (market price − price). */
    private void sellTangent(Agent farmer, Parameter price, Parameter planted) {
        Parameter sigma = Parameter.computed(period -> price.at(period) > 0
                ? Math.sqrt(elasticity.at(period) * perArea.at(period) * planted.at(period) / price.at(period))
                : 0);
        Variable tangent = farmer.decides("yield response").ofEitherSign().as(Variable.Trait.SCAFFOLD);
        farmer.sells(tangent.times(sigma), market, Use.PRODUCTION)
                .pays(Term.Kind.PERCEIVED, "yield response", tangent, sigma.times(price))
                .withSlope(Parameter.ONE);
    }
}
