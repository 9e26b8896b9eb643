package io.walras.sectors.common;

import io.walras.market.equilibrium.WholeUnits;
import io.walras.market.model.Agent;
import io.walras.market.model.Constraint;
import io.walras.market.model.Decision;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
import io.walras.market.model.Figure;
import io.walras.market.model.Limit;
import io.walras.market.model.ReportedRows;
import io.walras.market.model.Results;
import io.walras.market.model.Variable;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.TimeWeight;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Type.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The orders and closures of any asset. Both are decided in the first period of each year. */
public final class Building {
    public static final Setting COST_YEAR = Setting.of(
            Sector.BASICS,
            Column.choice(
                    "BuildCostYear",
                    "Whether what is built costs each period's build_cost, or keeps that of the period in which it was ordered.",
                    "current",
                    "ordered"),
            "suppliers",
            "plants",
            "processes",
            "storage_units",
            "lines",
            "roads",
            "pipes",
            "dams");
    public static final List<Setting> SETTINGS = List.of(COST_YEAR, WholeUnits.GAP.actingOn(COST_YEAR.tables()));

    static final Column COST = Column.number(
            "build_cost",
            Range.NOT_NEGATIVE,
            "",
            "Lets it build capacity, at this cost for each period in service; for a rate, for each 8,760 hours. A blank capacity is then 0.");
    static final Column MAX = Column.number("build_max", Range.LIMIT, "", "The most that may be ordered in a year.");
    static final Column LAG = Column.number("build_lag", Range.whole(0, 1000), "years", "How long building takes.")
            .orElse(0);
    private static final Column LIFETIME = Column.number(
            "lifetime",
            Range.POSITIVE.orUnlimited(),
            "years",
            "How long an order serves, and costs, once it is ready.");
    static final Column TOTAL =
            Column.number("build_total", Range.LIMIT, "", "The most that may be ordered along a path.");
    private static final Column AHEAD = Column.flag(
                    "build_ahead", "Whether it orders before it sees which of the sibling periods comes.")
            .orElse("no");
    private static final Column KEEP_COST = Column.number(
            "keep_cost",
            Range.NOT_NEGATIVE,
            "",
            "What the given capacity costs, like build_cost, until it is closed for good.");
    static final Column SIZE =
            Column.number("build_size", Range.POSITIVE, "", "Each order is a whole multiple of this.");

    private static final Measure BUILT = Measure.of("built", Aggregation.EVENT, "units of capacity", "What is ordered.")
            .linear()
            .titled("Capacity built")
            .charted(
                    ChartSpec.of(ChartSpec.Form.CHANCE, "name").titled("Chance that capacity is built"),
                    ChartSpec.of(ChartSpec.Form.STACK, "name").in(ChartSpec.MARKETS, ChartSpec.RISK));
    private static final Measure CLOSED = Measure.of(
                    "closed", Aggregation.EVENT, "units of capacity", "What is closed for good.")
            .titled("Capacity closed");
    private static final Measure SPENT = Measure.of(
                    "cost",
                    Aggregation.TOTAL,
                    "money",
                    "What the order costs while it serves, weighted and discounted; with limited foresight, as planned.")
            .titled("Cost of orders");
    private static final Measure EARNED = Measure.of(
                    "earnings",
                    Aggregation.TOTAL,
                    "money",
                    "The rents that it earns, likewise. Only in whole units can they fall short of the cost.")
            .titled("Earnings of orders");
    public static final ResultSchema INVESTMENTS = ResultSchema.of(
                    "investments", "Capacity ordered and closed, in the first period of each year.")
            .keyedBy(Results.PERIOD, Results.label("name", "The builder."))
            .with(BUILT, CLOSED, SPENT, EARNED)
            .followedBy(Results.label("kind", "Such as plant, process or line."));

    private static final String BUILDING = "building";
    private static final String ALL_BUILDING = "all building";

