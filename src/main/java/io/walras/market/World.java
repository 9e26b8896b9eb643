package io.walras.market;

import io.walras.tables.Column;
import io.walras.tables.CoreTables;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Settings;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import io.walras.tables.Thing;
import io.walras.tables.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What is given before anyone decides: the scenario with its time, places and commodities. */
public record World(Scenario scenario, Timeline timeline, Places places, Commodities commodities) {
    public static World of(Scenario scenario, Problems problems) {
        return new World(
                scenario,
                new Timeline(scenario, problems),
                new Places(scenario, problems),
                new Commodities(scenario, problems));
    }

    public Table table(TableSchema schema) {
        return scenario.table(schema);
    }

    public Settings settings() {
        return scenario.settings();
    }

    /** The rows of the things that exist in a period. */
    public List<Values> rows(TableSchema schema, Period period) {
        Collection<Thing> things = table(schema).things();
        List<Values> rows = new ArrayList<>(things.size());
        for (Thing thing : things) {
            thing.in(period.moment()).ifPresent(rows::add);
        }
        return rows;
    }

    /** A thing's values in a period, if it exists then. */
    public Optional<Values> find(TableSchema schema, Period period, String... key) {
        return table(schema).thing(key).flatMap(thing -> thing.in(period.moment()));
    }

    /** Reports a stock that is missing from some period, as what it holds would vanish there. */
    public void requireInEveryPeriod(TableSchema schema, Problems problems) {
        for (Thing thing : table(schema).things()) {
            timeline.periods().stream()
                    .filter(period -> thing.in(period.moment()).isEmpty())
                    .findFirst()
                    .ifPresent(period -> problems.error(
                            thing.origin(),
                            "A " + schema.noun() + " must exist in every period, but no row of this one matches "
                                    + Names.quote(period.name()) + ". Add a row with no year, season or period."));
        }
    }

    /** Reports things that exist in a period whose weight is not 1. */
    public void requireWeightOne(TableSchema schema, Predicate<Period> present, Problems problems) {
        timeline.periods().stream()
                .filter(period -> period.weight() != 1)
                .filter(present)
                .forEach(period -> problems.error(
                        period.cell(CoreTables.WEIGHT),
                        "The weight is " + Numbers.format(period.weight()) + ", but " + schema.name()
                                + " need periods of weight 1. List each period, or leave the weight blank."));
    }

    /** Reports a lower limit that lies above its upper one. */
    public static void requireOrder(Values row, Column lower, Column upper, Problems problems) {
        if (row.number(lower) > row.number(upper)) {
            problems.error(
                    row.cell(lower),
                    Numbers.format(row.number(lower)) + " is above " + upper.name() + ", "
                            + Numbers.format(row.number(upper)) + ". Lower the one or raise the other.");
        }
    }
}
