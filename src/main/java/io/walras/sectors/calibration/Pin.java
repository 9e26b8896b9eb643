package io.walras.sectors.calibration;

import io.walras.market.Actor;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Equilibrium;
import io.walras.market.Limit;
import io.walras.market.Payment;
import io.walras.market.Role;
import io.walras.tables.Cell;

/**
 * Holds a decision near a target by a stiff spring. The spring's pull is what the decision's own margin lacks at the
 * target, which is the shift that calibration looks for.
 */
final class Pin {
    /** The pull, as a share of the price, for each share of deviation. The fit is about as good as its inverse. */
    private static final double STIFFNESS = 1e5;

    /** What is left of that for an observed quantity that has to give way. Less would let rounding move it too. */
    private static final double RELUCTANCE = 1e-2;

    private final Decision decision;
    private final Decision deviation;
    private final Limit definition;
    private final Payment spring;
    private final Payment flattening;
    private final double naturalSlope;
    private final double price;

    /** The price and the quantity are typical sizes, which make the spring free of units. */
    Pin(Economy economy, Decision decision, double target, double price, double quantity) {
        this.decision = decision;
        this.price = price;
        naturalSlope = price / quantity;
        Actor actor = Actor.local(
                Role.PRODUCER,
                "calibration of " + decision.actor().kind(),
                decision.actor().place(),
                decision.actor().commodity());
        deviation = economy.decide(actor, "deviation", "", decision.basis()).ofEitherSign();
        definition = economy.limit(actor, "observation", "", decision.basis())
                .plus(decision)
                .minus(deviation)
                .equalTo(target);
        spring = deviation
                .pays(Payment.Kind.PERCEIVED, "calibration", 0, Cell.NOWHERE)
                .withSlope(STIFFNESS * naturalSlope);
        flattening = decision.pays(Payment.Kind.PERCEIVED, "calibration", 0, Cell.NOWHERE);
    }

    double price() {
        return price;
    }

    /** What the decision pays at the margin on account of the pin. */
    double pull(Equilibrium outcome) {
        return -outcome.dual(definition) + flattening.at(outcome.value(decision));
    }

    /** Moves the target to what was reached, so that one beyond the limits no longer pulls against them. */
    void settle(Equilibrium outcome) {
        definition.equalTo(outcome.value(decision));
    }

    /** Lets the quantity give way at an all but constant price. The slope is that of the decision's own benefit. */
    void release(Equilibrium outcome, double slope, boolean observed) {
        spring.revise(-outcome.dual(definition));
        spring.withSlope(naturalSlope * (observed ? RELUCTANCE : 1 / STIFFNESS));
        flattening.revise(slope * outcome.value(decision));
        flattening.withSlope(-slope);
        settle(outcome);
    }
}
