package io.walras.market.model;

import io.walras.market.world.Parameter;
import io.walras.market.world.Partials;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A quantity that an agent chooses in each of its periods: a block of consecutive columns. */
public final class Variable implements Expression {
    /** What the kernel must know of some variables. */
    public enum Trait {
        /** It is carried from one period to the next. */
        STOCK,
        /** It is what a stock held before the first period. */
        INITIAL,
        /** It only steadies the search, is 0 in equilibrium, and appears in no result. */
        SCAFFOLD,
        /** It spreads what it buys over several markets, in fixed shares. */
        POOL,
        /** Sibling periods share it. */
        AHEAD
    }

    final Decision decision;
    final List<Parameter> floors = new ArrayList<>(0);
    final List<Parameter> ceilings = new ArrayList<>(1);
    /** The floor that is in its nature. At 0 no cell is named as its cause. */
    Parameter least = Parameter.ZERO;

    private final Agent agent;
    private final String label;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final int first;
    /** Where siblings share columns, each period's; those before the first belong to another block. */
    private final int @Nullable [] shared;

    private final int end;

    Variable(Agent agent, String label, Decision decision, int first, boolean ahead) {
        this.agent = agent;
        this.label = label;
        this.decision = decision;
        this.first = first;
        shared = ahead ? new int[periods().size()] : null;
        end = shared == null ? first + periods().size() : share(shared);
    }

    private int share(int[] columns) {
        traits.add(Trait.AHEAD);
        int next = first;
        for (int k = 0; k < columns.length; k++) {
            Period eldest = agent.economy()
                    .world()
                    .timeline()
                    .siblings(periods().get(k))
                    .get(0);
            columns[k] = decision.shareColumn(eldest, next);
            next += columns[k] == next ? 1 : 0;
        }
        return next;
    }

    public Agent agent() {
        return agent;
    }

    public String label() {
        return label;
    }

    public PeriodSet periods() {
        return agent.periods();
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public Variable as(Trait trait) {
        traits.add(trait);
        return this;
    }

    /** −1 in a period in which it does not exist. */
    public int column(Period period) {
        int index = periods().indexOf(period);
        return index < 0 ? -1 : shared == null ? first + index : shared[index];
    }

    /** The column after its last. */
    int end() {
        return end;
    }

    /** Starts it at this floor in place of 0. */
    public Variable from(Parameter floor) {
        least = floor;
        return this;
    }

    public Variable ofEitherSign() {
        return from(Parameter.UNLIMITED.negated());
    }

    /** Of several floors the highest holds. */
    public Variable atLeast(Parameter floor) {
        floors.add(floor);
        return this;
    }

    public Variable atLeast(Parameter floor, PeriodSet during) {
        return during.isEmpty() ? this : atLeast(floor.during(during, Parameter.UNLIMITED.negated()));
    }

    /** Of several ceilings the lowest holds. An infinite one still names the cell where a limit could be typed. */
    public Variable atMost(Parameter ceiling) {
        ceilings.add(ceiling);
        return this;
    }

    public Variable atMost(Parameter ceiling, PeriodSet during) {
        return during.isEmpty() ? this : atMost(ceiling.during(during, Parameter.UNLIMITED));
    }

    public Variable fixedAt(Parameter value) {
        return ofEitherSign().atLeast(value).atMost(value);
    }

    List<Parameter> bounds(boolean floor) {
        return !floor
                ? ceilings
                : floors.isEmpty()
                        ? List.of(least)
                        : Stream.concat(floors.stream(), Stream.of(least)).toList();
    }

    /** Says that it is never 0, whatever the price, so that there is no equilibrium if not even this little can be had. */
    public Variable needs(Parameter little) {
        agent.economy().necessities.put(this, little);
        return this;
    }

    /** Makes it a whole multiple of a size, wherever that is above 0. */
    public Variable inMultiplesOf(Parameter size) {
        agent.economy().lumpy.put(this, size);
        return this;
    }

    /** The same choice through all of time: in the agent's other rows, and in the past. */
    public Decision throughTime() {
        return decision;
    }

    @Override
    public Expression previous() {
        return decision.previous();
    }

    /** For a stock, which exists in every period: what the period before left, or at first the initial one. */
    public Expression previous(Parameter initial) {
        PeriodSet starts = agent.economy()
                .starts()
                .and(periods())
                .where(period -> period.parent().filter(decision::existsIn).isEmpty());
        as(Trait.STOCK);
        agent.during(starts).decides("initial " + label).fixedAt(initial).as(Trait.INITIAL);
        return previous().plus(agent.economy().decision(agent.id(), "initial " + label));
    }

    @Override
    public void expand(Period period, double factor, Summands summands) {
        int column = column(period);
        if (column >= 0) {
            summands.add(column, factor);
        }
    }

    @Override
    public double at(Valuation answer, Period period) {
        int column = column(period);
        return column < 0 ? 0 : answer.value(column);
    }

    @Override
    public double differentiate(Period period, double seed, IntToDoubleFunction weightOfColumn, Partials partials) {
        int column = column(period);
        return column < 0 ? 0 : weightOfColumn.applyAsDouble(column);
    }

    /** Its floor or its ceiling, whichever parameter sets that. */
    public Parameter bound(Valuation answer, boolean floor) {
        return Parameter.choosing(period ->
                answer.model().columns().setters(column(period), floor).get(0));
    }

    /** What one more unit of the bound on which it rests would be worth; negative at a floor. */
    public Parameter rent(Valuation answer) {
        Parameter gain = plain(new Margin(answer, this, term -> true, row -> Unknown.dual(answer, row)))
                .negated();
        return Parameter.computed(
                period -> answer.rent(column(period)) / agent.weight().of(period),
                (period, seed, partials) -> (answer.rent(column(period)) == 0 ? Parameter.ZERO : gain)
                        .differentiate(period, seed, partials));
    }

    /** What a unit costs in the markets, in taxes and under rules; blank where a price is not determined. */
    public Parameter pricePaid(Valuation answer) {
        Rows rows = answer.model().rows();
        return plain(new Margin(
                answer,
                this,
                term -> term.kind() == Term.Kind.TAX,
                row -> answer.isDetermined(row) ? rows.paid(answer, row) : Parameter.BLANK));
    }

    /** What one more unit is worth to the agent, before the markets, taxes and rules. */
    public Parameter worth(Valuation answer) {
        Rows rows = answer.model().rows();
        return plain(new Margin(
                        answer,
                        this,
                        term -> term.kind() != Term.Kind.TAX,
                        row -> rows.constraint(row).movesMoneyOf(agent.id())
                                ? Parameter.ZERO
                                : Unknown.dual(answer, row)))
                .negated();
    }

    /** What one more unit spends over the whole run, weighted. */
    public Parameter spending(Valuation answer) {
        return new Margin(answer, this, term -> true, row -> Parameter.ZERO);
    }

    /** What it earns in some of its markets and limits, likewise. */
    public Parameter earnings(Valuation answer, Predicate<Constraint> counts) {
        Rows rows = answer.model().rows();
        return new Margin(
                        answer,
                        this,
                        term -> false,
                        row -> counts.test(rows.constraint(row)) ? Unknown.dual(answer, row) : Parameter.ZERO)
                .negated();
    }

    private Parameter plain(Parameter weighted) {
        return weighted.over(agent.weight().factor());
    }
}
