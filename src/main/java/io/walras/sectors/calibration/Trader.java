package io.walras.sectors.calibration;

import io.walras.market.Actor;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Market;
import io.walras.market.Payment;
import io.walras.market.Role;
import io.walras.market.Use;

/** Draws a price towards its observation, by selling u at a cost of price × u + ½ slope × u², or buying below it. */
final class Trader {
    private final Decision trade;
    private final Payment cost;
    private final double slope;

    Trader(Economy economy, Observation price, Market market, double slope) {
        this.slope = slope;
        Actor actor = Actor.local(Role.MERCHANT, "calibration trader", price.place(), price.commodity());
        trade = economy.decide(actor, "trade", "", market.basis());
        cost = trade.pays(Payment.Kind.PERCEIVED, "calibration", price.value(), price.cell());
        trade.sells(market, 1, Use.TRANSPORT);
        leave();
    }

    /** The firmer it is, the more it will trade to have its price. */
    void enter(double firmness) {
        trade.unbounded();
        cost.withSlope(slope / firmness);
    }

    void leave() {
        trade.fixedAt(0, null);
    }
}
