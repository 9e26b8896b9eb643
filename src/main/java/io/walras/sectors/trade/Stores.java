package io.walras.sectors.trade;

import static io.walras.market.Commodities.COMMODITY;
import static io.walras.market.Places.NODE;

import io.walras.market.Actor;
import io.walras.market.Agent;
import io.walras.market.Commodity;
import io.walras.market.Decision;
import io.walras.market.Economy;
import io.walras.market.Horizon;
import io.walras.market.Market;
import io.walras.market.Period;
import io.walras.market.Results;
import io.walras.market.Role;
import io.walras.market.Use;
import io.walras.market.World;
import io.walras.tables.Column;
import io.walras.tables.Problems;
import io.walras.tables.Sector;
import io.walras.tables.Setting;
import io.walras.tables.TableSchema;
import io.walras.tables.Type.Range;
import io.walras.tables.Values;
import java.util.List;

/** A store buys wholesale and serves all of its node's consumers, now or later. Nothing goes back on the road. */
public final class Stores implements Agent {
    private static final Setting SWITCH =
            Setting.of(Sector.TRADE, Column.toggle("Storage", true, "Off leaves out the stores."), "stores");

    private static final Column CAPACITY = Column.number("capacity", Range.LIMIT, "unit", "The most it holds.");
    private static final Column COST = Column.number(
                    "cost", Range.ANY, "money/unit", "The cost of holding a unit for a period.")
            .orElse(0);
    private static final Column COST_SLOPE = Column.number(
                    "cost_slope", Range.NOT_NEGATIVE, "money/unit²", "How much more each further unit costs to hold.")
            .orElse(0);
    private static final Column INITIAL = Column.number(
                    "initial", Range.NOT_NEGATIVE, "unit", "The stock before the first period.")
            .orElse(0);
    private static final Column LOSS = Column.number("loss", Range.SHARE, "", "The share that spoils in a period.")
            .orElse(0);
    private static final Column TERMINAL_VALUE = Column.number(
                    "terminal_value", Range.ANY, "money/unit", "The worth of a unit left at the end.")
            .orElse(0);

    private static final TableSchema TABLE = TableSchema.of(
                    Sector.TRADE, "stores", "store", "Stocks that carry a commodity from one period to the next.")
            .keyedBy(NODE, COMMODITY)
            .with(CAPACITY, COST, COST_SLOPE, INITIAL, LOSS, TERMINAL_VALUE)
            .overTime()
            .onlyWith(SWITCH.isOn());

    @Override
    public List<TableSchema> tables() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting> settings() {
        return List.of(SWITCH);
    }

    @Override
    public void check(World world, Problems problems) {
        world.requireInEveryPeriod(TABLE, problems);
        Horizon.warnOfEmptying(world, TABLE, TERMINAL_VALUE, problems);
    }

    @Override
    public void enter(Economy economy, Period period) {
        for (Values row : economy.world().rows(TABLE, period)) {
            economy.world()
                    .commodities()
                    .named(row.text(COMMODITY))
                    .ifPresent(commodity -> enter(economy, period, row, commodity));
        }
    }

    /** sold = bought + ((1 − loss)^weight × previous stock − stock) ÷ weight */
    private static void enter(Economy economy, Period period, Values row, Commodity commodity) {
        String node = row.text(NODE);
        Actor store = Actor.local(Role.MERCHANT, "store", node, commodity.name());
        Market retail = economy.markets().openRetail(node, commodity, period);
        Decision bought = economy.decide(store, "purchases", commodity.flowUnit(), retail.basis());
        bought.buys(economy.markets().at(node, commodity, period), 1, Use.STORAGE);
        bought.sells(retail, 1, Use.STORAGE);

        Decision stock = economy.decide(store, "stock", commodity.unit(), period.each())
                .atMost(row, CAPACITY)
                .costs("storage cost", row, COST, COST_SLOPE);
        double perFlow = period.once().weight() / retail.basis().weight();
        stock.buys(retail, perFlow, Use.STORAGE);
        economy.previousStock(stock, row, INITIAL)
                .sells(retail, perFlow * Math.pow(1 - row.number(LOSS), period.weight()), Use.STORAGE);
        economy.valueAtEnd(stock, row.number(TERMINAL_VALUE), row.cell(TERMINAL_VALUE));
        economy.report(
                period,
                (equilibrium, report) -> report.add(
                        Results.STOCKS,
                        period.name(),
                        store.kind(),
                        node,
                        node,
                        commodity.name(),
                        equilibrium.value(stock),
                        Results.orBlank(row.number(CAPACITY)),
                        equilibrium.price(retail)));
    }
}
