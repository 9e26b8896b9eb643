package io.walras.market.model;

/** What an agent brings to a market in its periods; a negative quantity is bought. */
public record Trade(Agent agent, Expression quantity, Use use) {
    /** The quantity in its periods, and 0 in all others. */
    public Expression expression() {
        return quantity.during(agent.periods());
    }
}
