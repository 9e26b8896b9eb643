package io.walras.market.world;

import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Names;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.Scenario;
import io.walras.tables.Setting;
import io.walras.tables.Settings;
import io.walras.tables.Table;
import io.walras.tables.TableSchema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is given before anyone decides: the scenario with its time, places and commodities. */
public final class World {
    private final Scenario scenario;
    private final Timeline timeline;
    private final Places places;
    private final Commodities commodities;
    private final Map<Entity, List<InputRow>> rows = new HashMap<>();

    public World(Scenario scenario, Commodities commodities, Problems problems) {
        this.scenario = scenario;
        this.commodities = commodities;
        timeline = new Timeline(scenario, problems);
        places = new Places(scenario, problems);
        boolean hourly = commodities.all().stream()
                .anyMatch(commodity -> commodity.kind().isRate());
        Calendar.check(timeline.periods(), hourly, problems);
    }

    public Scenario scenario() {
        return scenario;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Places places() {
        return places;
    }

    public Commodities commodities() {
        return commodities;
    }

    public Table table(TableSchema schema) {
        return scenario.table(schema);
    }

    public Settings settings() {
        return scenario.settings();
    }

    public Parameter get(Setting setting) {
        double number = settings().number(setting);
        return new Input(
                period -> number,
                period -> settings().cell(setting),
                (period, derivative, cells) -> cells.accept(settings().ownCell(setting), derivative),
                true);
    }

    public List<InputRow> rows(TableSchema schema) {
        return table(schema).entities().stream()
                .flatMap(entity -> rows(entity).stream())
                .toList();
    }

    /** The rows of the entity with this key, if there is one. */
    public List<InputRow> find(TableSchema schema, String... key) {
        return table(schema).entity(key).map(this::rows).orElse(List.of());
    }

    private List<InputRow> rows(Entity entity) {
        return rows.computeIfAbsent(entity, unused -> InputRow.of(entity, timeline));
    }

    /** Reports a stock that is missing from some period, as what it holds would vanish there. */
    public void requireInEveryPeriod(TableSchema schema, Problems problems) {
        for (Entity entity : table(schema).entities()) {
            timeline.periods().stream()
                    .filter(period -> !entity.existsIn(period.moment()))
                    .findFirst()
                    .ifPresent(period -> problems.error(
                            entity.origin(),
                            "A " + schema.noun() + " must exist in every period, but no row of this one matches "
                                    + Names.quote(period.name()) + ". Add a row with no year, season or period."));
        }
    }

    /** Reports the periods of these rows that stand for more than themselves. */
    public static void requireWeightOne(List<InputRow> rows, Problems problems) {
        for (InputRow row : rows) {
            for (Parameter count : List.of(Parameter.WEIGHT, Parameter.REPEATS)) {
                for (Period period : row.periods().where(count, times -> times != 1)) {
                    String column = count.cell(period).column();
                    problems.error(
                            count.cell(period),
                            "The " + column + " is " + Numbers.format(count.at(period)) + ", but "
                                    + row.entity().schema().name() + " need periods of " + column
                                    + " 1. List each period, or leave the " + column + " blank.");
                }
            }
        }
    }

    /** Reports a lower limit that lies above its upper one. */
    public void requireOrder(TableSchema schema, Column lower, Column upper, Problems problems) {
        requireOrder(rows(schema), lower, upper, problems);
    }

    public void requireOrder(List<InputRow> some, Column lower, Column upper, Problems problems) {
        for (InputRow row : some) {
            Parameter low = row.get(lower);
            Parameter high = row.get(upper);
            for (Period period : row.periods().where(low.minus(high), excess -> excess > 0)) {
                problems.error(
                        low.cell(period),
                        Numbers.format(low.at(period)) + " is above " + upper.name() + ", "
                                + Numbers.format(high.at(period)) + ". Lower the one or raise the other.");
            }
        }
    }
}
