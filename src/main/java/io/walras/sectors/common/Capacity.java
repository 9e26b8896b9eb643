package io.walras.sectors.common;

import io.walras.market.model.Agent;
import io.walras.market.model.Decision;
import io.walras.market.model.Economy;
import io.walras.market.model.Expression;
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
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.Function;

/** What any builder has: its given capacity, and what it has built that is ready by then. */
public final class Capacity {
    public static final Column BUILD_MAX =
            Column.number("build_max", Range.LIMIT, "unit", "The most that may be built in a year.");
    public static final Column BUILD_LAG = Column.number(
                    "build_lag", Range.whole(0, 1000), "years", "How long building takes.")
            .orElse(0);

    private static final Measure BUILT = Measure.of("built", Aggregation.EVENT, "units of capacity", "What is ordered.")
            .titled("Capacity built")
            .charted(
                    ChartSpec.of(Form.CHANCE, "name").titled("Chance that capacity is built"),
                    ChartSpec.of(Form.STACK, "name").in(ChartSpec.MARKETS, ChartSpec.RISK));
    public static final ResultSchema INVESTMENTS = ResultSchema.of(
                    "investments", "Capacity ordered, in the first period of each year.")
            .keyedBy(Results.PERIOD, Results.label("name", "The supplier or plant."))
            .with(BUILT);

    private static final String BUILDING = "building";

    private final Agent owner;
    private final InputRow row;
    private final Column buildCost;
    private final Parameter given;
    private final Expression built;
    private final PeriodSet withBuilt;

    /**
     * Lets the owner build, if it may, and charges it for what is ready.
     *
     * @param rent the weight with which the building cost falls due
     */
    public Capacity(Agent owner, InputRow row, Column capacity, Column buildCost, TimeWeight rent) {
        this.owner = owner;
        this.row = row;
        this.buildCost = buildCost;
        boolean builds = row.entity().everHas(buildCost);
        given = builds && !row.has(capacity) ? row.setBy(capacity, 0) : row.get(capacity);
        if (!builds) {
            built = Expression.zero();
            withBuilt = PeriodSet.EMPTY;
            return;
        }
        Parameter cost = row.get(buildCost);
        Parameter lag = row.get(BUILD_LAG);
        Function<Period, List<Period>> vintages = period -> vintages(period, cost, lag);
        Decision orders = owner.economy().decision(owner.id(), BUILDING);
        built = orders.over(vintages);
        withBuilt = owner.periods().where(period -> !vintages.apply(period).isEmpty());
        Agent renter = owner.counting(owner.unit(), rent);
        if (row.has(buildCost)) {
            order(lag);
            renter.bears("building cost", built, cost);
        } else {
            renter.bears("building cost", orders.times(cost).over(vintages), Parameter.ONE);
        }
    }

    /** Warns of a lag so long that no plan sees what it orders come ready. */
    public static void check(World world, TableSchema builders, Column buildCost, Problems problems) {
        NavigableSet<Integer> years = Horizon.years(world);
        double foresight = world.settings().number(Horizon.FORESIGHT);
        world.table(builders)
                .samples(BUILD_LAG)
                .filter(row -> row.has(buildCost))
                .forEach(row -> {
                    int lag = (int) row.number(BUILD_LAG);
                    if (years.stream()
                            .allMatch(year ->
                                    years.tailSet(year + lag).stream().noneMatch(ready -> ready < year + foresight))) {
                        problems.warning(
                                row.cell(BUILD_LAG),
                                "With a build_lag of " + lag
                                        + (years.first() + lag <= years.last()
                                                ? " and a Foresight of " + Numbers.format(foresight)
                                                        + ", no plan sees an order come ready, so nothing is ever built. Make Foresight longer than the lag."
                                                : ", no order is ready by the last period, so nothing is ever built. Shorten the lag, or give the periods later years."));
                    }
                });
    }

    /** The starts of the years on a period's path whose orders are ready in it. */
    private static List<Period> vintages(Period period, Parameter cost, Parameter lag) {
        List<Period> starts = new ArrayList<>();
        for (Period end = period; end != null; end = end.endOfLastYear().orElse(null)) {
            Period start = end.yearStart();
            if (!Double.isNaN(cost.at(start)) && start.year() + lag.at(start) <= period.year()) {
                starts.add(start);
            }
        }
        return starts;
    }

    /** What would never be ready would neither cost nor earn, and so is not ordered. */
    private void order(Parameter lag) {
        Economy economy = owner.economy();
        Agent builder = owner.during(
                        owner.periods().where(period -> period.yearStart().equals(period)))
                .counting(owner.unit(), TimeWeight.EACH);
        PeriodSet inTime = builder.periods().where(period -> period.year() + lag.at(period) <= economy.lastYear());
        Variable order = builder.decides(BUILDING).atMost(row.get(BUILD_MAX).during(inTime, Parameter.ZERO));
        builder.reports(INVESTMENTS, owner.id().name()).with(BUILT, order);
        economy.reviews((answer, settled, problems) -> warnOfHindsight(order, answer, settled, problems));
    }

    private void warnOfHindsight(Variable order, Valuation answer, PeriodSet settled, Problems problems) {
        List<Period> roots = owner.economy().world().timeline().roots();
        if (!settled.contains(roots.get(0))) {
            return;
        }
        Comparator<Period> bySize =
                Comparator.comparingDouble(root -> order.throughTime().at(answer, root));
        Period least = Collections.min(roots, bySize);
        Period most = Collections.max(roots, bySize);
        double fewest = order.throughTime().at(answer, least);
        if (fewest < (1 - 1e-6) * order.at(answer, most)) {
            problems.warning(
                    row.get(buildCost).cell(most),
                    Sentences.capitalised(owner.id().title()) + " builds " + Numbers.brief(order.at(answer, most))
                            + " in " + Sentences.period(most) + " but "
                            + Numbers.brief(fewest) + " in " + Sentences.period(least)
                            + ", so its first orders already see which state comes, such as the weather. To order before that is known, give those periods one parent of the same year in periods.");
        }
    }

    /** use ≤ share × (given + built), or exactly that */
    public void limit(Variable use, Parameter share, boolean exactly) {
        Parameter ceiling = given.times(share);
        PeriodSet growing = growing();
        PeriodSet fixed = owner.periods().without(growing);
        use.atMost(ceiling, fixed);
        Limit limit = within("capacity", use, share, growing);
        if (exactly) {
            use.atLeast(ceiling, fixed.where(ceiling, most -> most > 0));
            limit.atLeast(ceiling);
        }
    }

    /** sum ≤ share × (given + built) */
    public Limit within(String label, Expression sum, Parameter share, PeriodSet during) {
        return owner.during(during).keeps(label, sum.minus(built.times(share))).atMost(given.times(share));
    }

    /** What it has without building. */
    public Parameter given() {
        return given;
    }

    /** The periods in which building adds to a capacity that has a limit. */
    public PeriodSet growing() {
        return withBuilt.where(given, Double::isFinite);
    }
}
