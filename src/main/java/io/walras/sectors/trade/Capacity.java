package io.walras.sectors.trade;

import io.walras.market.Actor;
import io.walras.market.Basis;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Limit;
import io.walras.market.Period;
import io.walras.market.Results;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Measure;
import io.walras.tables.ResultSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What a supplier or plant has in one period: its given capacity, and what it has built that is ready by then. */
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

    private final Economy economy;
    private final Values row;
    private final Column column;
    private final double given;
    private final List<Decision> built = new ArrayList<>(0);

    /**
     * Lets the actor build, if it may, and charges it for what is ready.
     *
     * @param rent the basis on which the building cost falls due
     */
    public Capacity(
            Economy economy, Actor actor, Values row, Column capacity, Column buildCost, String unit, Basis rent) {
        this.economy = economy;
        this.row = row;
        this.column = capacity;
        Period period = rent.period();
        boolean builds = row.thing().everHas(buildCost);
        given = builds ? row.numberOr(capacity, 0) : row.number(capacity);
        if (!builds) {
            return;
        }
        if (row.has(buildCost) && period.yearStart().equals(period)) {
            build(actor, unit, period);
        }
        for (Period start : Stream.iterate(
                        period.yearStart(),
                        Objects::nonNull,
                        year -> year.endOfLastYear().map(Period::yearStart).orElse(null))
                .toList()) {
            row.thing()
                    .in(start.moment())
                    .filter(then -> then.has(buildCost) && start.year() + then.number(BUILD_LAG) <= period.year())
                    .ifPresent(then -> economy.find(actor, BUILDING, start)
                            .ifPresent(vintage -> built.add(vintage.in(rent)
                                    .costs("building cost", row.has(buildCost) ? row : then, buildCost))));
        }
    }

    private void build(Actor actor, String unit, Period period) {
        Decision order = economy.decide(actor, BUILDING, unit, period.each());
        if (period.year() + row.number(BUILD_LAG) <= economy.lastYear()) {
            order.atMost(row, BUILD_MAX);
        } else {
            // It would never be ready, and so would neither cost nor earn.
            order.atMost(0, null);
        }
        economy.report(
                period,
                (equilibrium, report) ->
                        report.add(INVESTMENTS, period.name(), actor.name(), equilibrium.value(order)));
    }

    public boolean isUnlimited() {
        return Double.isInfinite(given);
    }

    /** use ≤ share × capacity, or exactly that */
    public void limit(Decision use, double share, boolean exactly, String unit) {
        double ceiling = share == 0 ? 0 : share * given;
        if (built.isEmpty() || isUnlimited()) {
            use.atMost(ceiling, row.cell(column));
            if (exactly && ceiling > 0) {
                use.atLeast(ceiling, row.cell(column));
            }
        } else {
            Limit limit = within(
                    economy.limit(use.actor(), "capacity", unit, use.basis())
                            .plus(use)
                            .setBy(row.cell(column)),
                    share);
            if (exactly) {
                limit.atLeast(ceiling);
            }
        }
    }

    /** Makes a limit read: its sum ≤ share × capacity. */
    public Limit within(Limit limit, double share) {
        built.forEach(vintage -> limit.minus(share, vintage));
        return limit.atMost(share * given);
    }

    /** Whether the capacity is a number, with nothing built. */
    public boolean isGiven() {
        return built.isEmpty();
    }

    public double given() {
        return given;
    }
}
