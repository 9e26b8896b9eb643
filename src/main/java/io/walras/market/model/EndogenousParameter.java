package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import java.util.Optional;

/**
 * A number that agents take as given although the equilibrium decides it, such as the price on which a tax by value is paid.
 * It is how the kernel holds terms that no single program can: it is one more unknown, with an equation of its own.
 */
public final class EndogenousParameter extends Parameter {
    /** Picks the next belief, given the one proposed, the one that was held, and the one that came true under it. */
    public interface Damping {
        double next(double proposed, double held, double truth);
    }

    /**
     * The equation that it must meet, where being its truth is not the plainest form of that.
     *
     * @param subject the decision that it is about
     * @param miss 0 in equilibrium, and else relative
     */
    public record Condition(Variable subject, Figure miss) {}

    /** In logarithms, the longest step. */
    private static final double STRIDE = 5;

    private final PeriodSet periods;
    private final double[] values;
    private final String trouble;
    private Parameter elsewhere;
    private Figure truth;
    private Optional<Condition> condition = Optional.empty();
    private boolean positive;
    private Parameter scale = abs();
    private Damping damping = (proposed, held, cameTrue) -> proposed;

    EndogenousParameter(PeriodSet periods, Parameter initial, String trouble) {
        this.periods = periods;
        this.trouble = trouble;
        elsewhere = initial;
        values = periods.stream().mapToDouble(initial::at).toArray();
        truth = Figure.of(initial);
    }

    /** Outside its periods no term hangs on it, and it stays at its first value. */
    @Override
    public double at(Period period) {
        int index = periods.indexOf(period);
        return index < 0 ? elsewhere.at(period) : values[index];
    }

    @Override
    public void differentiate(Period period, double seed, Partials partials) {
        if (periods.contains(period)) {
            partials.add(this, period, seed);
        }
    }

    /** Gives it its true value outside its periods too: the derivative by a tax rate of 0 needs the price. */
    void learn(Valuation answer) {
        elsewhere = truth.in(answer);
    }

    public EndogenousParameter comesTrueAs(Figure outcome) {
        truth = outcome;
        return this;
    }

    public EndogenousParameter heldBy(Variable subject, Figure miss) {
        condition = Optional.of(new Condition(subject, miss));
        return this;
    }

    /** Makes it move by factors, so that it stays above 0. */
    public EndogenousParameter positive() {
        positive = true;
        return dampedBy(
                (proposed, held, cameTrue) -> proposed > cameTrue / 2 && proposed < 2 * cameTrue ? proposed : cameTrue);
    }

    /** The size against which its errors are measured; 0 while they do not matter. By default its own. */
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

    public Optional<Condition> condition() {
        return condition;
    }

    /** What is 0 when it has come true. */
    public Parameter miss(Valuation answer) {
        return condition.map(own -> own.miss().in(answer)).orElseGet(() -> minus(truth.in(answer)));
    }

    public Parameter scale() {
        return scale;
    }

    public Damping damping() {
        return damping;
    }

    /** A share of the way from one value to another. */
    public double towards(double from, double to, double share) {
        return positive ? moved(from, from * share * Math.log(to / from)) : from + share * (to - from);
    }

    /** Where a step of Newton's method leads from a value. */
    public double moved(double from, double step) {
        return positive
                ? from * Math.exp(Math.max(-STRIDE, Math.min(STRIDE, step / from)))
                : damping.next(from + step, from, from + step);
    }

    /** What to look for if it never comes true, in the user's terms. */
    public String trouble() {
        return trouble;
    }

    public void believe(Period period, double value) {
        values[periods.indexOf(period)] = value;
    }
}
