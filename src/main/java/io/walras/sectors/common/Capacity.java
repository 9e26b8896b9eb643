package io.walras.sectors.common;

import io.walras.market.model.Agent;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Limit;
import io.walras.market.model.Results;
import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.PeriodSet;
import io.walras.tables.Aggregation;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.Problems;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The size of any asset: what is given, less what has been closed, plus what has been built and is in service. */
public final class Capacity implements Figure {
    private final Agent owner;
    private final InputRow row;
    private final Parameter given;
    private final Building building;
    /** The periods in which building or closing changes it. */
    private final PeriodSet changing;
    /** capacity = fixed + chosen */
    private final Parameter fixed;

    private final Expression chosen;

    /** The fixed part as a variable, which it becomes only for a rule, so that it is paid like what is chosen. */
    private @Nullable Variable standing;

    /** Lets the owner build and close, if its table has the columns for that and it fills them. */
    public Capacity(Agent owner, InputRow row, Column column) {
        this(owner, row, Building.mayBuild(row.entity()) && !row.has(column) ? row.setBy(column, 0) : row.get(column));
    }

    private Capacity(Agent owner, InputRow row, Parameter given) {
        this(owner, row, given, new Building(owner, row, given), owner.periods());
    }

    private Capacity(Agent owner, InputRow row, Parameter given, Building building, PeriodSet changeable) {
        this.owner = owner;
        this.row = row;
        this.given = given;
        this.building = building;
        changing = building.periods().and(changeable).where(given, Double::isFinite);
        fixed = building.closes() ? given.times(Parameter.ZERO.during(changing, Parameter.ONE)) : given;
        chosen = changing.isEmpty() ? Expression.zero() : building.added(given).during(changing);
    }

    private Capacity(Capacity whole, Parameter share) {
        owner = whole.owner;
        row = whole.row;
        building = whole.building;
        changing = whole.changing;
        given = whole.given.times(share);
        fixed = whole.fixed.times(share);
        chosen = whole.chosen.times(share);
    }

    public static Measure measure(String unit) {
        return Measure.of(
                        "capacity",
                        Aggregation.LEVEL,
                        unit,
                        "With what is built, less what is closed; blank for no limit.")
                .linear();
    }

    public static Measure available(String unit, Aggregation aggregation) {
        return Measure.of("available", aggregation, unit, "Availability times capacity.")
                .linear();
    }

    /** Reports a share that must be used of a capacity that has no limit. */
    public static void requireForShare(InputRow row, Column capacity, Column share, Problems problems) {
        if (row.has(capacity) || !Building.mayBuild(row.entity())) {
            row.periods()
                    .where(row.get(share).times(row.get(capacity)), least -> least == Double.POSITIVE_INFINITY)
                    .forEach(period -> problems.error(
                            row.get(capacity).cell(period),
                            "A " + row.entity().schema().noun() + " with a " + share.name()
                                    + " needs a capacity. Enter one."));
        }
    }

    /** Another side of the same asset, such as a line's way back, to which the same orders add in some periods. */
    public Capacity from(Parameter otherGiven, PeriodSet changeable) {
        return new Capacity(owner, row, otherGiven, building, changeable);
    }

    /** The share of it that can be used. */
    public Capacity times(Parameter share) {
        return new Capacity(this, share);
    }

    public Agent owner() {
        return owner;
    }

    public InputRow row() {
        return row;
    }

    /** What it has without building or closing. */
    public Parameter given() {
        return given;
    }

    /** The periods in which it is no mere number. */
    public PeriodSet changing() {
        return changing;
    }

    /** use ≤ share × capacity. It is a bound where that is a number, and else the limit that this returns. */
    public Limit limit(Variable use, Parameter share) {
        use.atMost(given.times(share), use.periods().without(changing).where(share, Double::isFinite));
        return within(use.agent().during(changing), "capacity", use, share);
    }

    /** use ≤ rate × capacity, where a rate may be unlimited even if there is no capacity. */
    public void limitRate(Variable use, Parameter rate) {
        use.atMost(rate.times(given), use.periods().without(changing).where(rate, Double::isFinite));
        within(use.agent().during(changing), use.label() + " rate", use, rate).ruledBy(rate);
    }

    /** −flow ≤ capacity, likewise. */
    public Limit limitBelow(Variable flow) {
        flow.atLeast(given.negated(), flow.periods().without(changing));
        return within(flow.agent().during(changing), "capacity", flow.negated(), Parameter.ONE);
    }

    /** Makes such a limit an equation. */
    public void useAll(Variable use, Parameter share, Limit limit) {
        Parameter all = fixed.times(share);
        use.atLeast(all, use.periods().without(changing).where(all, size -> size > 0));
        limit.atLeast(all);
    }

    /** use ≥ share × capacity */
    public void floor(Variable use, Parameter share) {
        Parameter lowest =
                Parameter.UNLIMITED.negated().during(changing.where(share, size -> size < 0), Parameter.ZERO);
        use.from(lowest.during(changing, share.times(given)));
        above(use.agent().during(changing.where(share, size -> size != 0)), "least use", use, share);
    }

    /** sum ≤ share × capacity, in the agent's periods */
    public Limit within(Agent agent, String label, Expression sum, Parameter share) {
        return agent.during(agent.periods().where(share, Double::isFinite))
                .keeps(label, sum.minus(chosen.times(share)))
                .atMost(fixed.times(share));
    }

    /** sum ≥ share × capacity, likewise */
    public void above(Agent agent, String label, Expression sum, Parameter share) {
        agent.keeps(label, sum.minus(chosen.times(share)))
                .atLeast(share.times(fixed))
                .ruledBy(share);
    }

    /** Infinite for no limit. */
    @Override
    public Parameter in(Valuation answer) {
        return fixed.plus(chosen.in(answer));
    }

    /** A share of it, for a result table. Where it has no limit it is blank, and counts for nothing in a rule. */
    public Figure figure(Parameter share) {
        return new Figure() {
            @Override
            public Parameter in(Valuation answer) {
                return Results.orBlank(share.times(Capacity.this.in(answer)));
            }

            @Override
            public Optional<Expression> linear() {
                if (standing == null) {
                    standing = owner.during(owner.periods().where(fixed, Double::isFinite))
                            .decides("standing capacity")
                            .fixedAt(fixed);
                    owner.economy()
                            .inspects(
                                    problems -> owner.periods().where(fixed, Double::isInfinite).stream()
                                            .findFirst()
                                            .ifPresent(
                                                    period -> problems.warning(
                                                            given.cell(period),
                                                            "A rule counts the capacity of "
                                                                    + owner.id().title()
                                                                    + ", which has no limit and so counts as 0. Enter a capacity, or filter it out of the rule.")));
                }
                return Optional.of(standing.plus(chosen).times(share));
            }
        };
    }
}