    private final Agent owner;
    private final InputRow row;
    private final Parameter given;
    private final Agent renter;
    private final Agent planner;
    private final boolean closes;
    private Expression built = Expression.zero();
    private Expression standing = Expression.zero();
    private PeriodSet periods = PeriodSet.EMPTY;

    Building(Agent owner, InputRow row, Parameter given) {
        this.owner = owner;
        this.row = row;
        this.given = given;
        closes = mayClose(row.entity());
        renter = owner.counting(owner.unit(), owner.weight().rent());
        planner = owner.during(
                        mayChange(row.entity())
                                ? owner.periods()
                                        .where(period -> period.yearStart().equals(period))
                                : PeriodSet.EMPTY)
                .counting(owner.unit(), TimeWeight.EACH);
        if (mayChange(row.entity())) {
            ReportedRows report = planner.during(closes || row.has(COST) ? planner.periods() : PeriodSet.EMPTY)
                    .reports(INVESTMENTS, owner.id().name(), owner.id().kind());
            if (mayBuild(row.entity())) {
                serve();
            }
            if (row.has(COST)) {
                order(report);
            }
            if (closes) {
                report.with(CLOSED, close());
            }
        }
    }

    /** The columns of a table whose assets can be built, in the units of their capacity and of its cost. */
    public static List<Column> columns(String unit, String costUnit) {
        return List.of(
                COST.measuredIn(costUnit),
                MAX.measuredIn(unit),
                LAG,
                LIFETIME,
                TOTAL.measuredIn(unit),
                AHEAD,
                KEEP_COST.measuredIn(costUnit),
                SIZE.measuredIn(unit));
    }

    public static boolean mayBuild(Entity asset) {
        return asset.everHas(COST);
    }

    public static boolean mayChange(Entity asset) {
        return mayBuild(asset) || mayClose(asset);
    }

    static boolean mayClose(Entity asset) {
        return asset.everHas(KEEP_COST) && asset.samples(KEEP_COST).anyMatch(row -> row.number(KEEP_COST) > 0);
    }

    /** The periods in which something may have been built or closed. */
    PeriodSet periods() {
        return periods;
    }

    boolean closes() {
        return closes;
    }

    /** What is in service by choice. A capacity that is given as another number is closed in proportion. */
    Expression added(Parameter side) {
        Parameter base = given.takenFrom(this::anchor);
        return closes
                ? built.plus(standing.times(
                        side.over(base).during(periods.where(base, size -> size > 0), Parameter.ZERO)))
                : built;
    }

    /** An order serves, and costs, while build_lag ≤ year − year ordered < build_lag + lifetime. */
    private void serve() {
        Economy economy = owner.economy();
        Parameter cost = row.get(COST);
        Parameter lag = row.get(LAG);
        Parameter lifetime = row.get(LIFETIME);
        Function<Period, List<Period>> vintages = period -> vintages(period, cost, lag, lifetime);
        Decision orders = economy.decision(owner.id(), BUILDING);
        built = orders.over(vintages);
        periods = owner.periods().where(period -> !vintages.apply(period).isEmpty());
        if (row.has(COST) && !economy.settings().has(COST_YEAR)) {
            renter.bears("building cost", built, cost);
        } else {
            renter.bears("building cost", orders.times(cost).over(vintages), Parameter.ONE);
        }
        if (row.entity().everHas(TOTAL)) {
            economy.agent(
                            owner.id(),
                            economy.leaves()
                                    .where(leaf -> row.firstOf(leaf.path()).isPresent()))
                    .counting(owner.unit(), TimeWeight.PATH)
                    .keeps(ALL_BUILDING, orders.over(Period::path))
                    .atMost(row.get(TOTAL)
                            .takenFrom(leaf -> row.firstOf(leaf.path()).orElseThrow()));
        }
    }

