package io.walras.sectors.common;

import io.walras.market.model.Agent;
import io.walras.market.model.AgentId;
import io.walras.market.model.Decision;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Limit;
import io.walras.market.model.Results;
import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.market.world.Horizon;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.market.world.TimeWeight;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Measure;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import java.util.List;

/**
 * What stores, storage units, reservoirs and dams have in common: a level that is carried from one period to the next. In a
 * stretch it is that of the first occurrence. With Δ its change over that, it leaves the stretch at start + repeats × Δ, and
 * its limits hold for level + (repeats − 1) × Δ too.
 */
public final class Stock {
    public static final Setting SWITCH = Setting.of(
            Sector.TRADE,
            Column.toggle("Storage", true, "Off leaves out the stores and the storage units."),
            "stores",
            "storage_units");

    /** The sort of price that the balance of a reservoir or a dam has. */
    public static final String WATER_VALUE = "water value";

    /** That of a storage unit. */
    public static final String STORED_VALUE = "storage value";

    private static final Measure LEVEL = Measure.of("level", Aggregation.LEVEL, "stock unit", "The stock.")
            .linear()
            .titled("Stock")
            .countedIn("amount unit", "storage unit")
            .charted(ChartSpec.of(Form.STACK, "name")
                    .per("kind")
                    .in("Storage", ChartSpec.RISK)
                    .titled("{kind} levels, {commodity}"));
    private static final Measure CAPACITY = Measure.of(
                    "capacity", Aggregation.LEVEL, "stock unit", "The most it can hold; blank for no limit.")
            .linear()
            .countedIn("amount unit", "storage unit");
    private static final Measure VALUE = Measure.of(
                    "value",
                    Aggregation.PRICE,
                    "money/stock unit",
                    "What one more unit in it is worth: a water value, or a store's retail price.")
            .titled("Stock value")
            .countedIn("money/unit", "storage unit")
            .explainedAs(WATER_VALUE)
            .explainedAs("retail price", "store")
            .explainedAs(STORED_VALUE, "storage unit")
            .charted(ChartSpec.of(Form.LINES, "name")
                    .per("kind")
                    .in("Storage")
                    .titled("{price} in each {kind}, {commodity}"));
    private static final Measure SPILLED = Measure.of(
            "spilled",
            Aggregation.AMOUNT,
            "unit",
            "What it lets go unused: in an hour if it holds a rate, else in a period.");
    public static final ResultSchema TABLE = ResultSchema.of(
                    "stocks", "What stores, storage units, reservoirs and dams hold at the end of each period.")
            .keyedBy(
                    Results.PERIOD,
                    Results.label("kind", "store, storage unit, reservoir or dam."),
                    Results.label("name", "Its name; a store has its node's."),
                    Results.NODE,
                    Results.COMMODITY)
            .with(LEVEL, CAPACITY, VALUE, SPILLED);

    private final Agent holder;
    private final Capacity capacity;
    private final Variable level;
    private final Expression opening;
    private final Expression closing;
    /** The level in the last occurrence of a stretch. */
    private final Expression last;

    private final PeriodSet recurring;

    /**
     * A level of up to the capacity.
     *
     * @param initial blank at the root for a cyclic stock, which ends where it starts */
    public Stock(Agent holder, String label, Capacity capacity, Parameter initial) {
        this(holder, label, capacity, Parameter.ONE, initial);
    }

