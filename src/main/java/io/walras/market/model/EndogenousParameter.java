package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;

/**
 * A number that agents take as given although the equilibrium decides it, such as a price on which a yield depends. It is
 * how the kernel holds terms that no single program can: it solves again until what is believed comes true.
 */
public final class EndogenousParameter extends Parameter {
    /** Picks the next belief, given the one proposed, the one that was held, and the one that came true under it. */
    public interface Damping {
        double next(double proposed, double held, double truth);
    }

    private final PeriodSet periods;
    private final Parameter initial;
    private final double[] values;
    private final String trouble;
    private Figure truth;
    private Parameter scale = ZERO;
    private Damping damping = (proposed, held, cameTrue) -> proposed;

    EndogenousParameter(PeriodSet periods, Parameter initial, String trouble) {
        this.periods = periods;
        this.initial = initial;
        this.trouble = trouble;
        values = periods.stream().mapToDouble(initial::at).toArray();
        truth = Figure.of(initial);
    }

    /** Outside its periods it stays at its first value. */
    @Override
    public double at(Period period) {
        int index = periods.indexOf(period);
        return index < 0 ? initial.at(period) : values[index];
    }

    @Override
    public void differentiate(Period period, double seed, Partials partials) {
        if (periods.contains(period)) {
            partials.add(this, period, seed);
        } else {
            initial.differentiate(period, seed, partials);
        }
    }

    public EndogenousParameter comesTrueAs(Figure outcome) {
        truth = outcome;
        return this;
    }

    /** The size against which its errors are measured; 0 while they do not matter. */
    public EndogenousParameter scaledBy(Parameter size) {
        scale = size;
        return this;
    }

    public EndogenousParameter dampedBy(Damping rule) {
        damping = rule;
        return this;
    }

    public PeriodSet periods() {
        return periods;
    }

    public Figure truth() {
        return truth;
    }

    public Parameter scale() {
        return scale;
    }

    public Damping damping() {
        return damping;
    }

    /** What to look for if it never comes true, in the user's terms. */
    public String trouble() {
        return trouble;
    }

    public void believe(Period period, double value) {
        values[periods.indexOf(period)] = value;
    }
}
