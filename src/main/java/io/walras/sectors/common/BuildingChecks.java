package io.walras.sectors.common;

import static io.walras.sectors.common.Building.COST;
import static io.walras.sectors.common.Building.COST_YEAR;
import static io.walras.sectors.common.Building.LAG;
import static io.walras.sectors.common.Building.MAX;
import static io.walras.sectors.common.Building.SIZE;
import static io.walras.sectors.common.Building.TOTAL;
import static io.walras.sectors.common.Building.mayBuild;
import static io.walras.sectors.common.Building.mayClose;

import io.walras.market.model.Valuation;
import io.walras.market.model.Variable;
import io.walras.market.world.Horizon;
import io.walras.market.world.InputRow;
import io.walras.market.world.Parameter;
import io.walras.market.world.Period;
import io.walras.market.world.PeriodSet;
import io.walras.market.world.Sentences;
import io.walras.market.world.World;
import io.walras.tables.Column;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.TableSchema;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;

/** What is wrong or doubtful in the building of any asset, before a solve and after it. */
public final class BuildingChecks {
    private BuildingChecks() {}

    public static void check(World world, TableSchema assets, Column capacity, Problems problems) {
        NavigableSet<Integer> years = null;
        for (InputRow row : world.rows(assets)) {
            if (row.has(COST)) {
                years = years == null ? Horizon.years(world) : years;
                warnOfLag(world, row, years, problems);
                warnOfChangingCost(world, row, problems);
            }
            if (row.has(SIZE)) {
                // A limit of 0 only says that nothing may be ordered then.
                world.requireOrder(List.of(row.during(row.where(MAX, most -> most > 0))), SIZE, MAX, problems);
                world.requireOrder(List.of(row.during(row.where(TOTAL, most -> most > 0))), SIZE, TOTAL, problems);
            }
            if (mayClose(row.entity()) && (row.has(capacity) || !mayBuild(row.entity()))) {
                row.where(capacity, Double::isInfinite)
                        .forEach(
                                period -> problems.error(
                                        row.get(capacity).cell(period),
                                        "A keep_cost is paid on the capacity that stands, and this has no limit. Enter a capacity."));
            }
        }
    }

    private static void warnOfLag(World world, InputRow row, NavigableSet<Integer> years, Problems problems) {
        double foresight = world.settings().number(Horizon.FORESIGHT);
        Parameter lags = row.get(LAG);
        row.periods()
                .where(
                        lags,
                        lag -> years.stream()
                                .allMatch(year -> years.tailSet(year + (int) lag).stream()
                                        .noneMatch(ready -> ready < year + foresight)))
                .forEach(
                        period -> problems.warning(
                                lags.cell(period),
                                "With a build_lag of " + Numbers.format(lags.at(period))
                                        + (years.first() + lags.at(period) <= years.last()
                                                ? " and a Foresight of " + Numbers.format(foresight)
                                                        + ", no plan sees an order come ready, so nothing is ever built. Make Foresight longer than the lag."
                                                : ", no order is ready by the last period, so nothing is ever built. Shorten the lag, or give the periods later years.")));
    }

    private static void warnOfChangingCost(World world, InputRow row, Problems problems) {
        Parameter cost = row.get(COST);
        if (!world.settings().has(COST_YEAR)) {
            row.periods().stream()
                    .filter(period -> period.yearStart().equals(period))
                    .filter(period -> period.parent()
                            .filter(last -> Math.abs(cost.at(last.yearStart()) - cost.at(period)) > 0)
                            .isPresent())
                    .findFirst()
                    .ifPresent(
                            period -> problems.warning(
                                    cost.cell(period),
                                    "The build_cost changes in " + period.year()
                                            + ", and so does the cost of all that was built before. For an order to keep the cost of its year, set BuildCostYear to ordered."));
        }
    }

    static void warnOfHindsight(InputRow row, Variable order, Valuation answer, PeriodSet settled, Problems problems) {
        List<Period> roots = order.agent().economy().world().timeline().roots();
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
                    row.get(COST).cell(most),
                    Sentences.capitalised(order.agent().id().title()) + " builds "
                            + Numbers.brief(order.at(answer, most))
                            + " in " + Sentences.period(most) + " but "
                            + Numbers.brief(fewest) + " in " + Sentences.period(least)
                            + ", so its first orders already see which state comes, such as the weather. To order before that is known, set build_ahead to yes.");
        }
    }
}