    private void order(ReportedRows report) {
        Economy economy = owner.economy();
        Parameter lag = row.get(LAG);
        // What would never be ready would neither cost nor earn, and so is not ordered.
        PeriodSet inTime = planner.periods().where(period -> period.year() + lag.at(period) <= economy.lastYear());
        Variable order =
                planner.decides(BUILDING, row.flag(AHEAD)).atMost(row.get(MAX).during(inTime, Parameter.ZERO));
        if (row.has(SIZE)) {
            order.inMultiplesOf(row.get(SIZE));
        }
        economy.reviews(
                (answer, settled, problems) -> BuildingChecks.warnOfHindsight(row, order, answer, settled, problems));
        // Siblings that share an order share its money by their chances.
        Expression share = row.flag(AHEAD)
                ? order.times(Parameter.computed(period -> period.probability()
                        / period.parent().map(Period::probability).orElse(1.0)))
                : order;
        Predicate<Constraint> rents = constraint ->
                constraint instanceof Limit limit && !limit.label().equals(ALL_BUILDING);
        report.with(BUILT, order)
                .with(SPENT, answer -> share.in(answer).times(order.spending(answer)))
                .with(EARNED, answer -> share.in(answer).times(order.earnings(answer, rents)));
    }

    /** The starts of the years on a period's path whose orders serve in it. */
    private static List<Period> vintages(Period period, Parameter cost, Parameter lag, Parameter lifetime) {
        List<Period> starts = new ArrayList<>();
        for (Period end = period; end != null; end = end.endOfLastYear().orElse(null)) {
            Period start = end.yearStart();
            double served = period.year() - start.year() - lag.at(start);
            if (!Double.isNaN(cost.at(start)) && served >= 0 && served < lifetime.at(start)) {
                starts.add(start);
            }
        }
        return starts;
    }

    /** kept ≤ given, and kept ≤ what was kept a year before + any rise of the given capacity */
    private Figure close() {
        periods = owner.periods();
        Agent keeper = owner.during(periods.where(period -> anchor(period).equals(period)))
                .counting(owner.unit(), TimeWeight.EACH);
        UnaryOperator<Period> yearBefore =
                period -> period.endOfLastYear().map(Period::yearStart).orElse(period);
        // Where last year's choice is in view and no larger, it is the only ceiling, so that the rent is not split.
        PeriodSet chained = planner.periods()
                .where(period -> period.endOfLastYear().isPresent()
                        && owner.periods().contains(yearBefore.apply(period))
                        && given.at(period) >= given.at(yearBefore.apply(period)));
        Variable kept = keeper.decides("capacity kept", row.flag(AHEAD))
                .atMost(given, keeper.periods().without(chained))
                .atLeast(given, keeper.periods().without(planner.periods()));
        Decision always = kept.as(Variable.Trait.STOCK).throughTime();
        Parameter base = given.takenFrom(this::anchor);
        standing = always.over(period -> List.of(anchor(period)));
        Parameter cost = row.get(KEEP_COST);
        renter.during(periods.where(cost.times(base), size -> size > 0))
                .bears("keeping cost", standing, cost.times(given.over(base)));

        Predicate<Period> stoodBefore =
                period -> period.endOfLastYear().isPresent() && always.existsIn(yearBefore.apply(period));
        Expression before = always.over(period -> List.of(yearBefore.apply(period)));
        Parameter rise = given.minus(given.takenFrom(yearBefore)).max(Parameter.ZERO);
        planner.keeps("closure for good", kept.minus(before))
                .atMost(rise)
                .ruledBy(Parameter.ZERO)
                .onlyWhere(stoodBefore);
        return answer -> {
            Parameter most = given.min(
                    before.in(answer).plus(rise).during(planner.periods().where(stoodBefore), Parameter.UNLIMITED));
            Parameter closed = most.minus(kept.in(answer));
            return closed.during(
                    planner.periods().where(closed.minus(most.times(1e-9)), excess -> excess > 0), Parameter.ZERO);
        };
    }

    /** The period in which it is decided how much stands in this one. What did not stand when the year began stays open. */
    private Period anchor(Period period) {
        Period start = period.yearStart();
        return row.entity().existsIn(start.moment()) && given.at(start) > 0 ? start : period;
    }
}
