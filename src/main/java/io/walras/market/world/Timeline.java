package io.walras.market.world;

import static io.walras.tables.CoreTables.HOURS;
import static io.walras.tables.CoreTables.PARENT;
import static io.walras.tables.CoreTables.PROBABILITY;
import static io.walras.tables.CoreTables.WEIGHT;
import static io.walras.tables.CoreTables.YEAR;

import io.walras.tables.Cell;
import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Moment;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.Table;
import io.walras.tables.Type;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The periods as a chain or a tree, each parent before its children. */
public final class Timeline {
    public static final Setting DISCOUNT_RATE = Setting.of(
            Sector.BASICS,
            Column.number(
                            "DiscountRate",
                            Type.Range.above(-1).likelyPercentFrom(1),
                            "a year",
                            "How much less money is worth a year later.")
                    .orElse(0),
            "periods");

    private static final double LEAST_WEIGHT = 1e-100;

    private final List<Period> periods = new ArrayList<>();
    private final List<Period> roots = new ArrayList<>();
    private final Period[] byMoment;
    private final PeriodSet all;
    private final Table table;
    private final double rate;
    private final Cell rateCell;
    private final int firstYear;

    /** A faulty table still gives a timeline, so that the rest of the scenario can be checked. */
    Timeline(Scenario scenario, Problems problems) {
        table = scenario.table(CoreTables.PERIODS);
        rate = scenario.settings().number(DISCOUNT_RATE);
        rateCell = scenario.settings().ownCell(DISCOUNT_RATE);
        firstYear = scenario.moments().stream().mapToInt(Period::yearOf).min().orElse(0);
        table.warnOfLookalikes(CoreTables.SEASON, problems);
        byMoment = new Period[scenario.moments().size()];
        boolean linked = link(scenario.moments(), problems);
        all = PeriodSet.of(periods);
        if (rate != 0 && periods.get(0).moment().year().isEmpty()) {
            problems.warning(
                    scenario.settings().cell(DISCOUNT_RATE),
                    "DiscountRate does nothing, as the periods have no years. Fill in the column year of periods.");
        }
        if (linked && table.isWhole()) {
            checkProbabilities(roots, problems);
            periods.forEach(period -> checkProbabilities(period.children(), problems));
            periods.forEach(period -> checkYearAndWeight(period, problems));
            periods.forEach(period -> checkStretch(period, problems));
        }
    }

    public PeriodSet periods() {
        return all;
    }

    Period at(Moment moment) {
        return byMoment[moment.index()];
    }

    /** The periods with the same parent, this one included. Roots are siblings. */
    public List<Period> siblings(Period period) {
        return period.parent().map(Period::children).orElse(roots);
    }

    public List<Period> roots() {
        return Collections.unmodifiableList(roots);
    }

    public boolean branches() {
        return periods.stream().anyMatch(period -> siblings(period).size() > 1);
    }

    /** Makes the periods; false when a cycle had to be cut to do so. */
    private boolean link(List<Moment> moments, Problems problems) {
        @Nullable
        Values[] rows = moments.stream().map(moment -> row(moment).orElse(null)).toArray(Values[]::new);
        int[] parents = parents(moments, rows);
        // For each period, the one from which a climb to the root last passed it.
        int[] passed = new int[parents.length];
        Arrays.fill(passed, -1);
        List<Integer> youngestFirst = new ArrayList<>();
        boolean acyclic = true;
        for (int start = 0; start < parents.length; start++) {
            youngestFirst.clear();
            int ancestor = start;
            for (; ancestor >= 0 && passed[ancestor] < 0; ancestor = parents[ancestor]) {
                passed[ancestor] = start;
                youngestFirst.add(ancestor);
            }
            if (ancestor >= 0 && passed[ancestor] == start) {
                reportCycle(
                        youngestFirst.stream()
                                .skip(youngestFirst.indexOf(ancestor))
                                .map(moments::get)
                                .toList(),
                        problems);
                acyclic = false;
            }
            Period parent = ancestor < 0 ? null : byMoment[ancestor];
            for (int k = youngestFirst.size() - 1; k >= 0; k--) {
                int index = youngestFirst.get(k);
                parent = make(moments.get(index), rows[index], parent);
                byMoment[index] = parent;
            }
        }
        return acyclic;
    }

