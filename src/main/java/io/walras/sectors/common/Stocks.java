package io.walras.sectors.common;

import io.walras.market.model.AgentId;
import io.walras.market.model.Figure;
import io.walras.market.model.Results;
import io.walras.market.model.Variable;
import io.walras.market.world.Horizon;
import io.walras.market.world.Parameter;
import io.walras.market.world.World;
import io.walras.tables.Aggregation;
import io.walras.tables.ChartSpec;
import io.walras.tables.ChartSpec.Form;
import io.walras.tables.Column;
import io.walras.tables.Entity;
import io.walras.tables.Measure;
import io.walras.tables.Numbers;
import io.walras.tables.Problems;
import io.walras.tables.ResultSchema;
import io.walras.tables.TableSchema;

/** What stores, herds, reservoirs and dams have in common: something is carried from one period to the next. */
public final class Stocks {
    /** The sort of price that the balance of a reservoir or a dam has. */
    public static final String WATER_VALUE = "water value";

    private static final Measure LEVEL = Measure.of("level", Aggregation.LEVEL, "stock unit", "The stock.")
            .titled("Stock")
            .charted(ChartSpec.of(Form.STACK, "name")
                    .per("kind")
                    .in("Storage", ChartSpec.RISK)
                    .titled("{kind} levels, {commodity}"));
    private static final Measure CAPACITY =
            Measure.of("capacity", Aggregation.LEVEL, "stock unit", "The most it can hold; blank for no limit.");
    private static final Measure VALUE = Measure.of(
                    "value",
                    Aggregation.PRICE,
                    "money/stock unit",
                    "What one more unit in it is worth: a water value, or a store's retail price.")
            .titled("Stock value")
            .explainedAs(WATER_VALUE)
            .explainedAs("retail price", "store")
            .charted(ChartSpec.of(Form.LINES, "name")
                    .per("kind")
                    .in("Storage")
                    .titled("{price} in each {kind}, {commodity}"));
    public static final ResultSchema TABLE = ResultSchema.of(
                    "stocks", "What stores, reservoirs and dams hold at the end of each period.")
            .keyedBy(
                    Results.PERIOD,
                    Results.label("kind", "store, reservoir or dam."),
                    Results.label("name", "Its name; a store has its node's."),
                    Results.NODE,
                    Results.COMMODITY)
            .with(LEVEL, CAPACITY, VALUE);

    private Stocks() {}

    public static void report(Variable level, Parameter capacity, Figure value) {
        AgentId holder = level.agent().id();
        level.agent()
                .reports(
                        TABLE,
                        holder.kind(),
                        holder.name().isEmpty() ? holder.place() : holder.name(),
                        holder.place(),
                        holder.commodity())
                .with(LEVEL, level)
                .with(CAPACITY, (answer, period) -> Results.orBlank(capacity.at(period)))
                .with(VALUE, value);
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
        for (Entity stock : world.table(stocks).entities()) {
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
