package io.walras.calibration;

import io.walras.market.equilibrium.Equilibrium;
import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.Limit;
import io.walras.market.model.Role;
import io.walras.market.model.Term;
import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import java.util.Optional;

/**
 * Holds a decision near a target by a stiff spring. The spring's pull is what the decision's own margin lacks at the
 * target, which is the shift that calibration looks for.
 */
final class Pin {
    /** The pull, as a share of the price, for each share of deviation. The fit is about as good as its inverse. */
    private static final double STIFFNESS = 1e5;

    private final Variable variable;
    private final Period period;
    private final Variable deviation;
    private final Limit definition;
    private final Target target;
    private final double naturalSlope;
    /** The spring pulls with tension + stiffness × (quantity − anchor). */
    private double anchor;

    private double tension;
    private double stiffness;
    /** Takes the decision's own slope away, around this quantity. */
    private double flattening;

    private double flatAround;

    /**
     * What is asked of a pin.
     *
     * @param observed whether the quantity was observed, or is only where the model stood
     * @param ownSlope how fast the decision's own benefit falls
     * @param price a typical one, which with the typical size makes the spring free of units
     */
    record Target(double quantity, boolean observed, double ownSlope, double price, double size) {}

    Pin(Variable variable, Period period, Target target) {
        this.variable = variable;
        this.period = period;
        this.target = target;
        naturalSlope = target.price() / target.size();
        anchor = target.quantity();
        stiffness = STIFFNESS * naturalSlope;
        Agent owner = variable.agent().during(PeriodSet.of(period));
        AgentId id = owner.id();
        Agent spring = owner.economy()
                .agent(
                        AgentId.local(Role.PRODUCER, "calibration of " + id.kind(), id.place(), id.commodity()),
                        owner.periods())
                .counting("", owner.weight());
        deviation = spring.decides("deviation").ofEitherSign();
        definition = spring.keeps("observation", variable.minus(deviation)).equalTo(Parameter.computed(now -> anchor));
        spring.pays(Term.Kind.PERCEIVED, "calibration", deviation, Parameter.computed(now -> tension))
                .withSlope(Parameter.computed(now -> stiffness));
        owner.pays(Term.Kind.PERCEIVED, "calibration", variable, Parameter.computed(now -> flattening * flatAround))
                .withSlope(Parameter.computed(now -> -flattening));
    }

    double price() {
        return target.price();
    }

    Period period() {
        return period;
    }

    /** The column in whose margin a shift stands. */
    int column() {
        return deviation.column(period);
    }

    Optional<Miss> miss() {
        return Optional.of(new Miss(
                        variable,
                        period,
                        target.quantity(),
                        naturalSlope * variable.agent().weight().of(period)))
                .filter(miss -> target.observed());
    }

    /** What the decision pays at the margin on account of the pin. */
    Parameter pull(Valuation outcome) {
        return Parameter.of(flatAround)
                .minus(variable.in(outcome))
                .times(flattening)
                .minus(definition.dual(outcome))
                .frozenIn(period);
    }

    /** Holds what was reached, so that a target beyond the limits no longer pulls against them. */
    void hold(Equilibrium outcome) {
        anchor = variable.at(outcome, period);
        tension = 0;
        stiffness = STIFFNESS * naturalSlope;
        flattening = 0;
    }

    /** Lets the quantity give way at a constant price, but for a spring of this firmness towards its observation. */
    void release(Equilibrium outcome, double firmness) {
        flatAround = variable.at(outcome, period);
        flattening = target.ownSlope();
        anchor = target.observed() ? target.quantity() : flatAround;
        tension = -definition.dual(outcome, period);
        stiffness = naturalSlope * (target.observed() ? firmness : 1 / STIFFNESS);
    }

    /** Lets go of the quantity, and leaves a pull that does not change with it. */
    void shiftBy(double pull) {
        tension = pull;
        stiffness = 0;
        flattening = 0;
    }
}
