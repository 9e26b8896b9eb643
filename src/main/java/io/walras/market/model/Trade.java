package io.walras.market.model;

import io.walras.market.world.Period;

/** What an agent brings to a market in its periods; a negative quantity is bought. */
public record Trade(Agent agent, Expression quantity, Use use) {
    /** The quantity in its periods, and 0 in all others. */
    public Expression expression() {
        return quantity.during(agent.periods());
    }

    /** Whether more of its decisions brings more to the market in a period. */
    public boolean brings(Period period) {
        double[] sum = {0};
        quantity.expand(period, 1, (column, coefficient) -> sum[0] += coefficient);
        return sum[0] > 0;
    }
}