    /** Of up to a share of the capacity. */
    public Stock(Agent holder, String label, Capacity capacity, Parameter share, Parameter initial) {
        this.holder = holder;
        this.capacity = capacity;
        Economy economy = holder.economy();
        level = holder.decides(label).as(Variable.Trait.STOCK);
        recurring = holder.periods().where(Period::recurs);
        Agent atEnds =
                holder.during(recurring.where(period -> period.stretchEnd().equals(period)));
        Decision drift = atEnds.decides("change of " + label + " over the stretch")
                .ofEitherSign()
                .as(Variable.Trait.STOCK)
                .throughTime();
        Parameter more = Parameter.REPEATS.minus(Parameter.ONE);
        Period root = economy.periods().get(0).root();
        Decision start = economy.decision(holder.id(), label + " at the start");
        boolean cyclic = Double.isNaN(initial.at(root));
        opening = (cyclic ? level.previous().plus(start) : level.previous(initial))
                .plus(drift.times(more).previous());
        closing = level.plus(drift.times(more));
        last = level.plus(drift.over(period -> List.of(period.stretchEnd())).times(more));
        atEnds.keeps(
                        "the later occurrences of the stretch",
                        level.minus(opening.over(period -> List.of(period.stretchStart())))
                                .minus(drift))
                .equalTo(Parameter.ZERO);
        if (cyclic) {
            Agent cycle = holder.counting(holder.unit(), TimeWeight.PATH);
            cycle.during(economy.starts())
                    .decides(label + " at the start")
                    .ofEitherSign()
                    .as(Variable.Trait.STOCK);
            cycle.during(economy.leaves())
                    .keeps("worth at the other end of the cycle", closing.minus(start.over(leaf -> List.of(root))))
                    .equalTo(Parameter.ZERO);
        }
        capacity.limit(level, share);
        capacity.within(holder.during(recurring), "capacity", last, share);
        economy.reviews(this::warnIfPassedOnOnce);
    }

    public Variable level() {
        return level;
    }

    /** What the period before left, or the initial stock. */
    public Expression opening() {
        return opening;
    }

    /** What a period leaves to the next, or at the end. */
    public Expression closing() {
        return closing;
    }

    /** level ≥ floor */
    public Stock atLeast(Parameter floor) {
        level.from(floor);
        holder.during(recurring).keeps("least level", last).atLeast(floor);
        return this;
    }

    /** level ≥ share × capacity */
    public Stock atLeastShare(Parameter share) {
        capacity.floor(level, share);
        capacity.above(holder.during(recurring), "least level", last, share);
        return this;
    }

    /** Where the view ends, what is left ≥ floor */
    public void endsAtLeast(Parameter floor) {
        PeriodSet leaves = holder.economy().leaves();
        level.atLeast(floor, leaves.without(recurring));
        holder.during(leaves.and(recurring)).keeps("final level", closing).atLeast(floor);
    }

    /** Provides for later floors, given level ≤ kept × opening + gain in each occurrence. */
    public void looksAhead(InputRow row, Parameter floor, Parameter kept, Parameter gain) {
        lookahead(row, floor, kept, gain).keep(holder, closing);
    }

    /** Leaves room under later ceilings, given level ≥ kept × opening − shed. */
    public void leavesRoom(InputRow row, Parameter ceiling, Parameter kept, Parameter shed) {
        lookahead(row, ceiling.negated(), kept, shed).keep(holder, closing.negated());
    }

    private static Lookahead lookahead(InputRow row, Parameter floor, Parameter kept, Parameter gain) {
        Parameter occurrences = Parameter.computed(period -> period.recurs() ? period.repeats() : 1);
        return new Lookahead(row, floor, kept.toThe(occurrences), gain.times(occurrences));
    }

    public void report(Figure value, Figure spilled) {
        AgentId id = holder.id();
        holder.reports(TABLE, id.kind(), id.name().isEmpty() ? id.place() : id.name(), id.place(), id.commodity())
                .with(LEVEL, level)
                .with(CAPACITY, capacity.figure(Parameter.ONE))
                .with(VALUE, value)
                .with(SPILLED, spilled);
    }

    /**
     * Reports the value and the spill of a balance.
     *
     * @param duration what turns a flow in a period into a change of the level */
    public void report(Limit balance, Parameter duration) {
        report(balance::dual, answer -> balance.surplus(answer).over(duration));
    }

