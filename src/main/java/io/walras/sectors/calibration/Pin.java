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

    private final Decision decision;
    private final Decision deviation;
    private final Limit definition;
    private final Payment spring;
    private final Payment flattening;
    private final Target target;
    private final double naturalSlope;

    /**
     * What is asked of a pin.
     *
     * @param observed whether the quantity was observed, or is only where the model stood
     * @param ownSlope how fast the decision's own benefit falls
     * @param price a typical one, which with the typical size makes the spring free of units
     */
    record Target(double quantity, boolean observed, double ownSlope, double price, double size) {}

    Pin(Economy economy, Decision decision, Target target) {
        this.decision = decision;
        this.target = target;
        naturalSlope = target.price() / target.size();
        Actor actor = Actor.local(
                Role.PRODUCER,
                "calibration of " + decision.actor().kind(),
                decision.actor().place(),
                decision.actor().commodity());
        deviation = economy.decide(actor, "deviation", "", decision.basis()).ofEitherSign();
        definition = economy.limit(actor, "observation", "", decision.basis())
                .plus(decision)
                .minus(deviation)
                .equalTo(target.quantity());
        spring = deviation
                .pays(Payment.Kind.PERCEIVED, "calibration", 0, Cell.NOWHERE)
                .withSlope(STIFFNESS * naturalSlope);
        flattening = decision.pays(Payment.Kind.PERCEIVED, "calibration", 0, Cell.NOWHERE);
    }

    double price() {
        return target.price();
    }

    /** What the decision pays at the margin on account of the pin. */
    double pull(Equilibrium outcome) {
        return -outcome.dual(definition) + flattening.at(outcome.value(decision));
    }

    /** Holds what was reached, so that a target beyond the limits no longer pulls against them. */
    void hold(Equilibrium outcome) {
        definition.equalTo(outcome.value(decision));
        spring.withSlope(STIFFNESS * naturalSlope).revise(0);
        flattening.withSlope(0).revise(0);
    }

    /** Lets the quantity give way at a constant price, but for a spring of this firmness towards its observation. */
    void release(Equilibrium outcome, double firmness) {
        double reached = outcome.value(decision);
        definition.equalTo(target.observed() ? target.quantity() : reached);
        spring.withSlope(naturalSlope * (target.observed() ? firmness : 1 / STIFFNESS))
                .revise(-outcome.dual(definition));
        flattening.withSlope(-target.ownSlope()).revise(target.ownSlope() * reached);
    }
}
