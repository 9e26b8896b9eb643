package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.tables.Cell;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A bound on a sum of decisions. Its dual is a shadow price, at which no money changes hands unless it has a {@link Levy}. */
public final class Limit extends Constraint {
    private static final double ROUNDING = 1e-9;

    private final Agent agent;
    private final String label;
    private final Expression sum;
    private Parameter floor = Parameter.UNLIMITED.negated();
    private Parameter ceiling = Parameter.UNLIMITED;
    private Predicate<Period> applies = period -> true;
    /** Null where the bounds name their own cells. */
    private @Nullable Parameter rule;

    private @Nullable PriceName priceName;
    private Optional<Levy> levy = Optional.empty();

    Limit(Agent agent, String label, Expression sum) {
        this.agent = agent;
        this.label = label;
        this.sum = sum;
    }

    public Limit atLeast(Parameter least) {
        floor = least;
        return this;
    }

    public Limit atMost(Parameter most) {
        ceiling = most;
        return this;
    }

    /** A definition or a law of nature, which no cell could relax. */
    public Limit equalTo(Parameter value) {
        return atLeast(value).atMost(value).ruledBy(Parameter.ZERO);
    }

    /** For a rule in which a cell is only a parameter, so that messages name the rule and lead to that cell. */
    public Limit ruledBy(Parameter parameter) {
        rule = parameter;
        return this;
    }

    /** Asked once all agents have entered. */
    public Limit onlyWhere(Predicate<Period> condition) {
        applies = condition;
        return this;
    }

    /**
     * Marks the balance of a stock, written as what comes in less what goes out, so that what is left over spills. Its
     * dual is the stock's value, a price of this sort.
     */
    public Limit valuedAs(String sort) {
        priceName = new PriceName(sort, agent.id().name(), agent.id().commodity());
        return this;
    }

    public void levies(Levy charge) {
        levy = Optional.of(charge);
    }

    /** How far the sum is above the floor, which in a stock's balance is what spills. */
    public Parameter surplus(Valuation answer) {
        Matrix matrix = answer.model().matrix();
        return Parameter.computed(
                period -> {
                    double surplus = -lower(period);
                    double largest = 0;
                    for (int entry : matrix.row(row(period))) {
                        double amount = matrix.coefficient(entry) * answer.value(matrix.columnOf(entry));
                        surplus += amount;
                        largest = Math.max(largest, Math.abs(amount));
                    }
                    return surplus > ROUNDING * largest ? surplus : 0;
                },
                sum.in(answer).minus(floor)::differentiate);
    }

    public AgentId agent() {
        return agent.id();
    }

    public String label() {
        return label;
    }

    Bound bound(Period period, boolean isFloor) {
        Parameter side = side(isFloor);
        Cell source = (rule == null ? side : rule).cell(period);
        double value = side.at(period);
        boolean exact = lower(period) == upper(period);
        String name = rule != null || (exact && value != 0 && priceName == null) ? label : Bound.name(source, label);
        return new Bound(agent, label, name, period, value, isFloor, exact, source);
    }

    @Override
    public @Nullable PriceName priceName() {
        return priceName;
    }

    @Override
    public String commodity() {
        return agent.id().commodity();
    }

    @Override
    public TimeWeight weight() {
        return agent.weight();
    }

    @Override
    public boolean isStockBalance() {
        return priceName != null;
    }

    @Override
    public Optional<Levy> levy() {
        return levy;
    }

    @Override
    public boolean movesMoneyOf(AgentId party) {
        return levy.isPresent() && !party.equals(agent.id());
    }

    @Override
    public Parameter side(boolean isFloor) {
        return isFloor ? floor : ceiling;
    }

    @Override
    public void differentiate(Period period, IntToDoubleFunction weightOfColumn, Partials partials) {
        sum.differentiate(period, 1, weightOfColumn, partials);
    }

    @Override
    String describe(Period period) {
        return agent.id().describe(label) + Bound.when(period, weight());
    }

    @Override
    PeriodSet inForce() {
        return agent.periods()
                .where(floor, Double::isFinite)
                .or(agent.periods().where(ceiling, Double::isFinite))
                .where(applies);
    }

    @Override
    void fill(Period period, Matrix.Builder row) {
        sum.expand(period, 1, row.forTrade(null));
    }
}
