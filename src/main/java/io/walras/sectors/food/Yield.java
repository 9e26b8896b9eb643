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

    /** As a share of the reference price, one that no market can tell from 0. */
    private static final double NEXT_TO_NOTHING = 1e-8;

    /** In a steadied search, moving a hundredth of the area costs at the margin what a unit of area earns. */
    private static final double DRAG = 100;

    private static final String TROUBLE = "a glut of a crop whose yield follows its price";

    private final Market market;
    private final Variable area;
    private final Parameter elasticity;
    private final Parameter usual;
    private final Parameter reference;
    private final PeriodSet responsive;
    private final EndogenousParameter price;
    private final Parameter perArea;
    private final Parameter sigma;
    private final Variable tangent;

    Yield(InputRow row, Variable area, Market market) {
        this.market = market;
        this.area = area;
        elasticity = row.get(Crops.YIELD_ELASTICITY);
        usual = row.get(Crops.YIELD).times(row.get(Crops.CLIMATE_FACTOR));
        reference = row.get(Crops.REFERENCE_PRICE);
        responsive = row.periods().where(elasticity.times(usual), response -> response != 0);

        Economy economy = area.agent().economy();
        price = economy.believes(responsive, reference, TROUBLE);
        Parameter planted = economy.believes(responsive, Land.likelyArea(economy, row), TROUBLE)
                .comesTrueAs(area)
                .scaledBy(Parameter.ZERO)
                .dampedBy((proposed, held, truth) -> Math.max(0, truth));
        price.comesTrueAs(answer ->
                        Parameter.computed(period -> truePrice(answer, period), market.dual(answer)::differentiate))
                .scaledBy(
                        Parameter.computed(period -> planted.at(period) > 0 && !isGlut(period) ? price.at(period) : 0))
                .dampedBy(Yield::nextPrice);
        perArea = usual.times(price.over(reference).toThe(elasticity));

        // It sells σ × v at a cost of σ × price × v + ½ v², and so chooses to sell σ² × (market price − price).
        sigma = Parameter.computed(period -> Math.sqrt(planted.at(period) * slope(period)));
        Agent farmer = area.agent().during(responsive.where(elasticity, size -> size > 0));
        tangent = farmer.decides("yield response").ofEitherSign().as(Variable.Trait.SCAFFOLD);
        farmer.sells(tangent.times(sigma), market, Use.PRODUCTION)
                .pays(
                        Term.Kind.PERCEIVED,
                        "yield response",
                        tangent,
                        sigma.times(Parameter.computed(period -> isGlut(period) ? 0 : price.at(period))))
                .withSlope(Parameter.ONE)
                .asScaffold();

        // Between crops that pay alike, areas jump. So it pays ½ drag × (area − planted)² when asked to.
        Parameter size = planted.max(Land.likelyArea(economy, row));
        Parameter drag = economy.inertia()
                .times(Parameter.computed(period ->
                        size.at(period) > 0 ? DRAG * perArea.at(period) * price.at(period) / size.at(period) : 0));
        area.agent()
                .during(responsive)
                .pays(
                        Term.Kind.PERCEIVED,
                        "yield response",
                        area,
                        drag.times(planted).negated())
                .withSlope(drag)
                .asScaffold();
    }

    Parameter perArea() {
        return perArea;
    }

    /** Blank when it hangs on a price that is not determined. */
    Parameter reported(Valuation answer) {
        return Parameter.BLANK.during(responsive.where(market.price(answer), Double::isNaN), perArea);
    }

    /** dY/dPrice, which would be infinite at a price of 0. */
    private double slope(Period period) {
        double at = Math.max(price.at(period), leastPrice(period));
        return elasticity.at(period)
                * usual.at(period)
                * Math.pow(at / reference.at(period), elasticity.at(period))
                / at;
    }

    private double leastPrice(Period period) {
        return NEXT_TO_NOTHING * reference.at(period);
    }

    private boolean isGlut(Period period) {
        return elasticity.at(period) > 0 && price.at(period) < leastPrice(period);
    }

    /**
     * With an elasticity of 0.1, a price of 1e-10 still brings a tenth of the yield. The market's price cannot show such
     * digits, so in a glut they come from the harvest that it takes.
     */
    private double truePrice(Valuation answer, Period period) {
        double paid = market.dual(answer, period);
        if (isGlut(period) && Math.abs(paid) < 10 * leastPrice(period)) {
            double planted = area.at(answer, period);
            double taken =
                    perArea.at(period) + (planted > 0 ? sigma.at(period) * tangent.at(answer, period) / planted : 0);
            double implied =
                    reference.at(period) * Math.pow(Math.max(0, taken) / usual.at(period), 1 / elasticity.at(period));
            if (implied < leastPrice(period)) {
                return implied;
            }
        }
        // A falling yield would be infinite at a price of 0.
        return Math.max(paid, elasticity.at(period) >= 0 ? 0 : price.at(period) / STRIDE);
    }

    /** Acceleration is trusted only near the truth. From afar it is drawn to a price of 0, at which errors vanish too. */
    private static double nextPrice(double proposed, double held, double truth) {
        return Math.max(held / STRIDE, truth > 2 * held || truth < held / 2 ? truth : proposed);
    }
}