    /** Each period's parent by its index; −1 for a root. */
    private int[] parents(List<Moment> moments, @Nullable Values[] rows) {
        int[] parents = new int[rows.length];
        if (table.hasColumn(PARENT)) {
            Map<String, Integer> byName = new HashMap<>(2 * rows.length);
            moments.forEach(moment -> byName.put(moment.name(), moment.index()));
            Arrays.setAll(
                    parents,
                    index -> rows[index] == null || !rows[index].has(PARENT)
                            ? -1
                            : byName.getOrDefault(rows[index].text(PARENT), -1));
        } else {
            Arrays.setAll(parents, index -> index - 1);
        }
        return parents;
    }

    private Period make(Moment moment, @Nullable Values row, @Nullable Period parent) {
        Period period = new Period(
                moment,
                periods.size(),
                row == null ? Cell.of(CoreTables.PERIODS.name()) : row.entity().origin(),
                parent,
                row == null
                        ? new Period.Span(1, 1, 1, "", 1)
                        : new Period.Span(
                                row.number(HOURS),
                                row.number(WEIGHT),
                                row.number(CoreTables.REPEATS),
                                row.text(CoreTables.STRETCH),
                                row.number(PROBABILITY)),
                Period.Discount.of(rate, rateCell, Period.yearOf(moment) - (double) firstYear));
        periods.add(period);
        if (parent == null) {
            roots.add(period);
        }
        return period;
    }

    private Optional<Values> row(Moment moment) {
        return table.entity(moment.name()).flatMap(entity -> entity.in(moment));
    }

    private void reportCycle(List<Moment> cycle, Problems problems) {
        String names = cycle.stream()
                .limit(8)
                .map(moment -> Names.quote(moment.name()))
                .collect(Collectors.joining(" follows "));
        row(cycle.get(0))
                .ifPresent(row -> problems.error(
                        row.cell(PARENT),
                        "The periods form a cycle: " + names + (cycle.size() > 8 ? " … and that" : "") + " follows "
                                + Names.quote(cycle.get(0).name()) + ". Leave the parent of the earliest one blank."));
    }

    private void checkProbabilities(List<Period> siblings, Problems problems) {
        double sum = 0;
        for (Period sibling : siblings) {
            sum += sibling.span().probability();
        }
        if (!siblings.isEmpty() && !Shares.isOne(sum)) {
            String names = siblings.stream()
                    .limit(8)
                    .map(period -> Names.quote(period.name()))
                    .collect(Collectors.joining(", "));
            problems.error(
                    siblings.get(0).cell(PROBABILITY),
                    "The probabilities of " + names + " sum to " + Numbers.format(sum) + ". "
                            + (table.hasColumn(PARENT)
                                    ? "Periods with the same parent must sum to 1."
                                    : "For alternative states add the column parent; without it each period follows the row above."));
        }
    }

    /** Each occurrence of a stretch is alike, so no news can come within one. */
    private void checkStretch(Period period, Problems problems) {
        if (!period.stretchStart().equals(period) && siblings(period).size() > 1) {
            problems.error(
                    period.cell(CoreTables.STRETCH),
                    "The tree branches within this stretch, which repeats and so must be the same each time. Start a stretch with another name here.");
        }
    }

    private void checkYearAndWeight(Period period, Problems problems) {
        if (period.moment().year().isEmpty() != periods.get(0).moment().year().isEmpty()) {
            Period blank = period.moment().year().isEmpty() ? period : periods.get(0);
            problems.error(blank.cell(YEAR), "This period has no year, but others do. Give each a year, or none.");
        } else if (period.parent()
                .filter(parent -> parent.year() > period.year())
                .isPresent()) {
            problems.warning(
                    period.cell(YEAR),
                    period.year()
                            + " is earlier than the year of the period before. Put the periods in order of time.");
        } else if (!(TimeWeight.EACH.of(period) > LEAST_WEIGHT && TimeWeight.EACH.of(period) < 1 / LEAST_WEIGHT)) {
            problems.error(
                    period.cell(YEAR),
                    "Discounting and probability give this period a weight of "
                            + Numbers.brief(TimeWeight.EACH.of(period))
                            + ", which cannot be solved. Check the years and DiscountRate.");
        }
    }
}