    /** Its trades count as often as the period repeats, and its change only once. The difference comes from nowhere. */
    private void warnIfPassedOnOnce(Valuation answer, PeriodSet settled, Problems problems) {
        PeriodSet loose = holder.periods().and(settled).where(period -> period.repeats() != 1 && !period.recurs());
        double made = 0;
        double turnover = 0;
        for (Period period : loose) {
            double change = period.probability()
                    * (period.repeats() - 1)
                    * (opening.at(answer, period) - level.at(answer, period));
            made += change;
            turnover += Math.abs(change) + Math.abs(level.at(answer, period));
        }
        if (Math.abs(made) > 1e-6 * turnover) {
            problems.warning(
                    capacity.row().entity().origin(),
                    Sentences.capitalised(holder.id().title()) + (made > 0 ? " makes " : " destroys ")
                            + Numbers.brief(Math.abs(made))
                            + " of its stock, as it trades each time that a period repeats but its level changes only once. Name each typical day in the column stretch of periods.");
        }
    }

    /** Reports the stocks with no initial level, which makes them cyclic, where they cannot be. */
    public static void checkCycles(World world, TableSchema stocks, Column initial, Problems problems) {
        PeriodSet roots = PeriodSet.of(world.timeline().roots());
        for (InputRow row : world.rows(stocks)) {
            InputRow first = row.during(roots);
            if (!first.periods().isEmpty() && !first.has(initial)) {
                if (world.timeline().branches()) {
                    problems.error(
                            first.cell(initial),
                            "A blank initial level makes the " + stocks.noun()
                                    + " cyclic, which a tree of periods cannot be. Enter a level.");
                }
                Horizon.refuse(
                        world,
                        first.cell(initial),
                        "a cyclic " + stocks.noun() + ", which a blank initial level makes",
                        problems);
            }
        }
    }

    /**
     * Warns of a stock that is meant to cycle daily in periods with a weight. One that could not be half filled in the whole
     * horizon has room for any such cycle.
     *
     * @param rate the most that it takes in an hour, as a share of its capacity
     */
    public static void warnOfWeights(World world, InputRow row, Column rate, Problems problems) {
        double horizon = world.timeline().periods().stream()
                .mapToDouble(period -> period.hours() * period.weight())
                .sum();
        row.where(rate, share -> share * horizon >= 0.5).where(Parameter.WEIGHT, weight -> weight > 1).stream()
                .findFirst()
                .ifPresent(
                        period -> problems.warning(
                                row.get(rate).cell(period),
                                "This " + row.entity().schema().noun()
                                        + " stores power in periods with a weight above 1, such as "
                                        + Names.quote(period.name()) + ". That stands for "
                                        + Numbers.format(period.weight())
                                        + " such periods in a row, so it cannot fill and empty within each day, and earns up to "
                                        + Numbers.format(period.weight())
                                        + " times too little. For typical days, use repeats and stretch in periods in place of weight."));
    }

    /** Warns of the stocks that are worth nothing at the end of a window. */
    public static void warnOfEmptying(World world, TableSchema stocks, Column worth, Problems problems) {
        if (Horizon.isShort(world)) {
            world.table(stocks)
                    .samples(worth)
                    .filter(row -> row.number(worth) <= 0)
                    .forEach(
                            row -> problems.warning(
                                    row.cell(worth),
                                    "With limited Foresight this " + stocks.noun()
                                            + " is run down at the end of each window, as nothing left then has any worth. Fill in this cell."));
        }
    }

    /** Warns of the stocks that start with more than they can hold. */
    public static void warnOfOverfilling(
            World world, TableSchema stocks, Column initial, Column capacity, Problems problems) {
        for (Entity stock : world.table(stocks).entities().stream()
                .filter(stock -> !Building.mayBuild(stock))
                .toList()) {
            world.timeline().roots().stream()
                    .flatMap(root -> stock.in(root.moment()).stream())
                    .filter(row -> row.number(initial) > row.number(capacity))
                    .forEach(
                            row -> problems.warning(
                                    row.cell(initial),
                                    "The initial " + Numbers.format(row.number(initial)) + " is above "
                                            + capacity.name() + ", " + Numbers.format(row.number(capacity))
                                            + ", so the excess must be used or lost in the first period. Lower the one or raise the other, and check their units."));
        }
    }
}
