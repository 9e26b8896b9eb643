package io.walras.calibration;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.Economy;
import io.walras.market.model.Market;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Use;
import io.walras.market.model.Variable;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;

/** Draws a price towards its observation, by selling u at a cost of price × u + ½ slope × u², or buying below it. */
final class Trader {
    private final double naturalSlope;
    private final Miss miss;
    private double slope;
    private double most;

    Trader(Economy economy, Observation price, Market market, double naturalSlope) {
        this.naturalSlope = naturalSlope;
        miss = new Miss(
                market::dual, price.period(), price.value(), market.weight().of(price.period()) / naturalSlope);
        Agent trader = economy.agent(
                        AgentId.local(Role.MERCHANT, "calibration trader", price.place(), price.commodity()),
                        PeriodSet.of(price.period()))
                .counting("", market.weight());
        Parameter limit = Parameter.computed(period -> most);
        Variable trade = trader.decides("trade").from(limit.negated()).atMost(limit);
        trader.sells(trade, market, Use.TRANSPORT)
                .pays(Term.Kind.PERCEIVED, "calibration", trade, Parameter.of(price.value(), price.cell()))
                .withSlope(Parameter.computed(period -> slope));
    }

    /** The firmer it is, the more it will trade to have its price. */
    void enter(double firmness) {
        most = Double.POSITIVE_INFINITY;
        slope = naturalSlope / firmness;
    }

    void leave() {
        most = 0;
    }

    Miss miss() {
        return miss;
    }
}
